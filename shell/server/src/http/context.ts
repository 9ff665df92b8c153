import type { IncomingMessage } from 'node:http';
import { FortError } from '@workfort/contract';
import { json, type RequestHandler } from 'express';
import type { z } from 'zod';
import type { Fort } from '../forts/fort.ts';
import { LIMITS } from '../limits.ts';
import type { Caller } from '../sessions/caller.ts';
import { OWN_RESPONSE_HEADERS } from './page-headers.ts';
import type { Visit } from './visit.ts';

const visits = new WeakMap<IncomingMessage, Visit>();

/** Readies a request for the BFF's own Express routes. */
export function attachVisit(visit: Visit): void {
  const { req, res, target } = visit;
  visits.set(req, visit);
  req.url = target.path + target.query;
  Object.assign(visit.headers, OWN_RESPONSE_HEADERS);
  for (const [name, value] of Object.entries(visit.headers)) if (value !== undefined) res.setHeader(name, value);
  if (req.headers.expect && req.httpVersion === '1.1') res.writeContinue();
  if (req.headers['content-length'] || req.headers['transfer-encoding']) {
    const timer = setTimeout(() => req.complete || req.socket.destroy(), LIMITS.ownBodyMs).unref();
    req.once('close', () => clearTimeout(timer));
  }
}

/** The visit of any request that reached Express. */
export function visitOf(req: IncomingMessage): Visit {
  const visit = visits.get(req);
  if (!visit) throw new Error('This request did not come through dispatch.');
  return visit;
}

/** The visit and fort of a request under `/forts/{f}`. */
export function fortContext(req: IncomingMessage): { visit: Visit; fort: Fort } {
  const visit = visitOf(req);
  if (!visit.fort) throw new FortError('not_found', 'There is no such fort.');
  return { visit, fort: visit.fort };
}

/** The same with the caller, for routes under `/forts/{f}/_`, where origin and session are already checked. */
export function callerContext(req: IncomingMessage): { visit: Visit; fort: Fort; caller: Caller } {
  const { visit, fort } = fortContext(req);
  if (!visit.caller) throw new Error('This route is not behind the session check.');
  return { visit, fort, caller: visit.caller };
}

/** Reads a JSON body of limited size into `req.body`, whatever content type a script sent it with. */
export const jsonBody: RequestHandler = json({ limit: LIMITS.jsonBodyBytes, type: () => true });

/** Checks a body or query against a schema. A failure is a 400 that says what is wrong with each field. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input ?? {});
  if (result.success) return result.data;
  const fields: Record<string, string> = {};
  for (const { path, message } of result.error.issues) fields[path.join('.') || 'body'] ??= message;
  const summary = Object.entries(fields).map(([field, message]) => `${field}: ${message}`);
  throw new FortError('invalid', summary.join('; '), { fields });
}
