import { Router } from 'express';

/** Mounted at `/forts/{f}/_/admin`, behind the session check. */
export function adminRoutes(): Router {
  return Router();
}
