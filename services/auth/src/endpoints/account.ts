import * as field from '@workfort/contract/fields';
import { APIError, createAuthEndpoint, sessionMiddleware } from 'better-auth/api';
import * as z from 'zod';
import { createAccounts } from '../accounts.ts';
import type { AuthServiceOptions } from '../options.ts';
import { actedBy, type Endpoints } from './context.ts';

const PASSWORD_CHANGE = { currentPassword: z.string('Enter your current password.'), newPassword: field.password };

/**
 * better-auth's routes for one's own account, done through the store: that way they follow our rules, reach every
 * replica and are audited.
 */
export function accountEndpoints({ store }: AuthServiceOptions): Endpoints {
  const accounts = createAccounts(store);

  function change(
    path: string,
    action: string,
    apply: (session: { id: string; userId: string }, body: unknown) => Promise<unknown>,
  ): Endpoints[string] {
    return createAuthEndpoint(path, { method: 'POST', use: [sessionMiddleware] }, async (ctx) => {
      const { session, user } = ctx.context.session;
      await apply(session, ctx.body);
      await store.audit.record({ action, target: user.username, ...actedBy(ctx, user) });
      return { status: true };
    });
  }

  return {
    changePassword: change('/change-password', 'account.password', async ({ id, userId }, body) => {
      const { currentPassword, newPassword } = field.readFields(PASSWORD_CHANGE, body);
      if (!(await accounts.verifyPassword(userId, currentPassword))) {
        throw new APIError('BAD_REQUEST', { code: 'INVALID_PASSWORD', message: 'That is not your current password.' });
      }
      await accounts.setPassword(userId, newPassword, id);
    }),
    updateUser: change('/update-user', 'account.update', ({ userId }, body) => {
      const { name } = field.readFields({ name: field.name.min(1, 'Enter a name.') }, body);
      return store.users.update(userId, { name, displayName: name });
    }),
    revokeSessions: change('/revoke-sessions', 'session.revoke', ({ userId }) => store.sessions.revokeAll(userId)),
    revokeOtherSessions: change('/revoke-other-sessions', 'session.revoke', ({ id, userId }) =>
      store.sessions.revokeAll(userId, id),
    ),
  };
}
