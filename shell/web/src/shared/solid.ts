import { modules as solid } from 'virtual:lent/solid-js';
import type { ServiceProps } from '@workfort/contract';
import * as adapter from '@workfort/ui-solid';
import { batch, catchError, createComponent, createSignal, type JSX } from 'solid-js';
import { render } from 'solid-js/web';
import type { PropsLease } from '../remotes/props.ts';

export const modules: Record<string, object> = { ...solid, '@workfort/ui-solid': adapter };

/**
 * Runs a remote's component under a Solid root, with props that Solid can track. A component that knows nothing of
 * Solid behaves as it would have without. Returns the function that disposes of it.
 */
export function renderComponent(
  component: (props: ServiceProps) => unknown,
  lease: PropsLease,
  element: HTMLElement,
  onError: (error: unknown) => void,
): () => void {
  if (!lease.onRead) {
    const [connected, setConnected] = createSignal(lease.props.connected);
    const [path, setPath] = createSignal(lease.props.path);
    lease.props.subscribe((props) =>
      batch(() => {
        setConnected(props.connected);
        setPath(props.path);
      }),
    );
    lease.onRead = (key) => (key === 'path' ? path() : connected());
  }
  const create = (): JSX.Element => createComponent(component as (props: ServiceProps) => JSX.Element, lease.props);
  return render(() => catchError(create, (error) => queueMicrotask(() => onError(error))), element);
}
