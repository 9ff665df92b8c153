export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Calls the backend through the fort. There is no token to handle: the browser sends the cookie, and the fort swaps it. */
export async function call<Answer>(url: string, method = 'GET', body?: unknown): Promise<Answer> {
  const response = await fetch(url, {
    method,
    headers: body ? { 'content-type': 'application/json' } : {},
    body: JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, 'Notes cannot be reached. Check your connection and try again.');
  });
  if (response.ok) return (response.status === 204 ? undefined : await response.json()) as Answer;
  const problem = await response.json().catch(() => undefined);
  throw new ApiError(response.status, problem?.message ?? `Notes answered with status ${response.status}.`);
}
