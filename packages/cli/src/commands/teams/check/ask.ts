import { type Fetched, fetchBounded } from '@workfort/server/http/fetch.ts';

const TIMEOUT_MS = 10_000;
const MAX_BYTES = 32 * 1024 * 1024;

/** What a service answered. Status 0 means that it did not. */
export interface Answer extends Fetched {
  /** Completes the sentence "GET /path …". */
  outcome: string;
}

export async function ask(url: string, headers?: Record<string, string>): Promise<Answer> {
  try {
    const answer = await fetchBounded(url, { headers, timeoutMs: TIMEOUT_MS, maxBytes: MAX_BYTES });
    const redirect = answer.status >= 300 && answer.status < 400 ? ', a redirect' : '';
    return { ...answer, outcome: `answered ${answer.status}${redirect}` };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { status: 0, headers: {}, body: Buffer.alloc(0), outcome: `failed: ${message || code}` };
  }
}
