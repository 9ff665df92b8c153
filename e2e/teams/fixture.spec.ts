// The templates' own tests cover a service with a backend.
import { expect, test } from 'workfort/testing';
import { builtRemote } from '../shell/sample-service.ts';

test.use({ service: { name: 'plain', dir: builtRemote('plain'), roles: ['Night Editor'] }, role: null });

test('starts signed out with no role, and signs another page in with a role of any name', async ({ page, pageAs }) => {
  expect((await page.request.get('api/session')).status()).toBe(401);
  const editor = await pageAs('Night Editor');
  await editor.goto('plain');
  await expect(editor.getByRole('button', { name: /Sample Night_editor/ })).toBeVisible();
  expect((await editor.request.get('api/plain/ui/remoteEntry.js')).status()).toBe(200);
  await expect(pageAs('owner')).rejects.toThrow('Choose from admin, user, Night Editor');
});
