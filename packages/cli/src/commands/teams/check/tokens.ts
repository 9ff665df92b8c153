import { buildClaims } from '@workfort/service/testing';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { type Finding, findingsOf } from '../../../findings.ts';
import { ask } from './ask.ts';

const { pass, warn, fail } = findingsOf('tokens');

const VERIFY =
  "Verify the RS256 signature against the fort's key set, and iss, aud and exp, on every API route. In Node, requireUser from @workfort/service does.";

/** Tokens with believable claims that no fort signed, by what each one is. */
async function forgeries(aud: string, iss: string | undefined): Promise<Record<string, string | undefined>> {
  const claims = { ...buildClaims({ aud, app_role: 'admin', ...(iss && { iss }) }) };
  const { privateKey, publicKey } = await generateKeyPair('RS256');
  const header = { alg: 'RS256', kid: 'workfort-check', jwk: await exportJWK(publicKey) };
  return {
    'no token': undefined,
    'a forged token that is not a JWT': 'not-a-token',
    'a forged token with no signature': new UnsecuredJWT(claims).encode(),
    'a forged token signed with HS256': await new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256' })
      .sign(Buffer.from('secret')),
    'a forged token signed with an unknown key': await new SignJWT(claims).setProtectedHeader(header).sign(privateKey),
  };
}

export async function checkTokens(base: string, path: string, audience: string, issuer?: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [kind, token] of Object.entries(await forgeries(audience, issuer))) {
    const { status, outcome } = await ask(base + path, token ? { authorization: `Bearer ${token}` } : {});
    const message = `With ${kind}, GET ${path} ${outcome}.`;
    if (status === 401) continue;
    if (status === 0 || status === 404 || status === 405) {
      return [...findings, fail(message, 'Give --api a path that answers GET for a signed-in user.')];
    }
    if (status === 403) findings.push(warn(message, 'Answer 401 for a bad token, and keep 403 for a missing role.'));
    else if (status === 503 && token) {
      findings.push(
        warn(message, 'The service cannot reach its key set. Start its fort or `workfort devserver`, and check again.'),
      );
    } else findings.push(fail(message, status < 300 ? VERIFY : 'Answer 401 for a missing or bad token.'));
  }
  return findings.length > 0 ? findings : [pass(`${path} refuses missing and forged tokens.`)];
}
