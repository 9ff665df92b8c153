import { type Config, formatListenAddress } from '@workfort/server/config';
import { portProblem, type ServerAnswer } from '@workfort/server/diagnostics';
import { type Finding, findingsOf } from '../../../findings.ts';
import { version } from '../../../paths.ts';
import { isLoopback } from './public-url.ts';

const report = findingsOf('port');

function checkRunning(address: string, server: ServerAnswer & { running: true }): Finding {
  if (!server.ready) {
    return report.warn(`WorkFort is running at ${address}, but is not ready.`, 'If this lasts, read its log.');
  }
  if (server.version !== version) {
    return report.warn(`WorkFort ${server.version} is running at ${address}, and this is ${version}.`, 'Restart it.');
  }
  return report.pass(`WorkFort is running at ${address}.`);
}

export async function checkPorts({ listen, metricsListen }: Config, server: ServerAnswer): Promise<Finding[]> {
  const findings = server.running ? [checkRunning(formatListenAddress(listen), server)] : [];
  for (const [key, address] of Object.entries(server.running ? {} : { listen, metrics_listen: metricsListen })) {
    if (!address) continue;
    const problem = await portProblem(address, key);
    findings.push(
      problem
        ? report.fail(problem, `Free it (\`ss -ltnp 'sport = :${address.port}'\` names its holder), or change ${key}.`)
        : report.pass(`${formatListenAddress(address)} is free for ${key}.`),
    );
  }
  if (metricsListen && !isLoopback(metricsListen.host)) {
    findings.push(
      report.warn(
        `Whoever reaches ${formatListenAddress(metricsListen)} can read the metrics, with no sign-in.`,
        'Keep metrics_listen on loopback or a private network.',
      ),
    );
  }
  return findings;
}
