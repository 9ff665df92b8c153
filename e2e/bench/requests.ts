import { alternate, SECONDS } from './compare.ts';
import { FORT, prepareFort } from './fort.ts';
import { API_PATH, ASSET_PATH, startNginxProxy, startService } from './nginx.ts';
import { figures, verdict } from './report.ts';
import { PROXY_CORE, type Rig } from './rig.ts';
import { type Load, wrk } from './wrk.ts';

const MOUNT = `/forts/${FORT}/api/bench`;

/** Signed-in API requests and immutable assets, against proxies that check nothing. */
export async function requests(rig: Rig): Promise<void> {
  const service = await startService(rig);
  const { cookies, serve } = await prepareFort(rig, [{ url: service.origin }]);
  const ours = await serve();
  const stock = await rig.startPeer(PROXY_CORE, 'stock-proxy', service.origin);
  const fastify = await rig.startPeer(PROXY_CORE, 'fastify-proxy', service.origin);
  const nginx = await startNginxProxy(rig, service);
  const measure = (load: Load) => wrk(rig, load, SECONDS);

  const api = await alternate(
    {
      workfort: { server: ours, path: MOUNT + API_PATH, cookies },
      'express + http-proxy-middleware': { server: stock, path: API_PATH, cookies },
      '@fastify/http-proxy': { server: fastify, path: API_PATH, cookies },
      nginx: { server: nginx, path: API_PATH, cookies },
    },
    measure,
  );
  figures(api);
  const peer = api['express + http-proxy-middleware'];
  verdict('API requests a second, to stock', api.workfort.perSecond / peer.perSecond, '>=', 1);
  verdict('p99, to stock', api.workfort.p99Ms / peer.p99Ms, '<=', 1);

  const assets = await alternate(
    {
      'workfort, asset': { server: ours, path: MOUNT + ASSET_PATH, cookies },
      'stock, asset': { server: stock, path: ASSET_PATH, cookies },
    },
    measure,
  );
  figures(assets);
  verdict('assets a second, to stock', assets['workfort, asset'].perSecond / assets['stock, asset'].perSecond, '>=', 2);
}
