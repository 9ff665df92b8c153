/** The keyed rows at each press of Next: reordered, emptied and refilled. */
export const STEPS: string[][] = [['a', 'b', 'c'], ['c', 'a', 'd'], [], ['e']];

export const COLUMNS = [{ key: 'id', label: 'Row' }];

export const IDLE_MS = 60_000;

export function crash(): never {
  throw new Error('Render failed on purpose');
}

export function manifestOf(name: string) {
  return { name, label: name, route: `/${name}` };
}
