import { Keyring } from '@workfort/server/tokens';
import { type FortFlags, withFort } from '../../open-fort.ts';
import { ensureSecret } from '../../secret.ts';

export function rotateKeys({ now, ...flags }: FortFlags & { now?: boolean }): Promise<void> {
  return withFort(flags, async ({ config, fort, store }) => {
    const kid = await new Keyring(store, fort.name, await ensureSecret(config)).rotate({ now });
    const detail = now ? 'every key replaced' : undefined;
    await store.audit.record({ action: 'keys.rotate', actor: 'cli', target: kid, detail });
    const earlier = now ? 'No earlier key is published any more.' : 'The previous key stays published for 61 minutes.';
    console.log(`Fort ${fort.name} now signs with key ${kid}. ${earlier}`);
  });
}
