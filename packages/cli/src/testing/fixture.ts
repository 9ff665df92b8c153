import {
  type BrowserContext,
  test as base,
  type Page,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { findChromium } from './chromium.ts';
import { type ServiceFort, type ServiceUnderTest, startServiceFort } from './service-fort.ts';

export interface FortTestFixtures {
  /** The role that `page` is signed in with, or null to start signed out. Default: `user`. */
  role: string | null;
  /** Opens a page in a browser context of its own, signed in with this role. */
  pageAs(role: string): Promise<Page>;
}

export interface FortWorkerFixtures {
  service: ServiceUnderTest | undefined;
  /** Shared by the tests of one worker. */
  fort: ServiceFort;
}

/**
 * Playwright's `test`, with a throwaway fort around your service. Relative URLs start at the fort's home page.
 *
 * @example
 * test.use({ service: { name: 'tasks', command: 'npm start' }, role: 'admin' });
 *
 * test('lists tasks', async ({ page }) => {
 *   await page.goto('tasks');
 * });
 */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & FortTestFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & FortWorkerFixtures
> = base.extend<FortTestFixtures, FortWorkerFixtures>({
  service: [undefined, { option: true, scope: 'worker' }],
  role: ['user', { option: true }],

  launchOptions: [
    async ({ launchOptions, browserName }, use) => {
      const executablePath = browserName === 'chromium' ? findChromium() : undefined;
      await use({ executablePath, ...launchOptions });
    },
    { scope: 'worker' },
  ],

  fort: [
    async ({ service }, use) => {
      if (!service) throw new Error("Name the service first: test.use({ service: { name: '…', command: '…' } }).");
      const fort = await startServiceFort(service);
      await use(fort);
      await fort.stop();
    },
    { scope: 'worker', timeout: 150_000 },
  ],

  baseURL: ({ fort }, use) => use(fort.url),

  async context({ context, fort, role }, use, testInfo) {
    if (role !== null) await fort.signIn(context, fort.userWithRole(role));
    await use(context);
    if (testInfo.status !== testInfo.expectedStatus) await testInfo.attach('fort log', { body: fort.logs() });
  },

  async pageAs({ browser, fort }, use) {
    const contexts: BrowserContext[] = [];
    await use(async (role) => {
      const context = await browser.newContext({ baseURL: fort.url });
      contexts.push(context);
      await fort.signIn(context, fort.userWithRole(role));
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
