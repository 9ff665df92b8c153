/** A service's address, taken apart once so that requests need not parse it. */
export interface Upstream {
  /** With no trailing slash. */
  url: string;
  origin: string;
  /** For the Host header. */
  host: string;
  /** Empty, or a path with no trailing slash. */
  basePath: string;
  /** In the form that the proxy library takes. */
  target: { protocol: string; hostname: string; port: number };
}

export function parseUpstream(address: string): Upstream {
  const { protocol, origin, host, hostname, port, pathname } = new URL(address);
  const basePath = pathname.replace(/\/+$/, '');
  return {
    url: origin + basePath,
    origin,
    host,
    basePath,
    target: {
      protocol,
      hostname: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port) || (protocol === 'https:' ? 443 : 80),
    },
  };
}
