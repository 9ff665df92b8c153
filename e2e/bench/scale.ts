import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { packagePath } from '@workfort/cli/paths';
import { alternate, SECONDS } from './compare.ts';
import { type BenchFort, FORT, prepareFort } from './fort.ts';
import { API_PATH, startService } from './nginx.ts';
import { figures, MB, verdict } from './report.ts';
import type { Rig } from './rig.ts';
import { type Load, wrk } from './wrk.ts';

const PROBE_INTERVAL_MS = 5000;

const twentyServices = (origin: string): object[] =>
  Array.from({ length: 20 }, (_, index) => ({ name: `s${index}`, url: `${origin}/s${index}` }));

async function startOnce({ serve }: BenchFort): Promise<{ startMs: number; memoryMB: number }> {
  const server = await serve();
  const memoryMB = server.memory() / MB;
  await server.stop();
  return { startMs: server.startMs, memoryMB };
}

/** The probes in the busiest tenth of a second, as a multiple of the average. A burst of all at once would be 50. */
async function probeBunching(rig: Rig): Promise<number> {
  const buckets = new Map<number, number>();
  const service = createServer((req, res) => {
    const name = req.url?.split('/')[1];
    const bucket = Math.floor(performance.now() / 100);
    if (req.url?.endsWith('/ui/health')) buckets.set(bucket, (buckets.get(bucket) ?? 0) + 1);
    res.end(JSON.stringify({ name, label: name, route: `/${name}` }));
  });
  await once(service.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(service.address() as AddressInfo).port}`;
  const server = await (await prepareFort(rig, twentyServices(origin), { forts: 100 })).serve();
  await delay(2 * PROBE_INTERVAL_MS);
  buckets.clear();
  await delay(2 * PROBE_INTERVAL_MS);
  const counts = [...buckets.values()];
  await server.stop();
  service.close();
  return Math.max(...counts) / (counts.reduce((sum, count) => sum + count) / ((2 * PROBE_INTERVAL_MS) / 100));
}

/** Start-up, and what changes from 10 forts of 20 services to 100. */
export async function scale(rig: Rig): Promise<void> {
  const services = twentyServices((await startService(rig)).origin);
  const one = await prepareFort(rig, services);
  const ten = await prepareFort(rig, services, { forts: 10 });
  const hundred = await prepareFort(rig, services, { forts: 100 });

  const starts = await alternate({ '1 fort': one, '10 forts': ten, '100 forts': hundred }, startOnce);
  figures(starts);
  verdict('ms to /ready, one fort', starts['1 fort'].startMs, '<=', 1500);
  verdict('MB at /ready, one fort', starts['1 fort'].memoryMB, '<=', 200);
  verdict('start-up, 100 forts to 10', starts['100 forts'].startMs / starts['10 forts'].startMs, '<=', 10);
  verdict('memory, 100 forts to 10', starts['100 forts'].memoryMB / starts['10 forts'].memoryMB, '<=', 10);

  const began = performance.now();
  execFileSync(process.execPath, [packagePath('bin/workfort.js'), '--help']);
  figures({ '--help': { ms: performance.now() - began } });

  // Each runs alone, since an idle server's probes would take time from the other.
  const rates = await alternate({ '10 forts': ten, '100 forts': hundred }, async ({ serve, cookies }) => {
    const load: Load = { server: await serve(), path: `/forts/${FORT}/api/s0${API_PATH}`, cookies };
    await wrk(rig, load, PROBE_INTERVAL_MS / 1000 + 1);
    return wrk(rig, load, Math.max(SECONDS, PROBE_INTERVAL_MS / 1000)).finally(load.server.stop);
  });
  figures(rates);
  verdict('cost of a request, 100 forts to 10', rates['10 forts'].perSecond / rates['100 forts'].perSecond, '<=', 1.1);
  verdict('probes in the busiest 100 ms, to the average', await probeBunching(rig), '<=', 3);
}
