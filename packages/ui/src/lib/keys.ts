/** The item that an arrow, Home or End key leads to from `current`, wrapping at the ends. Claims the key if it does. */
export function itemForKey<T>(
  event: KeyboardEvent,
  items: T[],
  current: T | undefined,
  [back, forward] = ['ArrowUp', 'ArrowDown'],
): T | undefined {
  const at = items.indexOf(current as T);
  const targets = { [back]: Math.max(at, 0) - 1, [forward]: (at + 1) % items.length, Home: 0, End: -1 };
  const index = targets[event.key];
  if (index === undefined || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  return items.at(index);
}

/** Makes Enter and Space click the element at the moments when they would click a native button. */
export function clickOnKeys(element: HTMLElement): void {
  let spaceIsDown = false;
  element.addEventListener('keydown', (event) => {
    if (event.target !== element || event.defaultPrevented || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    if (event.key === ' ') spaceIsDown = true;
    else element.click();
  });
  element.addEventListener('keyup', (event) => {
    if (event.key === ' ' && spaceIsDown) element.click();
    spaceIsDown = false;
  });
}
