import { once } from 'node:events';
import type { Server } from 'node:http';
import { join } from 'node:path';
import { frontend } from '@workfort/service';
import express, { type RequestHandler } from 'express';
import { freePort } from 'workfort/testing';

export function builtRemote(build: string): string {
  return join(import.meta.dirname, '../remotes/dist', build);
}

/** A real HTTP service that a test can stop, redeploy, or make misbehave. */
export class SampleService {
  /** Sees each request first. */
  fault: RequestHandler | undefined;
  url = '';
  #handler: RequestHandler;
  readonly #original: RequestHandler;
  #server: Server | undefined;

  constructor(handler: RequestHandler) {
    this.#handler = this.#original = handler;
  }

  async start(): Promise<this> {
    this.url ||= `http://127.0.0.1:${await freePort()}`;
    this.#server = express()
      .use((req, res, next) => (this.fault ? this.fault(req, res, next) : next()))
      .use((req, res, next) => this.#handler(req, res, next))
      .get('/items', (_req, res) => void res.json([]))
      .listen(Number(new URL(this.url).port), '127.0.0.1');
    await once(this.#server, 'listening');
    return this;
  }

  async stop(): Promise<void> {
    const server = this.#server;
    this.#server = undefined;
    if (!server) return;
    server.close().closeAllConnections();
    await once(server, 'close');
  }

  deploy(handler: RequestHandler): void {
    this.#handler = handler;
  }

  async reset(): Promise<void> {
    if (this.fault) await this.stop();
    this.fault = undefined;
    this.#handler = this.#original;
    if (!this.#server) await this.start();
  }
}

/** Serves one of the builds in e2e/remotes. */
export function remote(build: string): RequestHandler {
  const name = build.replace(/-\d$/, '');
  return frontend(builtRemote(build), { name, label: name.replace(/./, (c) => c.toUpperCase()), route: `/${name}` });
}

/** The service `odd`, whose container hands over this expression as its `./index`. */
export function handWritten(module: string): RequestHandler {
  const manifest = { name: 'odd', label: 'Odd', route: '/odd' };
  const entry = `const manifest = ${JSON.stringify(manifest)};
    export const init = () => {};
    export const get = async () => () => (${module});`;
  return express
    .Router()
    .get('/ui/health', (_req, res) => void res.json(manifest))
    .get('/ui/remoteEntry.js', (_req, res) => void res.type('js').set('cache-control', 'no-cache').send(entry));
}

/** A server-rendered app that believes it has its origin to itself. */
export function wiki(): RequestHandler {
  const page = (title: string): string => `<!doctype html><html lang="en"><title>${title}</title>
    <link rel="stylesheet" href="/static/wiki.css"><h1>${title}</h1><a href="/pages/rules?rev=2">Rules</a>
    <a href="/forts/alpha/tasks/7">Task 7</a> <a href="http://elsewhere.localhost/">Elsewhere</a>
    <form method="post" action="/save"><input name="text" aria-label="Text"><button>Save</button></form></html>`;
  return express
    .Router()
    .get('/health', (_req, res) => void res.end())
    .get('/static/wiki.css', (_req, res) => void res.type('css').send('h1 { color: rgb(0, 0, 128) }'))
    .get('/', (_req, res) => void res.send(page('Front page')))
    .get('/pages/:name', (req, res) => void res.send(page(`Page ${req.params.name}`)))
    .post('/save', express.urlencoded(), (req, res) => res.redirect(303, `/pages/${req.body.text}`));
}
