import { readFile } from 'node:fs/promises';
import { claimsOf } from '../support/upstream.ts';
import { act, button, expect, field, row, submit, tab, test } from './fixtures.ts';

for (const [path, owner, values] of [
  ['admin/api-keys', 'editor', { Owner: 'editor' }],
  ['account', 'admin', {}],
]) {
  test(`an API key made at ${path} is shown once, works, and is revoked`, async ({ page, context, request }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const name = `Job of ${owner}`;
    await page.goto(path);
    await button(page, 'New API key').click();
    await field(page, 'Service').selectOption('Notes');
    await field(page, 'Expires').selectOption('In 7 days');
    await submit(page, 'Create key', { Name: name, ...values });
    await button(page, 'Copy').click();
    await expect(page.getByText('Copied')).toBeVisible();
    const key = await page.evaluate(() => navigator.clipboard.readText());
    await button(page, 'Done').click();
    await expect(row(page, name)).toContainText(/notes\s*Never\s*in 7 days/);
    expect(await page.content()).not.toContain(key);

    const call = () => request.get('api/notes/x', { headers: { authorization: `Bearer ${key}` } });
    expect(claimsOf((await (await call()).json()).headers).username).toBe(owner);
    await page.reload();
    await expect(row(page, name)).toContainText('just now');
    await act(page, `Revoke ${name}`, 'Revoke');
    await expect(row(page, name)).toBeHidden();
    await expect.poll(async () => (await call()).status()).toBe(401);
  });
}

test('signing keys rotate, and the audit log filters and exports that', async ({ page, request, visitor }) => {
  const published = async () => (await (await request.get('.well-known/jwks.json')).json()).keys.map(({ kid }) => kid);
  await page.goto('admin/signing-keys');
  const next = await row(page, 'Takes over').locator('code').textContent();
  await act(page, 'Rotate', 'Rotate');
  await expect(row(page, next)).toContainText('Active');
  await expect(row(page, 'Retired')).toBeVisible();
  await act(page, 'Replace all keys', 'Replace all keys');
  await expect(row(page, next)).toBeHidden();
  expect(await published()).not.toContain(next);

  expect((await (await visitor('editor')).request.get('_/admin/audit')).status()).toBe(403);
  await tab(page, 'Audit').click();
  await expect(row(page, 'not an admin')).toContainText(/editor.*Denied/s);
  await field(page, 'Action').selectOption('keys.rotate');
  await expect(page.getByText('1–2 of 2')).toBeVisible();
  await expect(row(page, next)).toContainText(/admin\s*127\.0\.0\.1/);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export CSV' }).click();
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n');
  expect(lines.slice(1)).toEqual([expect.stringContaining('every key replaced'), expect.stringContaining(next)]);

  await field(page, 'To').fill('2001-01-01');
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await field(page, 'To').fill(new Date().toLocaleDateString('sv'));
  await expect(page.getByText('1–2 of 2'), 'the last day counts whole').toBeVisible();
});
