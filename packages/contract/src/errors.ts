/** The status of each stable error code that the BFF answers with. */
export const ERROR_STATUS = {
  bad_request: 400,
  invalid: 400,
  no_session: 401,
  session_expired: 401,
  forbidden: 403,
  cross_origin: 403,
  not_found: 404,
  method_not_allowed: 405,
  request_timeout: 408,
  conflict: 409,
  too_large: 413,
  rate_limited: 429,
  headers_too_large: 431,
  internal: 500,
  auth_unavailable: 502,
  service_unavailable: 502,
  unavailable: 503,
  service_timeout: 504,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** The body of every error that the BFF itself answers with. */
export interface ErrorBody {
  error: ErrorCode;
  message: string;
  request_id: string;
  /** For a refused form: what is wrong with each field, by the field's name. */
  fields?: Record<string, string>;
}

export interface FortErrorOptions {
  cause?: unknown;
  fields?: Record<string, string>;
  /** Seconds until a retry may succeed. */
  retryAfter?: number;
}

/** A failure whose message is fit to show: as an HTTP error body, or as one line from the CLI. */
export class FortError extends Error {
  override readonly name: string = 'FortError';
  readonly code: ErrorCode;
  readonly fields: Record<string, string> | undefined;
  readonly retryAfter: number | undefined;

  constructor(code: ErrorCode, message: string, options: FortErrorOptions = {}) {
    super(message, { cause: options.cause });
    this.code = code;
    this.fields = options.fields;
    this.retryAfter = options.retryAfter;
  }
}
