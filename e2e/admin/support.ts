import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runCommand } from '../support/command.ts';

/** Calls the routes below `prefix` as this client. `ok` gives the JSON, and throws unless the call succeeded. */
export function restOf(client, prefix = '/_/admin') {
  const call = (route, body) => {
    const [method, path] = route.split(' ');
    return client.send(prefix + path, { method, body });
  };
  async function ok(route, body) {
    const { status, text, json } = await call(route, body);
    if (status >= 300) throw new Error(`${route} answered ${status}: ${text}`);
    return json;
  }
  return { ...client, call, ok };
}

export const withKey = (gateway, key, fort) => gateway.client({ authorization: `Bearer ${key}` }, fort);

/** The newest audit entry that matches the query. */
export const lastEntry = async (admin, query) => (await admin.ok(`GET /audit?${query}`)).items[0];

/** Runs the CLI in a process of its own, on the database of a running gateway's fort `test`. */
export async function cli(gateway, args, input) {
  await writeFile(join(gateway.dir, 'fort.yaml'), 'database: ./state\nforts:\n  test: {}\n');
  return runCommand([...args, '--fort', 'test'], { cwd: gateway.dir, input });
}

/** Options for an external auth service that puts each user in the group named for them: `admin` in `admins`. */
export const EXTERNAL_GROUPS = {
  user: { additionalFields: { groups: { type: 'string', required: false } } },
  databaseHooks: { user: { create: { before: async (user) => ({ data: { ...user, groups: `${user.name}s` } }) } } },
};
