// Lists what the hooks are listening to, so that a test can see them let go.
import { getAuthClient } from '@workfort/auth';

const held = new Map<unknown, string>();

function spy(target: object, method: string, note: (self: unknown, args: unknown[]) => void): void {
  const original = Reflect.get(target, method);
  Reflect.set(target, method, function (this: unknown, ...args: unknown[]) {
    note(this, args);
    return original.apply(this, args);
  });
}

spy(getAuthClient(), 'on', (_, [, listener]) => held.set(listener, 'auth'));
spy(getAuthClient(), 'off', (_, [, listener]) => held.delete(listener));
spy(window, 'addEventListener', (_, [type, listener]) => type === 'mousemove' && held.set(listener, 'idle'));
spy(window, 'removeEventListener', (_, [type, listener]) => type === 'mousemove' && held.delete(listener));
spy(
  MutationObserver.prototype,
  'observe',
  (self, [node]) => node === document.documentElement && held.set(self, 'theme'),
);
spy(MutationObserver.prototype, 'disconnect', (self) => held.delete(self));

Object.assign(window, { subscriptions: () => [...held.values()].sort() });
