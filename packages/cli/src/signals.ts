/**
 * Resolves on the first SIGINT or SIGTERM. Later ones are ignored, since a terminal and the launcher both send theirs,
 * and stopping is bounded anyway. Call it before starting up, so that an early signal is not fatal midway.
 */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    process.on('SIGINT', () => resolve()).on('SIGTERM', () => resolve());
  });
}
