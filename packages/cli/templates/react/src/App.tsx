import type { ServiceProps } from '@workfort/ui';
import { Button, useAuth } from '@workfort/ui-react';
import { type SubmitEvent, useCallback, useEffect, useState } from 'react';
import { type Board, tasksApi } from './api';

export default function App({ apiBase, setBadge }: ServiceProps) {
  const { user } = useAuth();
  const [board, setBoard] = useState<Board>();
  const [problem, setProblem] = useState('');
  const api = tasksApi(apiBase);

  const show = useCallback(
    async (request: Promise<Board>) => {
      try {
        const next = await request;
        setBoard(next);
        setProblem('');
        setBadge(next.tasks.length);
        return true;
      } catch (error) {
        setProblem((error as Error).message);
        return false;
      }
    },
    [setBadge],
  );

  useEffect(() => void show(tasksApi(apiBase).load()), [apiBase, show]);

  async function add(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    if (await show(api.add(String(new FormData(form).get('title'))))) form.reset();
  }

  return (
    <section className="tasks">
      <header>
        <div>
          <h2>Tasks</h2>
          <p>Hello, {user?.displayName}</p>
        </div>
        {board?.canClear && <Button onWfClick={() => show(api.clear())}>Clear all</Button>}
      </header>
      {problem && <wf-banner variant="error" headline={problem} />}
      <form onSubmit={add}>
        <wf-input name="title" label="New task" required />
        <Button type="submit" variant="filled">
          Add
        </Button>
      </form>
      <ul>
        {board?.tasks.map((task) => (
          <li key={task.id}>
            <span>
              {task.title}
              <small>{task.author}</small>
            </span>
            <Button variant="text" onWfClick={() => show(api.remove(task.id))}>
              Done
            </Button>
          </li>
        ))}
        {board?.tasks.length === 0 && <li className="empty">Nothing to do</li>}
      </ul>
    </section>
  );
}
