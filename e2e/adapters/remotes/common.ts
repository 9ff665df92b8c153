import './subscriptions.ts';

declare const SERVICE_NAME: string;

/** The keyed rows at each press of Next: reordered, emptied and refilled. */
export const STEPS: string[][] = [['a', 'b', 'c'], ['c', 'a', 'd'], [], ['e']];

export const COLUMNS = [{ key: 'id', label: 'Row' }];

export const IDLE_MS = 100;

export function crash(): never {
  throw new Error('Render failed on purpose');
}

export const manifest = { name: SERVICE_NAME, label: SERVICE_NAME, route: `/${SERVICE_NAME}` };
