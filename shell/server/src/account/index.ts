import { Router } from 'express';

/** Mounted at `/forts/{f}/_/account`, behind the session check. */
export function accountRoutes(): Router {
  return Router();
}
