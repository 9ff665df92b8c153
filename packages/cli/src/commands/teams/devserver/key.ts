import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { FortError } from '@workfort/contract';
import { calculateJwkThumbprint, type JWK } from 'jose';

export interface DevKey {
  privateKey: KeyObject;
  publicJwk: JWK;
}

/** The key in `file`, made there first if need be. Keeping it lets tokens and cached key sets outlast a restart. */
export async function loadDevKey(file: string, rotate: boolean): Promise<DevKey> {
  let privateKey: KeyObject;
  try {
    if (rotate || !existsSync(file)) {
      const fresh = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      writeFileSync(file, fresh.export({ type: 'pkcs8', format: 'pem' }), { mode: 0o600 });
    }
    privateKey = createPrivateKey(readFileSync(file));
  } catch (cause) {
    const advice = 'Check that the folder is writable, or replace the key with --rotate-key.';
    throw new FortError('invalid', `Cannot use the key in ${file}: ${(cause as Error).message}. ${advice}`, { cause });
  }
  const jwk = createPublicKey(privateKey).export({ format: 'jwk' }) as JWK;
  return { privateKey, publicJwk: { ...jwk, kid: await calculateJwkThumbprint(jwk), alg: 'RS256', use: 'sig' } };
}
