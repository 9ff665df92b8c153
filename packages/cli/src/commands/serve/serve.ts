import { isDeepStrictEqual } from 'node:util';
import { createLogger, type Logger } from '@workfort/server';
import { type Config, findConfigFile, formatProblem, loadConfig, watchConfig } from '@workfort/server/config';
import type { ConfigFlags } from '../../options.ts';
import { startRuntime } from '../../runtime.ts';
import { untilStopped } from '../../signals.ts';

const NEEDS_RESTART = { listen: 'listen', database: 'database', metricsListen: 'metrics_listen' } as const;

/** An edited config, with the settings that only a restart can change put back. */
function keepFixedSettings(edited: Config, started: Config, log: Logger): Config {
  for (const [setting, key] of Object.entries(NEEDS_RESTART) as [keyof Config, string][]) {
    if (!isDeepStrictEqual(edited[setting], started[setting])) log.warn(`the change to ${key} needs a restart`);
  }
  const { listen, database, stateDir, metricsListen } = started;
  return { ...edited, listen, database, stateDir, metricsListen };
}

export async function serve(flags: ConfigFlags & { listen?: string }): Promise<void> {
  const stopped = untilStopped();
  const file = findConfigFile(flags.config);
  const overrides = { listen: flags.listen, database: flags.database };
  const { config, warnings } = loadConfig(file, overrides);
  const log = createLogger();

  // The links are secrets meant for whoever started us, so they go to stdout and never to the log.
  const setupLines: string[] = [];
  let printSetup = (line: string): unknown => setupLines.push(line);
  const runtime = await startRuntime({
    config,
    log,
    onSetupLink: (fort, link) => printSetup(`Fort "${fort}" has no users yet. Create its first admin at ${link}`),
  });
  for (const warning of warnings()) log.warn(formatProblem(warning));
  console.log(`WorkFort is listening on ${runtime.url}`);
  for (const { name, url } of runtime.gateway.forts.values()) console.log(`  ${name}: ${url}/`);
  printSetup = console.log;
  for (const line of setupLines) printSetup(line);

  const watch = watchConfig(file, overrides, {
    current: config,
    onChange: (edited) =>
      void runtime.reload(keepFixedSettings(edited, config, log)).then(() => log.info('config reloaded')),
    onError: ({ message }) => log.error({ problem: message }, 'the config is invalid, so the last good one stays'),
  });
  process.on('SIGHUP', watch.reload);

  await stopped;
  log.info('draining');
  watch();
  await runtime.close();
  log.info('stopped');
  // Flushes the log, and does not wait for a probe or look-up that some peer is keeping open.
  process.exit(0);
}
