import { readFileSync } from 'node:fs';
import { expect, test } from './fixture.ts';

const manifest = JSON.parse(readFileSync(new URL('../../packages/ui/custom-elements.json', import.meta.url), 'utf8'));
const TAGS = manifest.modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));

test('every element leaves its children where they are, and keeps its own parts, through any rewrite', async ({
  page,
  show,
}) => {
  await show(
    TAGS.map((tag) => `<${tag} label="L" heading="H" header="H" headline="H" sticky><i>a</i><i>b</i></${tag}>`).join(
      '',
    ),
  );
  const faults = await page.$$eval('main > *', async (elements) => {
    const found = [];
    for (const el of elements) {
      const parts = () => el.querySelector(':scope > .wf-parts')?.innerHTML;
      const drawn = parts();
      const check = async (step, text) => {
        await Promise.resolve().then(() => el.updateComplete);
        const own = [...el.childNodes].filter((node) => node.className !== 'wf-parts');
        const intact = own.map((node) => node.textContent).join() === text && parts() === drawn && !el.shadowRoot;
        if (!intact) found.push(`${el.localName}: ${step}`);
      };
      await check('at first', 'a,b');
      el.insertBefore(el.lastChild, el.firstChild);
      await check('reordering', 'b,a');
      el.textContent = 'c';
      await check('textContent', 'c');
      el.firstChild.data = 'd';
      await check("Solid's text update", 'd');
      el.innerHTML = '<i>e</i>';
      await check('innerHTML', 'e');
      el.replaceChildren();
      await check('replaceChildren', '');
    }
    return found;
  });
  expect(TAGS.length).toBeGreaterThan(30);
  expect(faults).toEqual([]);
});

test("Lit's conditional and keyed children re-render, and emptying them keeps the focus", async ({ page }) => {
  // Lit knows a template by its identity, so each draw must come from one function in the page.
  const view = await page.evaluateHandle(() => (items) => {
    const { html, render, repeat } = window.lit;
    const rows = items.length > 0 ? repeat(items, String, (name) => html`<p>${name}</p>`) : 'None';
    render(html`<wf-nav-sidebar heading="Side">${rows}</wf-nav-sidebar>`, document.querySelector('main'));
  });
  const draw = (names) => view.evaluate((run, items) => run(items), names);
  await draw(['a', 'b']);
  await page.getByRole('searchbox').focus();
  for (const names of [['b', 'c', 'a'], [], ['d']]) {
    await draw(names);
    await expect(page.locator('p')).toHaveText(names);
  }
  await page.locator('wf-nav-sidebar').evaluate((el) => Object.assign(el, { textContent: '' }));
  await expect(page.getByRole('searchbox')).toBeFocused();
});

test('a clone draws its parts once', async ({ page, show }) => {
  await show('<wf-input label="Name"></wf-input>');
  await page.locator('wf-input').evaluate((el) => el.after(el.cloneNode(true)));
  await expect(page.getByLabel('Name')).toHaveCount(2);
  await expect(page.locator('input')).toHaveCount(2);
});
