import { expect, press, test } from './fixture.ts';

const opener = (name) => `<wf-button onclick="this.nextElementSibling.show()">${name}</wf-button>`;

for (const tag of ['wf-dialog', 'wf-modal', 'wf-drawer']) {
  test(`${tag} holds the focus, closes on Escape and gives the focus back`, async ({ page, show, events }) => {
    await show(
      `${opener('Open')}<${tag} header="Rename"><wf-input label="Name"></wf-input><button>Save</button></${tag}><input>`,
    );
    await expect(page.getByLabel('Name', { exact: true })).toBeHidden();
    await press(page, 'Tab', 'Enter');
    await expect(page.getByRole('dialog', { name: 'Rename' })).toBeVisible();
    await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
    await page.locator('main > input').focus();
    await press(page, 'Tab', 'Tab');
    await expect(page.getByRole('button', { name: 'Close' })).toBeFocused();
    await press(page, 'Shift+Tab');
    await expect(page.getByRole('button', { name: 'Save' })).toBeFocused();
    await press(page, 'Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.getByRole('button', { name: 'Open' })).toBeFocused();
    expect(await events()).toEqual([
      ['wf-click', null],
      ['wf-close', null],
    ]);
  });
}

test('a click outside closes a dialog, but a drag from inside does not', async ({ page, show }) => {
  await show('<wf-dialog open header="Note">Some text</wf-dialog>');
  await page.getByRole('heading').hover();
  await page.mouse.down();
  await page.mouse.move(5, 5);
  await page.mouse.up();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.mouse.click(5, 600);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('hiding or removing an open dialog frees the page, with no event', async ({ page, show, events }) => {
  await show('<input><wf-dialog open header="One"></wf-dialog><wf-dialog open header="Two"></wf-dialog>');
  await page.getByRole('dialog', { name: 'Two' }).evaluate((el) => el.remove());
  await expect(page.locator('input')).toHaveAttribute('inert');
  await page.getByRole('dialog', { name: 'One' }).evaluate((el) => el.hide());
  await expect(page.locator('[inert]')).toHaveCount(0);
  expect(await events()).toEqual([]);
});

test('Escape closes only the topmost thing, and toasts stay usable above a dialog', async ({ page, show }) => {
  await show(`<div><wf-toast-container></wf-toast-container></div><wf-dialog open header="Outer">
    <wf-combobox label="City" options='["Oslo"]'></wf-combobox><button>More</button><wf-popover label="Extra">Text</wf-popover>
    ${opener('Deeper')}<wf-dialog header="Inner"></wf-dialog></wf-dialog>`);
  const layers = [
    [page.getByLabel('City'), page.getByRole('listbox')],
    [page.getByRole('button', { name: 'More' }), page.getByRole('dialog', { name: 'Extra' })],
    [page.getByRole('button', { name: 'Deeper' }), page.getByRole('dialog', { name: 'Inner' })],
  ];
  for (const [trigger, layer] of layers) {
    await trigger.click();
    await expect(layer).toBeVisible();
    await press(page, 'Escape');
    await expect(layer).toBeHidden();
    await expect(trigger).toBeFocused();
  }
  await page
    .locator('wf-toast-container')
    .evaluate((el) => el.insertAdjacentHTML('beforeend', '<wf-toast sticky>Hi</wf-toast>'));
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByRole('dialog', { name: 'Outer' })).toBeVisible();
});

test('the user picker searches, leaves out the excluded, and reports one choice', async ({ page, show, events }) => {
  const users = JSON.stringify(['admin', 'user', 'user-two'].map((username) => ({ username })));
  await show(`<wf-user-picker open header="Invite" exclude="admin" users='${users}'></wf-user-picker>`);
  await expect(page.getByRole('listitem')).toHaveCount(2);
  await expect(page.getByRole('searchbox')).toBeFocused();
  await press(page, 't', 'w', 'ArrowDown', 'Enter');
  expect(await events()).toEqual([['wf-select', { username: 'user-two' }]]);
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.locator('wf-user-picker').evaluate((el) => el.show());
  await expect(page.getByRole('listitem')).toHaveCount(2);
  await press(page, 'Escape');
  expect(await events()).toEqual([['wf-close', null]]);
});

test('a menu follows the arrow keys, toggles from its trigger and stays in the window', async ({ page, show }) => {
  await show(`<wf-button style="position: fixed; right: 0; bottom: 0">Menu</wf-button><wf-popover role="menu" label="Actions">
    <button role="menuitem" class="wf-menu-item">One</button><button role="menuitem" class="wf-menu-item">Two</button></wf-popover>`);
  const [trigger, menu] = [page.getByRole('button', { name: 'Menu' }), page.getByRole('menu')];
  await press(page, 'Tab', 'Enter', 'ArrowUp');
  await expect(page.getByRole('menuitem', { name: 'Two' })).toBeFocused();
  await expect(menu).toBeInViewport({ ratio: 1 });
  await expect(trigger).toHaveAttribute('aria-expanded', 'true');
  await press(page, 'Enter');
  await expect(menu).toBeHidden();
  await expect(trigger).toBeFocused();
  await trigger.click();
  await expect(menu).toBeVisible();
  await trigger.click();
  await expect(menu).toBeHidden();
});

test('a tooltip describes its child, on focus and on hover, until Escape', async ({ page, show }) => {
  await show('<wf-tooltip text="Copies the link"><wf-button>Copy</wf-button></wf-tooltip>');
  await press(page, 'Tab');
  await expect(page.getByRole('tooltip')).toBeVisible();
  await expect(page.getByRole('button')).toHaveAccessibleDescription('Copies the link');
  await press(page, 'Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
  await page.getByRole('button').hover();
  await expect(page.getByRole('tooltip')).toBeVisible();
});
