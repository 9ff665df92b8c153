import type { Config } from '@workfort/server/config';
import { findFault, SCHEMA_VERSION } from '@workfort/store/maintenance';
import { type Finding, findingsOf } from '../../../findings.ts';
import type { FortSurvey } from '../survey.ts';

const report = findingsOf('database');

async function checkFort(config: Config, survey: FortSurvey): Promise<Finding> {
  const { fort, database } = survey;
  const fault = await findFault(config.database, fort.name);
  if (fault) {
    survey.store = undefined;
    return report.fail(fault.problem, fault.fix);
  }
  if (!database?.schemaVersion) return report.pass(`Fort "${fort.name}" has none yet; the first start makes it.`);
  const has = `${database.location} has schema version ${database.schemaVersion}`;
  if (database.schemaVersion > SCHEMA_VERSION) {
    return report.fail(`${has}, from a newer release than this one.`, 'Upgrade WorkFort.');
  }
  if (database.schemaVersion < SCHEMA_VERSION) {
    return report.warn(`${has}; the next start migrates it to ${SCHEMA_VERSION}.`, 'Run `workfort backup` first.');
  }
  return report.pass(`${has}, and is sound.`);
}

/** Takes the store away from a fort whose database is at fault, so that later checks do not trip over it. */
export async function checkDatabase(config: Config, forts: FortSurvey[]): Promise<Finding[]> {
  // A server that is down fails every fort in the same words, which end with the advice.
  const findings = [...new Set(forts.flatMap(({ problem }) => problem ?? []))].map((problem) => {
    const end = problem.lastIndexOf('). ') + 2;
    return report.fail(problem.slice(0, end), problem.slice(end + 1));
  });
  for (const fort of forts) if (!fort.problem) findings.push(await checkFort(config, fort));
  return findings;
}
