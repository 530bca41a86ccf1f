/** The form's time. Scenarios put a virtual one in its place. */
export interface Clock {
  now(): number;
  /** Returns a function that cancels the timer. */
  after(ms: number, run: () => void): () => void;
}

/** A request with its values filled in and encoded. */
export interface HttpRequest {
  readonly url: string;
  readonly method: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON, unless it is `FormData`. */
  readonly body?: unknown;
}

/** Sends a request and gives the reply's JSON. It rejects on a failed status, and on a reply that is not JSON. */
export type Transport = (
  request: HttpRequest,
  abortSignal: AbortSignal,
  onUploadProgress?: (share: number) => void,
) => Promise<unknown>;

export const systemClock: Clock = {
  now: () => Date.now(),
  after(ms, run) {
    const timer = setTimeout(run, ms);
    return () => clearTimeout(timer);
  },
};
