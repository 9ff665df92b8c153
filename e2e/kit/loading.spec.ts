import { expect, test } from './fixture.ts';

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

test('elements load and are styled inside a shadow root', async ({ page }) => {
  await page.evaluate(() => {
    const host = document.createElement('div');
    host.attachShadow({ mode: 'open' });
    document.body.append(host);
  });
  await page.locator('body > div').evaluate(({ shadowRoot }) => {
    shadowRoot.innerHTML = '<wf-card heading="Inside"><wf-toggle label="Loud"></wf-toggle></wf-card>';
  });
  await page.getByRole('switch', { name: 'Loud' }).check();
  await expect(page.locator('wf-card')).toHaveCSS('border-top-width', '1px');
});

test('a second copy of the kit is harmless', async ({ page, show }) => {
  await page.evaluate(async () => {
    const script = document.querySelector('script[type="module"]');
    await import(`${script.src}?copy`);
  });
  await show('<wf-card heading="Twice"><wf-button>Go</wf-button></wf-card>');
  await expect(page.getByRole('heading', { name: 'Twice' })).toBeVisible();
});
