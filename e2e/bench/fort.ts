import { createHmac, randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '@workfort/cli/paths';
import { ensureSecret } from '@workfort/cli/secret';
import { SESSION_COOKIE } from '@workfort/contract';
import { deriveKey } from '@workfort/server/tokens';
import { openDatabase } from '@workfort/store';
import { PROXY_CORE, type Process, type Rig } from './rig.ts';

export const FORT = 'f0';

export interface BenchFort {
  configFile: string;
  /** Cookie headers of distinct users of the first fort. */
  cookies: string[];
  /** Runs the built `workfort serve` on the proxy's core. */
  serve(): Promise<Process>;
}

/** Writes sessions straight to the database, since a thousand sign-ins would only measure password hashing. */
async function seedSessions(stateDir: string, count: number): Promise<string[]> {
  const secret = deriveKey(await ensureSecret({ stateDir }), FORT, 'sessions').toString('base64url');
  const database = await openDatabase(stateDir);
  const { users, authDatabase } = await database.openFort(FORT);
  const now = new Date().toISOString();
  const times = { createdAt: now, updatedAt: now, expiresAt: new Date(Date.now() + 12 * 3_600_000).toISOString() };
  const cookies: string[] = [];
  for (let index = 0; index < count; index++) {
    const [userId, token] = [randomUUID(), randomUUID().replaceAll('-', '')];
    await users.create({ id: userId, username: `user${index}`, email: `user${index}@example.com` });
    await authDatabase.db
      .$extendTables<{ session: Record<string, string> }>()
      .insertInto('session')
      .values({ id: randomUUID(), token, userId, ...times })
      .execute();
    const signature = createHmac('sha256', secret).update(token).digest('base64');
    cookies.push(`${SESSION_COOKIE}=${encodeURIComponent(`${token}.${signature}`)}`);
  }
  await database.close();
  return cookies;
}

/** A default config of `forts` forts, each with these services. */
export async function prepareFort(rig: Rig, services: object[], { forts = 1, sessions = 1 } = {}): Promise<BenchFort> {
  const dir = mkdtempSync(join(rig.dir, 'fort-'));
  const configFile = join(dir, 'fort.yaml');
  const all = Object.fromEntries(Array.from({ length: forts }, (_, index) => [`f${index}`, { services }]));
  writeFileSync(configFile, JSON.stringify({ database: './state', forts: all }));
  const command = [process.execPath, packagePath('bin/workfort.js'), 'serve', '--config', configFile];
  return {
    configFile,
    cookies: await seedSessions(join(dir, 'state'), sessions),
    serve: () => rig.start(PROXY_CORE, (port) => [...command, '--listen', `127.0.0.1:${port}`], '/ready'),
  };
}
