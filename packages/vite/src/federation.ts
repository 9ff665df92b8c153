import { federation } from '@module-federation/vite';
import type { ConfigEnv, Plugin } from 'vite';

const isVitest = ({ command, mode }: ConfigEnv): boolean => command === 'serve' && mode === 'test';

/**
 * The federation plugins, which stand aside in Vitest alone. Left to themselves they vanish wherever `NODE_ENV` is
 * `test` or a test runner started the process, and a build made there has no entry.
 */
export function federationPlugins(options: Parameters<typeof federation>[0]): Plugin[] {
  process.env.MFE_VITE_NO_TEST_ENV_CHECK = 'true';
  return (federation(options) as Plugin[]).map((plugin) => {
    const { apply } = plugin;
    plugin.apply = (config, env) =>
      !isVitest(env) && (typeof apply === 'function' ? apply(config, env) : (apply ?? env.command) === env.command);
    return plugin;
  });
}
