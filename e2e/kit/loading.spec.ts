import { expect, TAGS, test } from './fixture.ts';

test('an element loads on first use, and keeps what was set before', async ({ page }) => {
  const wasDefined = await page.evaluate(() => {
    const defined = ['wf-button', 'wf-input', 'wf-user-picker'].map((tag) => Boolean(customElements.get(tag)));
    const picker = document.createElement('wf-user-picker');
    // React and Vue make this check before they assign a property.
    if ('users' in picker) picker.users = [{ username: 'user' }];
    picker.setAttribute('persistent', 'false');
    document.body.append(picker);
    picker.show();
    return defined;
  });
  expect(wasDefined).toEqual([true, true, false]);
  await expect(page.getByRole('dialog').getByRole('listitem')).toContainText('user');
  await expect(page.locator('wf-user-picker')).toHaveJSProperty('persistent', false);
});

test('a dialog can be shown in the same breath as its tag is written', async ({ page }) => {
  await page.locator('main').evaluate((main) => {
    main.innerHTML = '<wf-dialog header="At once"><wf-textarea label="Why"></wf-textarea></wf-dialog>';
    main.firstChild.show();
  });
  await expect(page.getByRole('dialog', { name: 'At once' }).getByLabel('Why')).toBeFocused();
});

for (const when of ['before', 'after']) {
  test(`elements load and are styled in a shadow root attached ${when} its host joins the page`, async ({ page }) => {
    const host = await page.evaluateHandle(() => document.createElement('div'));
    const steps = [(el) => void el.attachShadow({ mode: 'open' }), (el) => document.body.append(el)];
    for (const step of when === 'before' ? steps : steps.toReversed()) await host.evaluate(step);
    await host.evaluate(({ shadowRoot }) => {
      shadowRoot.innerHTML = '<wf-card heading="Inside"><wf-toggle label="Loud"></wf-toggle></wf-card>';
    });
    await page.getByRole('switch', { name: 'Loud' }).check();
    await expect(page.locator('wf-card')).toHaveCSS('border-top-width', '1px');
  });
}

test('loadElements defines every tag, and each lazy tag asks for the download by itself', async ({ page }) => {
  const missed = await page.evaluate(async (tags) => {
    const isWatched = (tag) => Object.getPrototypeOf(document.createElement(tag)) !== HTMLElement.prototype;
    const unwatched = tags.filter((tag) => !isWatched(tag));
    await window.kit.loadElements();
    return [...unwatched, ...tags.filter((tag) => !customElements.get(tag))];
  }, TAGS);
  expect(missed).toEqual([]);
});

test('elements whose download fails once still arrive', async ({ page, show, warnings }) => {
  await page.route('**/elements-*', (route) => route.abort(), { times: 1 });
  await show('<wf-card heading="Late"></wf-card>');
  await expect(page.getByRole('heading', { name: 'Late' })).toBeVisible();
  expect(warnings.splice(0)).toEqual([expect.stringContaining('could not be downloaded')]);
});

test('a second copy of the kit is harmless', async ({ page, show }) => {
  await page.evaluate(async () => {
    const script = document.querySelector('script[type="module"]');
    await import(`${script.src}?copy`);
  });
  await show('<wf-card heading="Twice"><wf-button>Go</wf-button></wf-card>');
  await expect(page.getByRole('heading', { name: 'Twice' })).toBeVisible();
});
