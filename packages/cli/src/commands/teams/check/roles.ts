import { parseJson } from '@workfort/server/http/fetch.ts';
import { z } from 'zod';
import { type Finding, findingsOf } from '../../../findings.ts';
import { ask } from './ask.ts';

const { pass, warn, fail } = findingsOf('roles');

const PATH = '/.well-known/app-roles';
const FIX = `Answer GET ${PATH}, with no token needed, with {"roles": [{"name": "…", "description": "…"}]}.`;

const rolesSchema = z.object({ roles: z.array(z.object({ name: z.string().min(1), description: z.string() })) });

export async function checkRoles(base: string): Promise<Finding> {
  const answer = await ask(base + PATH);
  // The list is optional, and a service without one often asks for a token before it looks at the path.
  if (answer.status === 404 || answer.status === 401)
    return warn('The service lists no roles, so admins must type them.', FIX);
  if (answer.status !== 200) return fail(`GET ${PATH} ${answer.outcome}.`, FIX);
  const { data } = rolesSchema.safeParse(parseJson(answer.body));
  if (!data) return fail(`${PATH} is not a JSON list of roles, each with a name and a description.`, FIX);
  const names = data.roles.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) return fail(`${PATH} lists "${repeated}" twice.`, 'List each role once.');
  return pass(`Roles: ${names.join(', ') || 'none'}.`);
}
