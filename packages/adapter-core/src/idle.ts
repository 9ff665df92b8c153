/** The options of `useIdleDetection`. */
export interface IdleOptions {
  /** Called when the user comes back. */
  onActive?(): void;
  /** Called once the user has done nothing for `timeout`. */
  onIdle?(): void;
  /** In milliseconds; five minutes unless set. */
  timeout?: number;
}

const SIGNS_OF_LIFE = ['click', 'keydown', 'mousemove', 'pointerdown', 'wheel'];

/** Reports each change between active and idle, starting from active. Returns a function that stops. */
export function watchIdle({ onActive, onIdle, timeout = 5 * 60_000 }: IdleOptions): () => void {
  let timer: number | undefined;
  let isIdle = false;
  const restart = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      isIdle = true;
      onIdle?.();
    }, timeout);
    if (!isIdle) return;
    isIdle = false;
    onActive?.();
  };
  for (const type of SIGNS_OF_LIFE) window.addEventListener(type, restart, { capture: true, passive: true });
  restart();
  return () => {
    clearTimeout(timer);
    for (const type of SIGNS_OF_LIFE) window.removeEventListener(type, restart, { capture: true });
  };
}
