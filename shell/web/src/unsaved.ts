type Check = () => boolean | string | undefined;

const guards = new Map<Check, string>();
let isLeaving = false;

export function addGuard(service: string, check: Check): () => void {
  const guard: Check = () => check();
  guards.set(guard, service);
  return () => guards.delete(guard);
}

/** The warning for the unsaved work of one service, or of any. */
export function unsavedWork(service?: string): string | undefined {
  for (const [check, owner] of guards) {
    if (service !== undefined && owner !== service) continue;
    try {
      const answer = check();
      if (answer) return typeof answer === 'string' ? answer : 'You have unsaved changes.';
    } catch (error) {
      console.error(`The guardLeave check of ${owner} threw.`, error);
    }
  }
  return undefined;
}

/** Asks the user, but only if there is unsaved work. The browser's dialog blocks, so Back can be undone at once. */
export function mayDiscard(question: string, service?: string): boolean {
  const warning = unsavedWork(service);
  return !warning || confirm(`${warning}\n\n${question}`);
}

/** Lets the page unload without asking, because the user has just agreed to it. */
export function allowUnload(): void {
  isLeaving = true;
}

addEventListener('beforeunload', (event) => {
  if (!isLeaving && unsavedWork()) event.preventDefault();
});
