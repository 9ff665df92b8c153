import { expect, TAGS, test } from './fixture.ts';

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
      el.prepend('f');
      await check('prepend', 'f');
      if (drawn && el.childNodes[0].className !== 'wf-parts') found.push(`${el.localName}: parts are not first`);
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

test('an element with nothing of its own to draw holds only its children', async ({ page, show }) => {
  await show('<wf-panel><wf-button>Go</wf-button></wf-panel>');
  const panel = page.locator('wf-panel');
  await panel.evaluate((el) => Object.assign(el, { label: 'Named' }));
  await expect(page.getByRole('heading')).toHaveText('Named');
  await panel.evaluate((el) => Object.assign(el, { label: '' }));
  await expect(page.locator('wf-panel *')).toHaveText(['Go']);
});
