import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { FORT, prepareFort } from './fort.ts';
import { MB, verdict } from './report.ts';
import { LOAD_CORE, type Rig } from './rig.ts';
import { zeros } from './zeros.ts';

const GIB = 2 ** 30;

/** Both give the number of bytes that arrived. */
async function upload(mount: string, cookie: string, bytes: number): Promise<number> {
  const req = request(`${mount}/upload`, { method: 'POST', headers: { cookie, 'content-length': bytes } });
  const [[response]] = await Promise.all([once(req, 'response'), pipeline(zeros(bytes), req)]);
  return Number(await text(response));
}

async function download(mount: string, cookie: string, bytes: number): Promise<number> {
  const [response] = await once(request(`${mount}/download?bytes=${bytes}`, { headers: { cookie } }).end(), 'response');
  let received = 0;
  for await (const { length } of response as IncomingMessage) {
    received += length;
    if (received % 2 ** 22 < length) await delay(20);
  }
  return received;
}

/** The BFF's peak memory while a gibibyte passes each way, to a reader slower than the writer. */
export async function streams(rig: Rig): Promise<void> {
  const service = await rig.startPeer(LOAD_CORE, 'stream-service');
  const { cookies, serve } = await prepareFort(rig, [{ url: service.origin }]);
  const [cookie = ''] = cookies;
  for (const transfer of [upload, download]) {
    const server = await serve();
    const mount = `${server.origin}/forts/${FORT}/api/stream`;
    await transfer(mount, cookie, 1);
    const before = server.memory();
    let peak = before;
    const sampler = setInterval(() => {
      peak = Math.max(peak, server.memory());
    }, 20);
    const arrived = await transfer(mount, cookie, GIB).finally(() => clearInterval(sampler));
    if (arrived !== GIB) throw new Error(`The ${transfer.name} lost ${GIB - arrived} bytes.`);
    verdict(`MB added by a 1 GiB ${transfer.name}`, (peak - before) / MB, '<=', 100);
    await server.stop();
  }
}
