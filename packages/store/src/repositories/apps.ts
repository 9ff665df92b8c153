import { notFound, taken } from '../errors.ts';
import { count } from '../paging.ts';
import { Repository, type Write } from '../scope.ts';
import { now } from '../values.ts';

export interface RoleMapping {
  groupId: string;
  role: string;
}

/** A service that an admin registered. */
export interface AppInput {
  name: string;
  /** Kept as JSON. The caller has validated them. */
  settings: Record<string, unknown>;
  /** First match wins. Absent means that everyone signed in has a role; empty means that nobody has. */
  roles?: RoleMapping[];
}

export interface StoredApp extends AppInput {
  /** `group` is the group's present name. */
  roles?: (RoleMapping & { group: string })[];
  createdAt: string;
  updatedAt: string;
}

export class Apps extends Repository {
  /** Oldest first. */
  async list(): Promise<StoredApp[]> {
    // One statement, so that an app is never seen with the mappings of another moment.
    const rows = await this.db
      .selectFrom('app')
      .leftJoin('roleMapping', 'roleMapping.app', 'app.name')
      .leftJoin('group', 'group.id', 'roleMapping.groupId')
      .selectAll('app')
      .select(['groupId', 'group.name as group', 'role'])
      .orderBy('app.createdAt')
      .orderBy('app.name')
      .orderBy('position')
      .execute();
    const apps = new Map<string, StoredApp>();
    for (const { groupId, group, role, restricted, settings, ...row } of rows) {
      const app: StoredApp = apps.get(row.name) ?? {
        ...row,
        settings: JSON.parse(settings),
        ...(restricted && { roles: [] }),
      };
      if (groupId !== null && group !== null && role !== null) app.roles?.push({ groupId, group, role });
      apps.set(row.name, app);
    }
    return [...apps.values()];
  }

  async get(name: string): Promise<StoredApp | undefined> {
    return (await this.list()).find((app) => app.name === name);
  }

  create(app: AppInput): Promise<void> {
    return this.scope.write(async (tx) => {
      const created = await tx.db
        .insertInto('app')
        .values({ ...columns(app), createdAt: now() })
        .onConflict((conflict) => conflict.doNothing())
        .returning('name')
        .executeTakeFirst();
      if (!created) throw taken('name', `There is already an app named "${app.name}".`);
      await replaceRoles(tx, app);
    });
  }

  /** Replaces its settings and mappings. */
  update(app: AppInput): Promise<void> {
    return this.scope.write(async (tx) => {
      const query = tx.db.updateTable('app').set(columns(app)).where('name', '=', app.name);
      if (!(await query.returning('name').executeTakeFirst())) throw notFound('app');
      await replaceRoles(tx, app);
    });
  }

  remove(name: string): Promise<void> {
    return this.scope.write(async ({ db, emit }) => {
      const removed = await db.deleteFrom('app').where('name', '=', name).returning('name').executeTakeFirst();
      if (!removed) throw notFound('app');
      emit({ type: 'apps-changed' });
    });
  }
}

function columns(app: AppInput): { name: string; settings: string; restricted: boolean; updatedAt: string } {
  return { name: app.name, settings: JSON.stringify(app.settings), restricted: !!app.roles, updatedAt: now() };
}

async function replaceRoles({ db, emit }: Write, { name, roles = [] }: AppInput): Promise<void> {
  await db.deleteFrom('roleMapping').where('app', '=', name).execute();
  for (const [position, { groupId, role }] of roles.entries()) {
    if ((await count(db.selectFrom('group').where('id', '=', groupId))) === 0) throw notFound('group');
    await db.insertInto('roleMapping').values({ app: name, position, groupId, role }).execute();
  }
  emit({ type: 'apps-changed' });
}
