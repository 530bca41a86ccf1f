import { firstValue } from '../../data/eventual';
import { NONE, contentKey } from '../../data/values';
import type { Tree } from '../../kernel/tree/tree';
import { fetchTransport, type HttpRequest } from './transport';

/** Stands for the page where there is none, so that a relative URL can still be told from an absolute one. */
const NOWHERE = 'https://page.invalid';

/** A request that the form refuses to send. It is the config's mistake, not the server's. */
export class ForbiddenRequest extends Error {}

/** Throws unless the URL is HTTP, and its origin is one of those given. */
export function checkOrigin(url: URL, origins: readonly string[]): void {
  const allowed = origins.some((origin) => URL.canParse(origin) && new URL(origin).origin === url.origin);
  if (!allowed || !/^https?:$/.test(url.protocol)) {
    throw new ForbiddenRequest(`A request to ${url.protocol}//${url.host} was refused: it is not in allowedOrigins.`);
  }
}

interface Shared {
  readonly reply: Promise<unknown>;
  readonly controller: AbortController;
  users: number;
}

const MAX_CACHED = 200;

/** One form's requests. Identical ones in flight are shared, but never with another form. */
export class Http {
  private readonly inFlight = new Map<string, Shared>();
  private readonly cache = new Map<string, { readonly reply: unknown; readonly time: number }>();

  constructor(private readonly tree: Tree) {}

  async send(request: HttpRequest, abortSignal: AbortSignal, onProgress?: (share: number) => void): Promise<unknown> {
    const { baseUrl, transport = fetchTransport } = this.tree.environment;
    const page = baseUrl ?? (globalThis.location?.protocol.startsWith('http') ? location.href : NOWHERE);
    const url = new URL(request.url, page);
    checkOrigin(url, [page, ...(this.tree.plan.options.allowedOrigins ?? NONE)]);
    const reply = await transport(request, abortSignal, onProgress);
    if (reply === undefined || reply === null) throw new Error(`${request.method} ${request.url} answered nothing.`);
    return reply;
  }

  /** Asks a question. `read` makes sense of the reply, and a reply that it throws on is not cached. */
  async ask<T>(request: HttpRequest, abortSignal: AbortSignal, read: (reply: unknown) => T, cacheMs = 0): Promise<T> {
    const key = contentKey(request);
    const cached = this.cache.get(key);
    if (cached && this.tree.clock.now() - cached.time < cacheMs) return read(cached.reply);
    const reply = await this.share(key, abortSignal, (shared) => this.send(request, shared));
    const result = read(reply);
    if (cacheMs) {
      if (this.cache.size >= MAX_CACHED) this.cache.clear();
      this.cache.set(key, { reply, time: this.tree.clock.now() });
    }
    return result;
  }

  /** Joins the work in flight under this key, or starts it. It is aborted when its last user is. */
  async share(
    key: string,
    abortSignal: AbortSignal,
    start: (abortSignal: AbortSignal) => Promise<unknown>,
  ): Promise<unknown> {
    const controller = new AbortController();
    const shared = this.inFlight.get(key) ?? { reply: start(controller.signal), controller, users: 0 };
    this.inFlight.set(key, shared);
    shared.users++;
    const leave = (): void => {
      if (--shared.users) return;
      if (this.inFlight.get(key) === shared) this.inFlight.delete(key);
      shared.controller.abort();
    };
    abortSignal.addEventListener('abort', leave);
    try {
      return await firstValue(shared.reply, abortSignal);
    } finally {
      abortSignal.removeEventListener('abort', leave);
      if (!abortSignal.aborted && this.inFlight.get(key) === shared) this.inFlight.delete(key);
    }
  }
}
