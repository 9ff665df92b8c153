export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

/** A database's location without its password, or the query that may hold one. */
export function displayLocation(location: string): string {
  if (!isPostgresUrl(location)) return location;
  const url = URL.parse(location);
  // An unescaped "/", "?" or "#" in a password pushes the rest of it, and the "@", out of the authority.
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes('@')) return 'postgres://…';
  return `${url.protocol}//${url.username && `${url.username}@`}${url.host}${url.pathname}`;
}
