import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { startFort, type TestFort } from 'workfort/testing';
import { builtRemote, handWritten, remote, SampleService, wiki } from './sample-service.ts';

export { expect };

export const MARKUP = '<img src=x onerror=alert(1)></script>';

type Services = Record<'plain' | 'tasks' | 'widgets' | 'odd' | 'wiki', SampleService>;

interface TestFixtures {
  isSignedIn: boolean;
  /** Ships `odd` anew, and waits until the fort knows. Otherwise the news would reach the page, and it would retry. */
  deployOdd(module: string): Promise<void>;
}

interface WorkerFixtures {
  services: Services;
  fort: TestFort;
  /** Undoes what a test did to the services, and waits until the fort has noticed. */
  restoreServices(): Promise<void>;
}

/** Forts `alpha` and `beta` around the sample services, shared by a worker. `page` is signed in to alpha as `user`. */
export const test = base.extend<TestFixtures, WorkerFixtures>({
  isSignedIn: [true, { option: true }],
  services: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const services = {
        plain: await new SampleService(remote('plain')).start(),
        tasks: await new SampleService(remote('tasks')).start(),
        widgets: await new SampleService(remote('widgets')).start(),
        odd: await new SampleService(handWritten('{ manifest, default: () => new Text("Odd works") }')).start(),
        wiki: await new SampleService(wiki()).start(),
      };
      await use(services);
      for (const service of Object.values(services)) await service.stop();
    },
    { scope: 'worker' },
  ],
  fort: [
    async ({ services }, use) => {
      const alpha = [
        { url: services.plain.url },
        { url: services.tasks.url },
        { url: services.widgets.url, category: 'Labs', stage: 'beta' },
        { url: services.odd.url, category: 'Labs', stage: 'alpha' },
        { name: 'wiki', label: 'Wiki', url: services.wiki.url, ui: 'frame', category: 'Knowledge' },
        { name: 'later', label: 'Later', category: 'Labs', stage: 'planned' },
      ];
      const forts = {
        alpha: { label: 'Alpha', services: alpha, auth: { registration: true } },
        beta: {
          label: 'Beta',
          services: [{ name: 'plain', label: MARKUP, route: '/moved', dir: builtRemote('plain') }],
        },
      };
      const users = [
        { username: 'user', displayName: 'Sample User' },
        { username: 'admin', admin: true },
        { username: 'reader' },
        { username: 'marked', displayName: MARKUP },
      ];
      const fort = await startFort({ config: { probe_interval: '250ms', forts }, users });
      await use(fort);
      await fort.stop();
    },
    { scope: 'worker' },
  ],
  restoreServices: [
    async ({ playwright, fort, services }, use) => {
      const request = await playwright.request.newContext();
      await fort.signIn({ request } as Page, 'admin');
      const listing = async (): Promise<unknown> => (await request.get(`${fort.url}api/services`)).json();
      const before = await listing();
      await use(async () => {
        for (const service of Object.values(services)) await service.reset();
        await expect.poll(listing, { intervals: [50] }).toEqual(before);
      });
      await request.dispose();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ fort }, use) => use(fort.url),
  page: async ({ page, fort, isSignedIn, restoreServices }, use) => {
    if (isSignedIn) await fort.signIn(page, 'user');
    await use(page);
    await page.close();
    await restoreServices();
  },
  deployOdd: async ({ page, services }, use) => {
    const build = async (): Promise<string> => {
      const listing = await (await page.request.get('api/services')).json();
      return listing.services.find(({ name }: { name: string }) => name === 'odd').build;
    };
    await use(async (module) => {
      const before = await build();
      services.odd.deploy(handWritten(module));
      await expect.poll(build, { intervals: [50] }).not.toBe(before);
    });
  },
});

export function navLink(page: Page, name: string): Locator {
  return page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });
}

export async function fillSignIn(page: Page, login: string, password: string): Promise<void> {
  await page.getByLabel('Email or username').fill(login);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

/** Resolves once the page hears the BFF's events, so that a change made afterwards is pushed to it. */
export async function openLive(page: Page, path: string): Promise<void> {
  const connected = page.waitForResponse('**/_/notifications');
  await page.goto(path);
  await connected;
}

/** Marks the document. The returned function says whether the page has been loaded again since. */
export async function watchReloads(page: Page): Promise<() => Promise<boolean>> {
  const origin = (): Promise<number> => page.evaluate(() => performance.timeOrigin);
  const first = await origin();
  return async () => (await origin()) !== first;
}
