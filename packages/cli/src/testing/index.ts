export { expect } from '@playwright/test';
export { type Backend, type BackendOptions, startBackend } from '../sandbox/backend.ts';
export { freePort } from '../sandbox/ports.ts';
export type { SampleUser, TestUser } from '../sandbox/users.ts';
export type { CliResult } from './cli.ts';
export { type FortTestFixtures, type FortWorkerFixtures, test } from './fixture.ts';
export { type FortOptions, type FortSettings, startFort, type TestFort } from './fort.ts';
export type { ServiceFort, ServiceUnderTest } from './service-fort.ts';
