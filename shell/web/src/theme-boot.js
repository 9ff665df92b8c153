// A classic, blocking script: the theme is set before the first paint, with no inline script.
// It also keeps the theme in step with the system and with other tabs.
{
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    let chosen;
    try {
      chosen = localStorage.getItem('wf-theme');
    } catch {}
    const fallback = system.matches ? 'dark' : 'light';
    document.documentElement.dataset.theme = chosen === 'dark' || chosen === 'light' ? chosen : fallback;
  };
  apply();
  system.addEventListener('change', apply);
  addEventListener('storage', apply);
}
