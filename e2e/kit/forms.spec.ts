import { expect, press, test } from './fixture.ts';

const FORM = `<form onsubmit="event.preventDefault(); sent.push(Object.fromEntries(new FormData(this, event.submitter)))">
  <fieldset>
  <wf-input name="title" label="Title" value="Draft" required help="Keep it short"></wf-input>
  <wf-textarea name="body" label="Body" value="Hello"></wf-textarea>
  <wf-select name="size" label="Size" value="m"><option value="s">Small</option><option value="m">Medium</option></wf-select>
  <wf-combobox name="city" label="City" value="ams" strict>
    <option value="ams">Amsterdam</option><option value="lis">Lisbon</option><option value="lon">London</option>
  </wf-combobox>
  <wf-checkbox name="agree" label="Agree" checked></wf-checkbox>
  <wf-toggle name="loud" label="Loud" value="yes"></wf-toggle>
  <wf-button type="submit" name="intent" value="save">Save</wf-button><wf-button type="reset">Reset</wf-button><wf-button>Other</wf-button>
</fieldset></form>`;
const DEFAULTS = { title: 'Draft', body: 'Hello', size: 'm', city: 'ams', agree: 'on', intent: 'save' };

const sent = (page) => page.evaluate(() => window.sent.splice(0));
const values = (page) => page.$$eval('fieldset > [label]', (all) => all.map((el) => el.checked ?? el.value));

test.beforeEach(async ({ page, show }) => {
  await page.evaluate(() => Object.assign(window, { sent: [] }));
  await show(FORM);
});

test('a plain form is filled in and submitted by keyboard, then reset', async ({ page }) => {
  await press(page, 'Tab', 'A', 'Tab', 'Control+a', 'B', 'Tab', 'ArrowUp', 'Tab', 'l', 'o', 'ArrowDown', 'Enter');
  await press(page, 'Tab', 'Space', 'Tab', 'Space', 'Tab', 'Enter');
  expect(await sent(page)).toEqual([{ title: 'A', body: 'B', size: 's', city: 'lon', loud: 'yes', intent: 'save' }]);
  expect(await values(page)).toEqual(['A', 'B', 's', 'lon', false, true]);

  await press(page, 'Tab', 'Enter', 'Tab', 'Enter');
  expect(await values(page)).toEqual(['Draft', 'Hello', 'm', 'ams', true, false]);
  await expect(page.getByRole('combobox', { name: 'City' })).toHaveValue('Amsterdam');
  await page.getByLabel('Title').press('Enter');
  expect(await sent(page)).toEqual([DEFAULTS]);
});

test('an invalid field or a cancelled click stops the submission', async ({ page }) => {
  const save = page.getByRole('button', { name: 'Save' });
  await page.getByLabel('Title').fill('');
  await save.click();
  await expect(page.getByLabel('Title')).toBeFocused();
  await page.getByLabel('Title').fill('Fine');
  await page.getByLabel('City').fill('Atlantis');
  await save.click();
  await expect(page.getByLabel('City')).toBeFocused();
  await page.getByLabel('City').fill('Lisbon');
  await page.evaluate(() => document.addEventListener('click', (event) => event.preventDefault(), { once: true }));
  await save.click();
  expect(await sent(page)).toEqual([]);
  await save.click();
  expect(await sent(page)).toEqual([{ ...DEFAULTS, title: 'Fine', city: 'lis' }]);
});

test('properties reach the form at once and fire nothing; the user fires each event once', async ({ page }) => {
  const data = await page.evaluate(() => {
    const form = document.querySelector('form');
    for (const type of ['input', 'change'])
      form.addEventListener(type, ({ target }) => sent.push(`${type} ${target.name}`));
    const set = (tag, properties) => Object.assign(form.querySelector(tag), properties);
    set('wf-input', { value: 'Set' });
    set('wf-select', { value: 's' });
    set('wf-combobox', { value: 'lis' });
    set('wf-checkbox', { checked: false });
    return Object.fromEntries(new FormData(form));
  });
  expect(data).toEqual({ title: 'Set', body: 'Hello', size: 's', city: 'lis' });
  await page.getByRole('switch', { name: 'Loud' }).check();
  await page.getByLabel('City').click();
  await page.getByRole('option', { name: 'London' }).click();
  await press(page, 'Tab');
  expect(await sent(page)).toEqual(['input loud', 'change loud', 'input city', 'change city']);
});

test('an error is announced with its field, and keeps what was typed', async ({ page }) => {
  const title = page.getByLabel('Title');
  await title.fill('Typed');
  await page.locator('wf-input').evaluate((el) => Object.assign(el, { error: '<b>Taken</b>' }));
  await expect(title).toHaveAccessibleDescription('<b>Taken</b> Keep it short');
  await expect(title).toHaveAttribute('aria-invalid', 'true');
  await expect(title).toHaveValue('Typed');
  await expect(title).toBeFocused();
});

test('a disabled fieldset disables everything in it', async ({ page }) => {
  await page.locator('fieldset').evaluate((el) => Object.assign(el, { disabled: true }));
  await expect(page.getByRole('button', { name: 'Save' })).toBeDisabled();
  expect(await page.evaluate(() => [...new FormData(document.forms[0])])).toEqual([]);
});

test('a select keeps its value while its options arrive late and change places', async ({ page, show }) => {
  await show('<wf-select label="Late"></wf-select>');
  const select = page.locator('wf-select');
  await select.evaluate((el) => Object.assign(el, { value: 'b' }));
  for (const options of [
    ['a', 'b', 'c'],
    ['b', 'c', 'a'],
  ]) {
    await select.evaluate((el, next) => Object.assign(el, { options: next }), options);
    await expect(page.getByRole('option')).toHaveText(options);
    await expect(page.getByLabel('Late')).toHaveValue('b');
  }
});

test('a compose box sends on Enter, and keeps a draft that was refused', async ({ page, show, events }) => {
  await show('<wf-compose-input placeholder="Message"></wf-compose-input>');
  await press(page, 'Tab', 'Space', 'Enter', 'a', 'Shift+Enter', 'b', 'Enter');
  expect(await events()).toEqual([['wf-send', { body: 'a\nb' }]]);
  await expect(page.getByRole('textbox')).toHaveValue('');
  await page.evaluate(() => document.addEventListener('wf-send', (event) => event.preventDefault()));
  await press(page, 'c', 'Enter');
  await expect(page.getByRole('textbox')).toHaveValue('c');
});

test('each kind of required field holds up the form until the user fills it', async ({ page, show }) => {
  const keys = {
    input: 'a',
    'text-input': 'b',
    textarea: 'c',
    select: 'ArrowDown',
    combobox: 'd',
    checkbox: 'Space',
    toggle: 'Space',
  };
  const fields = Object.keys(keys).map(
    (kind) => `<wf-${kind} name="${kind}" label="${kind}" placeholder="Empty" options='["x"]' required></wf-${kind}>`,
  );
  await show(`${FORM.split('\n')[0]}${fields.join('')}<wf-button type="submit">Save</wf-button></form>`);
  for (const [kind, key] of Object.entries(keys)) {
    await page.getByRole('button', { name: 'Save' }).press('Enter');
    await expect(page.getByLabel(kind, { exact: true })).toBeFocused();
    await press(page, key);
  }
  await page.getByRole('button', { name: 'Save' }).press('Enter');
  expect(await sent(page)).toEqual([
    { input: 'a', 'text-input': 'b', textarea: 'c', select: 'x', combobox: 'd', checkbox: 'on', toggle: 'on' },
  ]);
});
