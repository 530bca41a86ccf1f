import { ForbiddenRequest, checkOrigin } from '../features/async/http';
import { replyOf, requestInit, responseTo, type Transport } from '../features/async/transport';

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

/** A transport that goes to the allowed origins only. It follows redirects itself, so that each hop is checked. */
export function serverTransport(
  send: typeof fetch,
  baseUrl: string | undefined,
  allowedOrigins: readonly string[],
): Transport {
  return async (request, abortSignal) => {
    if (!URL.canParse(request.url, baseUrl)) {
      throw new ForbiddenRequest(
        `"${request.url}" is relative, so validateData needs baseUrl, and its origin in allowedOrigins.`,
      );
    }
    let url = new URL(request.url, baseUrl);
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      checkOrigin(url, allowedOrigins);
      const init = { ...requestInit(request, abortSignal), redirect: 'manual' } as const;
      const response = await responseTo(url.href, send(url.href, init));
      const { status } = response;
      const location = REDIRECTS.includes(status) && response.headers.get('location');
      if (!location) return replyOf(url.href, response);
      void response.body?.cancel().catch(() => undefined);
      const next = new URL(location, url);
      // As `fetch` does: headers stay with their origin, and 301 and 302 turn only a POST into a GET.
      if (next.origin !== url.origin) request = { ...request, headers: undefined };
      if (status === 303 || (status < 303 && request.method === 'POST'))
        request = { ...request, method: 'GET', body: undefined };
      url = next;
    }
    throw new Error(`${request.url} redirected more than ${MAX_REDIRECTS} times.`);
  };
}
