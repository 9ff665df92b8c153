import type { ServiceProps } from '@workfort/ui';
import { useAuth } from '@workfort/ui-solid';
import { createSignal, For, onMount, Show } from 'solid-js';
import { type Board, tasksApi } from './api';

export default function App(props: ServiceProps) {
  const { user } = useAuth();
  const [board, setBoard] = createSignal<Board>();
  const [problem, setProblem] = createSignal('');
  const api = tasksApi(props.apiBase);

  async function show(request: Promise<Board>) {
    try {
      props.setBadge(setBoard(await request).tasks.length);
      setProblem('');
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  async function add(event: SubmitEvent) {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    await show(api.add(String(new FormData(form).get('title'))));
    if (!problem()) form.reset();
  }

  onMount(() => show(api.load()));

  return (
    <section class="tasks">
      <header>
        <div>
          <h2>Tasks</h2>
          <p>Hello, {user()?.displayName}</p>
        </div>
        <Show when={board()?.canClear}>
          <wf-button on:wf-click={() => show(api.clear())}>Clear all</wf-button>
        </Show>
      </header>
      <Show when={problem()}>
        <wf-banner variant="error" headline={problem()} />
      </Show>
      <form onSubmit={add}>
        <wf-input name="title" label="New task" required />
        <wf-button type="submit" variant="filled">
          Add
        </wf-button>
      </form>
      <ul>
        <For each={board()?.tasks}>
          {(task) => (
            <li>
              <span>
                {task.title}
                <small>{task.author}</small>
              </span>
              <wf-button variant="text" on:wf-click={() => show(api.remove(task.id))}>
                Done
              </wf-button>
            </li>
          )}
        </For>
        <Show when={board()?.tasks.length === 0}>
          <li class="empty">Nothing to do</li>
        </Show>
      </ul>
    </section>
  );
}
