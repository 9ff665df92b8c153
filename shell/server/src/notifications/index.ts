import { Router } from 'express';
import type { Fort } from '../forts/fort.ts';

/** Mounted at `/forts/{f}/_/notifications`, behind the session check. */
export function notificationRoutes(): Router {
  return Router();
}

/** Pushes a fort's notifications to its open pages. Returns a function that stops it. */
export function deliverNotifications(_fort: Fort): () => void {
  return () => undefined;
}
