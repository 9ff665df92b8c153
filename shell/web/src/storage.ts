// Browsers may refuse storage outright, and nothing kept here is worth failing for.

export function remember(area: 'localStorage' | 'sessionStorage', key: string, value?: string): void {
  try {
    if (value === undefined) window[area].removeItem(key);
    else window[area].setItem(key, value);
  } catch {}
}

export function recall(area: 'localStorage' | 'sessionStorage', key: string): string | undefined {
  try {
    return window[area].getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}
