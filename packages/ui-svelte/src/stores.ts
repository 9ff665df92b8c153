import { themeSource, userSource } from '@workfort/adapter-core';
import type { User } from '@workfort/auth';
import type { Theme } from '@workfort/ui';
import { derived, type Readable } from 'svelte/store';
import { storeOf } from './store-of.ts';

const user = storeOf(userSource);

/** Who is signed in. Each store listens only while it has subscribers. */
export const auth: { user: Readable<User | null>; isAuthenticated: Readable<boolean> } = {
  user,
  isAuthenticated: derived(user, (current) => current !== null),
};

/** The page's theme. */
export const theme: Readable<Theme> = storeOf(themeSource);
