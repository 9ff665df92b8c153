export interface Task {
  id: string;
  title: string;
  author: string;
}

export interface Board {
  tasks: Task[];
  canClear: boolean;
}

/** Calls the backend through the fort, which swaps the page's cookie for a token. Each call gives the new board. */
export function tasksApi(apiBase: string) {
  async function call(method: string, path = '', body?: object): Promise<Board> {
    const response = await fetch(`${apiBase}/tasks${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const answer = await response.json().catch(() => ({}));
    if (!response.ok) throw new Error(answer.message ?? `The service answered ${response.status}.`);
    return answer;
  }

  return {
    load: () => call('GET'),
    add: (title: string) => call('POST', '', { title }),
    remove: (id: string) => call('DELETE', `/${id}`),
    clear: () => call('DELETE'),
  };
}
