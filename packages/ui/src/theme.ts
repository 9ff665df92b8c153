/** The value of `data-theme` on `<html>`. */
export type Theme = 'dark' | 'light';

/** The page's theme. Like the stylesheet, it is dark unless `data-theme` says `light`. */
export function getTheme(): Theme {
  return document.documentElement.dataset.theme === 'light' ? 'light' : 'dark';
}

/** Calls the listener whenever the theme is set. Returns a function that stops. */
export function observeTheme(listener: (theme: Theme) => void): () => void {
  const observer = new MutationObserver(() => listener(getTheme()));
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}
