import { Router } from 'express';

/** Mounted at `/forts/{f}/api/auth`, after the origin check. */
export function signInRoutes(): Router {
  return Router();
}
