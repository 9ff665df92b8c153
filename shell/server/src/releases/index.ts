import type { FortStore } from '@workfort/store';
import { Router } from 'express';
import type { Service } from '../discovery/service.ts';

/** Frontends that the BFF holds itself: `dir` folders and published releases. */
export interface Frontends {
  /** Changes whenever the frontend does. Undefined if the BFF holds none for this service. Asked at every probe. */
  buildOf(service: Service): Promise<string | undefined>;
  /** A file by its decoded path below `/ui/`, such as `assets/index-1a2b.js`. */
  read(service: Service, path: string): Promise<Buffer | undefined>;
}

export function createFrontends(_store: FortStore): Frontends {
  return { buildOf: async () => undefined, read: async () => undefined };
}

/** Mounted at `/forts/{f}/_/releases`, behind the session check. */
export function releaseRoutes(): Router {
  return Router();
}
