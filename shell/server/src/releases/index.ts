export { createFrontends, type Frontends } from './frontends.ts';
export { releaseRoutes } from './routes.ts';
