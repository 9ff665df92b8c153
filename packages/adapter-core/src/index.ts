export * from './idle.ts';
export * from './service.ts';
export * from './sources.ts';
export type * from './tags.ts';
