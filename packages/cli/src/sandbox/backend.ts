import { spawn } from 'node:child_process';
import { connect } from 'node:net';
import { Child, OWN_GROUP } from './child.ts';
import { freePort, LOOPBACK } from './ports.ts';

export interface BackendOptions {
  /** A shell command that starts a server on the port in `PORT`. */
  command: string;
  cwd?: string;
  /** The fort's address with no trailing slash, such as `http://localhost:16100/forts/test`. */
  issuer: string;
  /** The service's name. */
  audience: string;
  env?: Record<string, string>;
  /** Hears what the backend prints, as it prints it. */
  onOutput?: (text: string) => void;
}

export interface Backend {
  url: string;
  /** Starts it again after `stop`, on the same port. */
  start(): Promise<void>;
  stop(): Promise<void>;
  /** The last megabyte that it printed. */
  logs(): string;
}

function accepts(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK);
    socket.once('error', () => resolve(false));
    socket.once('connect', () => {
      socket.destroy();
      resolve(true);
    });
  });
}

/** Runs a backend on a free port, with the variables that its verifier reads, and waits until it listens. */
export async function startBackend(options: BackendOptions): Promise<Backend> {
  const { command, cwd, issuer, audience } = options;
  const port = await freePort();
  const env = {
    ...process.env,
    HOST: LOOPBACK,
    PORT: String(port),
    WORKFORT_ISSUER: issuer,
    WORKFORT_AUDIENCE: audience,
    WORKFORT_JWKS_URL: `${issuer}/.well-known/jwks.json`,
    ...options.env,
  };
  let logs = '';
  let child: Child | undefined;

  async function stop(): Promise<void> {
    await child?.stop();
  }

  async function start(): Promise<void> {
    await stop();
    child = new Child(
      spawn(command, { ...OWN_GROUP, shell: true, cwd, env, stdio: ['ignore', 'pipe', 'pipe'] }),
      (text) => {
        logs = (logs + text).slice(-1_000_000);
        options.onOutput?.(text);
      },
    );
    await child.until(() => accepts(port), `The backend (\`${command}\`, which must listen on $PORT)`);
  }

  await start();
  return { url: `http://${LOOPBACK}:${port}`, start, stop, logs: () => logs };
}
