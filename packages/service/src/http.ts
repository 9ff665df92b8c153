import type { IncomingMessage, ServerResponse } from 'node:http';

/** Middleware for Express 4 and 5, Connect, or a plain `node:http` server. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void;

/** What Express adds to a request. */
export type RoutedRequest = IncomingMessage & { baseUrl?: string; route?: { stack?: { handle: unknown }[] } };

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.statusCode = status;
  response.setHeader('Content-Type', 'application/json; charset=utf-8');
  response.setHeader('Cache-Control', 'no-cache');
  response.end(JSON.stringify(body));
}

export function isRead({ method }: IncomingMessage): boolean {
  return method === 'GET' || method === 'HEAD';
}

/**
 * The still-encoded path below `prefix`, or undefined if the request is for somewhere else. The answer is the same
 * whether the middleware is mounted beside the prefix or on it.
 */
export function pathBelow(request: RoutedRequest, prefix: string): string | undefined {
  const [path = ''] = (request.url ?? '').split('?', 1);
  if (request.baseUrl?.endsWith(prefix)) return path;
  return `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length) || '/' : undefined;
}

/** `app.use(health)` for `app.use(health())` would leave every request hanging, so it is made to mean the same. */
export function callOptional<Argument>(
  create: (argument?: Argument) => Middleware,
): ((argument?: Argument) => Middleware) & Middleware {
  let standard: Middleware | undefined;
  return ((...args: [Argument?] | Parameters<Middleware>) => {
    if (args.length !== 3) return create(args[0]);
    standard ??= create();
    return standard(...args);
  }) as ((argument?: Argument) => Middleware) & Middleware;
}
