import { expect, test } from 'workfort/testing';

// Starts the backend and a throwaway fort around it. `page` is signed in with the role `user`.
test.use({ service: { name: 'my-service', command: 'npm start' } });

test('a user adds a task, and finishes it', async ({ page }) => {
  await page.goto('my-service');
  await expect(page.getByText('Hello, Sample User')).toBeVisible();
  await page.getByRole('textbox', { name: 'New task' }).fill('Water the plants');
  await page.getByRole('button', { name: 'Add' }).click();
  await expect(page.getByText('Water the plants')).toBeVisible();

  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByText('Water the plants')).toBeHidden();
});

test('only an admin can clear the list', async ({ page, pageAs }) => {
  await page.request.post('api/my-service/tasks', { data: { title: 'Order coffee' } });
  expect((await page.request.delete('api/my-service/tasks')).status()).toBe(403);

  const admin = await pageAs('admin');
  await admin.goto('my-service');
  await expect(admin.getByText('Order coffee')).toBeVisible();
  await admin.getByRole('button', { name: 'Clear all' }).click();
  await expect(admin.getByText('Nothing to do')).toBeVisible();
});
