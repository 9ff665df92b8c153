import { expect, test } from './fixture.ts';

const MEANINGS = ['error', 'warning', 'success', 'info', 'accent'];
const SURFACES = ['bg', 'bg-secondary', 'bg-elevated', 'bg-hover', ...MEANINGS.map((name) => `${name}-subtle`)];
const INKS = ['text', 'text-secondary', 'text-muted', 'text-disabled', ...MEANINGS];
const PROMISED = {
  color: [...SURFACES, ...INKS, 'bg-overlay', 'text-on-accent', 'border', 'border-strong', 'border-focus'],
  space: ['xs', 'sm', 'md', 'lg', 'xl', 1, 2, 3, 4, 5, 6],
  text: ['xs', 'sm', 'base', 'md', 'lg', 'xl', '2xl'],
  radius: ['sm', 'md', 'lg', 'full'],
  font: ['sans', 'mono'],
  weight: ['normal', 'medium', 'semibold', 'bold'],
  leading: ['normal'],
  shadow: ['sm', 'md', 'lg'],
  duration: ['fast', 'normal'],
  ease: ['in-out'],
};

function luminance(hex) {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  const [r, g, b] = digits.match(/\w\w/g).map((pair) => {
    const channel = Number.parseInt(pair, 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
}

for (const theme of ['dark', 'light']) {
  test(`the ${theme} theme has every token, and AA contrast for any text on any background`, async ({ page }) => {
    const names = Object.entries(PROMISED).flatMap(([group, members]) => members.map((name) => `${group}-${name}`));
    const tokens = await page.locator('html').evaluate(
      (root, [wanted, chosen]) => {
        root.dataset.theme = chosen;
        return Object.fromEntries(
          wanted.map((name) => [name, getComputedStyle(root).getPropertyValue(`--wf-${name}`)]),
        );
      },
      [names, theme],
    );
    expect(names.filter((name) => !tokens[name])).toEqual([]);
    const pairs = [
      ...INKS.flatMap((ink) => SURFACES.map((surface) => [ink, surface])),
      ...MEANINGS.map((fill) => ['text-on-accent', fill]),
    ];
    const faint = pairs.filter((pair) => {
      const [a, b] = pair.map((name) => luminance(tokens[`color-${name}`]));
      return !(Math.max(a / b, b / a) >= 4.5);
    });
    expect(faint).toEqual([]);
  });
}

test('styles sit in a layer, leave other elements alone, and honour hidden and reduced motion', async ({
  page,
  show,
}) => {
  await show(`<style>wf-button { color: rgb(1, 2, 3) }</style><wf-button variant="filled">Go</wf-button><button>Native</button>
    <wf-panel hidden>Gone</wf-panel><wf-spinner></wf-spinner><wf-skeleton></wf-skeleton><wf-progress></wf-progress>`);
  await expect(page.locator('wf-button')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.getByText('Native')).toHaveCSS('border-radius', '0px');
  await expect(page.getByText('Gone')).toBeHidden();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});
