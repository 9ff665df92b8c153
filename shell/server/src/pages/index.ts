import { Router } from 'express';
import type { Gateway } from '../gateway.ts';

/** Mounted last, at the root, for whatever no other route took. */
export function pageRoutes(_gateway: Gateway): Router {
  return Router();
}

/** Mounted at `/forts/{f}/_`, behind the session check. */
export function pageApiRoutes(): Router {
  return Router();
}
