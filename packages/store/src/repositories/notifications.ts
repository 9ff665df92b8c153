import type { NotificationInput, NotificationsResponse, StoredNotification } from '@workfort/contract';
import { sql } from 'kysely';
import { Repository } from '../scope.ts';
import type { Tables } from '../tables.ts';
import { batches, now, sortableId } from '../values.ts';

const KEPT_PER_USER = 200;

export interface Delivery {
  notification: StoredNotification;
  recipients: { userId: string; muted: boolean }[];
}

function toNotification({ body, route, ...row }: Tables['notification'], read = false): StoredNotification {
  return { ...row, ...(body !== null && { body }), ...(route !== null && { route }), read };
}

/** A notification is stored once, however many users get it. */
export class Notifications extends Repository {
  create(service: string, input: NotificationInput, userIds: string[]): Promise<StoredNotification> {
    return this.scope.write(async ({ db, emit }) => {
      const { title, urgency, body = null, route = null } = input;
      const row = { id: sortableId(), service, title, body, urgency, route, createdAt: now() };
      await db.insertInto('notification').values(row).execute();
      for (const batch of batches([...new Set(userIds)])) {
        const deliveries = batch.map((userId) => ({ userId, notificationId: row.id }));
        await db.insertInto('delivery').values(deliveries).execute();
      }
      emit({ type: 'notification', id: row.id });
      return toNotification(row);
    });
  }

  /** What a `notification` event refers to. */
  async delivery(id: string): Promise<Delivery | undefined> {
    const row = await this.db.selectFrom('notification').selectAll().where('id', '=', id).executeTakeFirst();
    if (!row) return undefined;
    const users = await this.db
      .selectFrom('delivery')
      .leftJoin('mute', (join) => join.onRef('mute.userId', '=', 'delivery.userId').on('service', '=', row.service))
      .select(['delivery.userId', 'service'])
      .where('notificationId', '=', id)
      .execute();
    const recipients = users.map(({ userId, service }) => ({ userId, muted: service !== null }));
    return { notification: toNotification(row), recipients };
  }

  async list(userId: string): Promise<NotificationsResponse> {
    const rows = await this.db
      .selectFrom('delivery')
      .innerJoin('notification', 'notification.id', 'notificationId')
      .selectAll('notification')
      .select('read')
      .where('userId', '=', userId)
      .orderBy('notificationId', 'desc')
      .limit(KEPT_PER_USER)
      .execute();
    const mutes = await this.db
      .selectFrom('mute')
      .selectAll()
      .where('userId', '=', userId)
      .orderBy('service')
      .execute();
    const muted = mutes.map(({ service }) => service);
    return {
      notifications: rows.map(({ read, ...row }) => toNotification(row, read)),
      unread: rows.filter(({ read, service }) => !read && !muted.includes(service)).length,
      muted,
    };
  }

  /** All of the user's, unless `ids` is given. */
  markRead(userId: string, ids?: string[]): Promise<void> {
    return this.scope.write(async ({ db, emit }) => {
      const all = db.updateTable('delivery').set({ read: true }).where('userId', '=', userId);
      if (!ids) await all.execute();
      for (const batch of batches(ids ?? [])) await all.where('notificationId', 'in', batch).execute();
      emit({ type: 'notifications-changed', userId });
    });
  }

  /** Takes a notification out of one user's list. */
  dismiss(userId: string, id: string): Promise<void> {
    return this.scope.write(async ({ db, emit }) => {
      await db.deleteFrom('delivery').where('userId', '=', userId).where('notificationId', '=', id).execute();
      emit({ type: 'notifications-changed', userId });
    });
  }

  setMuted(userId: string, service: string, muted: boolean): Promise<void> {
    return this.scope.write(async ({ db, emit }) => {
      await db.deleteFrom('mute').where('userId', '=', userId).where('service', '=', service).execute();
      if (muted) await db.insertInto('mute').values({ userId, service }).execute();
      emit({ type: 'notifications-changed', userId });
    });
  }

  /** Deletes what `list` no longer shows. */
  async sweep(): Promise<void> {
    const crowded = this.db.selectFrom('delivery').select('userId').groupBy('userId');
    for (const { userId } of await crowded.having(sql`count(*)`, '>', KEPT_PER_USER).execute()) {
      const theirs = this.db.selectFrom('delivery').select('notificationId').where('userId', '=', userId);
      const newestSurplus = theirs.orderBy('notificationId', 'desc').limit(1).offset(KEPT_PER_USER);
      await this.db
        .deleteFrom('delivery')
        .where('userId', '=', userId)
        .where('notificationId', '<=', newestSurplus)
        .execute();
    }
    await this.db
      .deleteFrom('notification')
      .where(({ not, exists, selectFrom }) =>
        not(exists(selectFrom('delivery').select('userId').whereRef('notificationId', '=', 'notification.id'))),
      )
      .execute();
  }
}
