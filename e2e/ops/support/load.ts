import { expect } from 'vitest';

/**
 * Calls `step(n)` back to back in each of several lanes. `outcomes` collects what each call returns, or the code of
 * what it throws.
 */
export function startLoad(lanes, step) {
  const outcomes = [];
  let running = true;
  let calls = 0;
  const finished = Array.from({ length: lanes }, async () => {
    while (running) outcomes.push(await step(++calls).catch((error) => error.cause?.code ?? error.code ?? error));
  });
  return {
    outcomes,
    /** Waits until this outcome has come `times` more times. */
    async until(outcome, times = 1) {
      const from = outcomes.length;
      const count = () => outcomes.slice(from).filter((each) => each === outcome).length;
      await expect.poll(count, { timeout: 20_000 }).toBeGreaterThanOrEqual(times);
    },
    async stop() {
      running = false;
      await Promise.all(finished);
    },
  };
}

/** Renames a user 1, 2, 3… without pause, and remembers the last rename that was acknowledged. */
export function startWrites(user) {
  let acknowledged = 0;
  const load = startLoad(1, async (n) => {
    const { status } = await user.send('/api/auth/v1/update-user', { body: { name: `${n}` } });
    if (status === 200) acknowledged = n;
    return status;
  });
  return {
    ...load,
    async expectNoneLost() {
      const { json } = await user.send('/api/session');
      expect(Number(json.user.name)).toBeGreaterThanOrEqual(acknowledged);
    },
  };
}
