import {
  type IdleOptions,
  type Permissions,
  permissionActions,
  type Source,
  themeSource,
  userSource,
  watchIdle,
} from '@workfort/adapter-core';
import type { User } from '@workfort/auth';
import type { Theme } from '@workfort/ui';
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';

export function useSource<T>({ subscribe, get }: Source<T>): T {
  return useSyncExternalStore(subscribe, get);
}

/** Who is signed in. */
export function useAuth(): { user: User | null; isAuthenticated: boolean } {
  const user = useSource(userSource);
  return { user, isAuthenticated: user !== null };
}

/** The page's theme. */
export function useTheme(): Theme {
  return useSource(themeSource);
}

/** A list of permissions. `update` keeps its identity, so it is safe among an effect's dependencies. */
export function usePermissions(initial: Iterable<string> = []): Permissions<readonly string[]> {
  const [permissions, setPermissions] = useState<readonly string[]>(() => [...initial]);
  const actions = useMemo(() => permissionActions(() => permissions, setPermissions), [permissions]);
  const [update] = useState(() => actions.update);
  return { permissions, can: actions.can, update };
}

/** Tells when the user goes idle and comes back, for as long as the component lives. */
export function useIdleDetection(options: IdleOptions): void {
  const latest = useRef(options);
  useEffect(() => {
    latest.current = options;
  });
  const { timeout } = options;
  useEffect(
    () => watchIdle({ timeout, onActive: () => latest.current.onActive?.(), onIdle: () => latest.current.onIdle?.() }),
    [timeout],
  );
}
