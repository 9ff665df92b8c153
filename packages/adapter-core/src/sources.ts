import { getAuthClient, type User } from '@workfort/auth';
import { getTheme, observeTheme, type Theme } from '@workfort/ui';

/** A value that changes, in the shape that every framework can subscribe to. */
export interface Source<T> {
  get(): T;
  /** Returns a function that unsubscribes. */
  subscribe(onChange: () => void): () => void;
}

export const userSource: Source<User | null> = {
  get: () => getAuthClient().getUser(),
  subscribe(onChange) {
    const client = getAuthClient();
    client.on('change', onChange);
    return () => client.off('change', onChange);
  },
};

export const themeSource: Source<Theme> = {
  get: () => getTheme(),
  subscribe: (onChange) => observeTheme(onChange),
};

/** What a remote lets the user do. It shapes the interface only: the service must check each request itself. */
export interface Permissions<List> {
  permissions: List;
  can(permission: string): boolean;
  /** Replaces the whole list. */
  update(permissions: Iterable<string>): void;
}

/** `can` and `update`, over a list that the framework holds. */
export function permissionActions(
  read: () => readonly string[],
  write: (permissions: readonly string[]) => void,
): Omit<Permissions<never>, 'permissions'> {
  return { can: (permission) => read().includes(permission), update: (permissions) => write([...permissions]) };
}
