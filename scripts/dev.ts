// `npm run dev`: the demo, with the shell from Vite's dev server. Vite answers for the shell's sources and passes the
// rest to the real BFF, so the product itself needs no development mode.
import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createServer, type Plugin } from 'vite';
import { root } from './workspace.ts';

const BASE = '/_shell/';
const BOOT_DATA = /<script type="application\/json" id="wf-boot">.*?<\/script>/s;

/** Starts `workfort demo` on a free port, and gives what it prints once it listens. */
function startDemo(flags: string[]): Promise<string> {
  const args = [join(root, 'bin/workfort.js'), 'demo', '--listen', '127.0.0.1:0', ...flags];
  // The demo stops when this channel closes, however we end.
  const demo = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
  demo.on('exit', (code) => process.exit(code ?? 1));
  return new Promise((resolve) => demo.stdout?.once('data', (welcome) => resolve(String(welcome))));
}

/** Answers for each of the BFF's pages with index.html, under that page's own boot data, status and headers. */
function pagesOf(bff: string, template: string): Plugin {
  return {
    name: 'workfort:pages',
    configureServer(server) {
      server.middlewares.use(async ({ method, url = '/', headers: { accept, cookie = '' } }, response, next) => {
        if (method !== 'GET' || !accept?.includes('text/html') || /^\/forts\/[^/]+\/(api|_)\//.test(url)) return next();
        try {
          const page = await fetch(bff + url, { headers: { accept, cookie }, redirect: 'manual' });
          const [boot] = BOOT_DATA.exec(await page.text()) ?? [];
          if (!boot) return next();
          const html = await server.transformIndexHtml('/index.html', await readFile(template, 'utf8'));
          // Vite adds its base to the scripts that it bundles, and the blocking theme script is not one of them.
          const based = html.replace('src="/src/', `src="${BASE}src/`);
          response.setHeaders(page.headers).removeHeader('content-length');
          response.writeHead(page.status).end(based.replace('</head>', () => `${boot}</head>`));
        } catch (error) {
          next(error);
        }
      });
    },
  };
}

const { values } = parseArgs({ options: { port: { type: 'string', default: '16100' }, database: { type: 'string' } } });
const welcome = await startDemo(values.database ? ['--database', values.database] : []);
const [bff = ''] = /http:\/\/localhost:\d+/.exec(welcome) ?? [];
const web = join(root, 'shell/web');

const vite = await createServer({
  root: web,
  base: BASE,
  appType: 'custom',
  clearScreen: false,
  plugins: [pagesOf(bff, join(web, 'index.html'))],
  server: {
    host: '127.0.0.1',
    port: Number(values.port),
    strictPort: true,
    cors: false,
    // The BFF names chunks of the built shell, in assets/, for the page to preload.
    proxy: { [`^(?!${BASE}(?!assets/))`]: { target: bff, ws: true } },
  },
});
await vite.listen();
console.log(welcome.replace(bff, `http://localhost:${vite.config.server.port}`));
console.log('Saving a file in shell/web updates the page.');
