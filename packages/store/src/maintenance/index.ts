export { SCHEMA_VERSION } from '../migrations/index.ts';
export { backup, type FortSummary } from './backup.ts';
export { type FortReport, findFault, inspectFort } from './inspect.ts';
export { type RestoreOptions, restore } from './restore.ts';
