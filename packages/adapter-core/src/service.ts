import type { ServiceProps } from '@workfort/ui';
import type { Source } from './sources.ts';

/** The exports of a remote in the `mount` form. */
export interface Service {
  mount(element: HTMLElement, props: ServiceProps): void;
  unmount(element: HTMLElement): void;
}

/** Starts a framework's app in the element, and returns the function that stops it. */
type Start = (element: HTMLElement, props: Source<ServiceProps>, fail: (error: unknown) => void) => () => void;

/** The shell keeps one props object up to date. Frameworks need a new object in order to see a change. */
function snapshots(props: ServiceProps): Source<ServiceProps> {
  let latest = { ...props };
  return {
    get() {
      if (latest.connected !== props.connected || latest.path !== props.path) latest = { ...props };
      return latest;
    },
    // A service's own tests may pass only the props that its component reads.
    subscribe: (onChange) => props.subscribe?.(onChange) ?? (() => {}),
  };
}

function failureNotice(error: unknown, retry: () => void): HTMLElement {
  const notice = document.createElement('wf-error-fallback');
  notice.message = error instanceof Error ? error.message : String(error);
  notice.append(Object.assign(document.createElement('wf-button'), { textContent: 'Retry', onclick: retry }));
  return notice;
}

/** A service whose app, if it fails, gives way to the error and a Retry button that starts it afresh. */
export function createService(start: Start): Service {
  const running = new WeakMap<HTMLElement, { stop?(): void }>();

  function unmount(element: HTMLElement): void {
    const run = running.get(element);
    running.delete(element);
    run?.stop?.();
  }

  function mount(element: HTMLElement, props: ServiceProps): void {
    unmount(element);
    const run: { stop?(): void } = {};
    running.set(element, run);
    const fail = (error: unknown): void => {
      console.error(error);
      // No framework can be stopped from inside its own render.
      queueMicrotask(() => {
        if (running.get(element) !== run) return;
        unmount(element);
        const notice = failureNotice(error, () => mount(element, props));
        element.replaceChildren(notice);
        running.set(element, { stop: () => notice.remove() });
      });
    };
    try {
      run.stop = start(element, snapshots(props), fail);
    } catch (error) {
      fail(error);
    }
  }

  return { mount, unmount };
}
