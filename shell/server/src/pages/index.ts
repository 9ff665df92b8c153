import { FortError } from '@workfort/contract';
import { SHELL_FILES } from '@workfort/contract/boot';
import { type RequestHandler, Router } from 'express';
import { sendAsset } from '../assets/asset.ts';
import { listServices } from '../discovery/listing.ts';
import type { Gateway } from '../gateway.ts';
import { callerContext, visitOf } from '../http/context.ts';
import { servePage } from './page.ts';
import { graphFor } from './preloads.ts';
import { shellFiles } from './shell-files.ts';
import { redirectRemoteFile, redirectStrayRequest } from './stray-requests.ts';

function serveShellFile(gateway: Gateway): RequestHandler<{ name: string }> {
  return async (req) => {
    const asset = await shellFiles(gateway).asset(req.params.name);
    if (!asset) throw new FortError('not_found', 'The shell has no such file.');
    sendAsset(visitOf(req), asset);
  };
}

const serveGraph: RequestHandler<{ service: string }> = async (req, res) => {
  const { fort, caller } = callerContext(req);
  const service = listServices(fort, caller).services.find(({ name }) => name === req.params.service);
  if (!service) throw new FortError('not_found', 'This fort has no such service.');
  res.json(await graphFor(fort, service.name));
};

/** Mounted last, at the root, for whatever no other route took. */
export function pageRoutes(gateway: Gateway): Router {
  return Router({ caseSensitive: true })
    .get(`${SHELL_FILES}assets/:name`, serveShellFile(gateway))
    .use(redirectStrayRequest, servePage(gateway));
}

/** Mounted at `/forts/{f}/_`, behind the session check. */
export function pageApiRoutes(): Router {
  return Router({ caseSensitive: true }).get('/preload/:service', serveGraph).use('/files', redirectRemoteFile);
}
