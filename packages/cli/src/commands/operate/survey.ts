import { FortError } from '@workfort/contract';
import { type Config, type FortConfig, formatListenAddress, type ListenAddress } from '@workfort/server/config';
import { type ServiceReport, surveyServices } from '@workfort/server/diagnostics';
import { type FortStore, openDatabase } from '@workfort/store';
import { type FortReport, inspectFort, SCHEMA_VERSION } from '@workfort/store/maintenance';
import type { ConfigFlags } from '../../options.ts';

export interface SurveyFlags extends ConfigFlags {
  listen?: string;
  json?: boolean;
}

export interface FortSurvey {
  fort: FortConfig;
  /** Absent if the fort has no database yet, or it cannot be read. */
  database?: FortReport;
  /** Why it cannot be read. */
  problem?: string;
  /** Open only where that needed no migration. */
  store?: FortStore;
  services: ServiceReport[];
}

const ANY_ADDRESS: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** How this machine reaches a listener of its own. */
export function localOrigin({ host, port }: ListenAddress): string {
  return `http://${formatListenAddress({ host: ANY_ADDRESS[host] ?? host, port })}`;
}

/** Looks at each fort's database and services, creating and migrating nothing, and lends the result to `work`. */
export async function withSurvey<T>(config: Config, work: (forts: FortSurvey[]) => Promise<T>): Promise<T> {
  const surveys: FortSurvey[] = config.forts.map((fort) => ({ fort, services: [] }));
  const opening = openDatabase(config.database);
  try {
    for (const survey of surveys) {
      try {
        const database = await opening;
        survey.database = await inspectFort(config.database, survey.fort.name);
        if (survey.database?.schemaVersion === SCHEMA_VERSION) survey.store = await database.openFort(survey.fort.name);
      } catch (error) {
        if (!(error instanceof FortError)) throw error;
        survey.problem = error.message;
      }
    }
    await Promise.all(
      surveys.map(async (survey) => {
        survey.services = await surveyServices(survey.fort, survey.store);
      }),
    );
    return await work(surveys);
  } finally {
    await (await opening.catch(() => undefined))?.close();
  }
}
