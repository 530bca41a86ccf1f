import { sameData } from './same-data';
import type { HttpStub } from './scenario';
import type { VirtualClock } from './virtual-clock';

/** Answers a form's requests from a scenario's stubs, in virtual time. */
export class StubServer {
  readonly requests: string[] = [];
  /** Requests that no stub matched, as `METHOD url`. */
  readonly unanswered: string[] = [];
  /** How many replies are on their way. */
  outstanding = 0;
  private readonly left: number[];

  constructor(
    private readonly stubs: readonly HttpStub[],
    private readonly clock: VirtualClock,
  ) {
    this.left = stubs.map(({ times }) => times ?? Infinity);
  }

  readonly transport = (
    { url, method, body }: { url: string; method: string; body?: unknown },
    abortSignal: AbortSignal,
  ): Promise<unknown> =>
    new Promise((resolve, reject) => {
      abortSignal.throwIfAborted();
      this.requests.push(url);
      const index = this.stubs.findIndex(
        (stub, i) =>
          this.left[i] > 0 &&
          plainUrl(stub.url) === plainUrl(url) &&
          (stub.method ?? method).toUpperCase() === method.toUpperCase() &&
          (stub.body === undefined || sameData(stub.body, body)),
      );
      if (index < 0) {
        this.unanswered.push(`${method} ${url}`);
        throw new Error(`No stub answers ${method} ${url}.`);
      }
      this.left[index]--;
      this.outstanding++;
      const { reply = null, status = 200, delay = 0 } = this.stubs[index];
      const cancel = this.clock.after(delay, () => {
        this.outstanding--;
        abortSignal.removeEventListener('abort', abort);
        const failure = { status, body: structuredClone(reply), error: structuredClone(reply) };
        if (status >= 200 && status < 300) resolve(structuredClone(reply));
        else reject(Object.assign(new Error(`${method} ${url} failed with status ${status}.`), failure));
      });
      const abort = () => {
        this.outstanding--;
        cancel();
        reject(abortSignal.reason);
      };
      abortSignal.addEventListener('abort', abort, { once: true });
    });
}

/** A URL in one spelling, so that a scenario may write `a b`, `a+b` or `a%20b` in a query. An escaped `/` or `&` stays one. */
export function plainUrl(url: string): string {
  const [, path, query] = /^([^?]*)(?:\?(.*))?$/s.exec(url) ?? [];
  const segments = path.split('/').map((segment) => {
    try {
      return encodeURIComponent(decodeURIComponent(segment));
    } catch {
      return segment;
    }
  });
  return `${segments.join('/')}?${new URLSearchParams(query).toString()}`;
}
