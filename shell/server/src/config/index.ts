export { formatListenAddress } from './addresses.ts';
export { defaultStateDir, findConfigFile } from './file.ts';
export { type LoadedConfig, loadConfig, parseConfig } from './load.ts';
export { ConfigError, type ConfigProblem, formatProblem } from './problems.ts';
export { type ServiceEntry, serviceEntrySchema, toServiceConfig } from './service.ts';
export { maskDatabase, type Setting } from './settings.ts';
export type * from './types.ts';
export { formatDuration, formatSize } from './values.ts';
export { type ConfigWatch, type WatchOptions, watchConfig } from './watch.ts';
