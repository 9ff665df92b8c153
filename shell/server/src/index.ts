export { fortOrigin } from './forts/address.ts';
export type { Fort } from './forts/fort.ts';
export type { EmbeddedAuthOptions, Gateway, GatewayOptions } from './gateway.ts';
export { createLogger, type Logger } from './log.ts';
export { type RunningServer, startServer } from './server.ts';
