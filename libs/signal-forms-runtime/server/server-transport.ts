import { ɵForbiddenRequest, ɵcheckOrigin, ɵrequestInit, type ɵTransport } from 'signal-forms-runtime/core';

const MAX_REDIRECTS = 5;

/** A transport that goes to the allowed origins only. It follows redirects itself, so that each hop is checked. */
export function serverTransport(
  send: typeof fetch,
  baseUrl: string | undefined,
  allowedOrigins: readonly string[],
): ɵTransport {
  return async (request, abortSignal) => {
    if (!URL.canParse(request.url, baseUrl)) {
      throw new ɵForbiddenRequest(
        `"${request.url}" is relative, so validateData needs baseUrl, and its origin in allowedOrigins.`,
      );
    }
    let url = new URL(request.url, baseUrl);
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      ɵcheckOrigin(url, allowedOrigins);
      const response = await send(url.href, { ...ɵrequestInit(request, abortSignal), redirect: 'manual' });
      if (response.ok) return response.json();
      void response.body?.cancel().catch(() => undefined);
      const location = response.headers.get('location');
      if (!location || response.status < 300 || response.status > 399)
        throw new Error(`${url.href} answered ${response.status}.`);
      const next = new URL(location, url);
      // As `fetch` does: headers stay with their origin, and only 307 and 308 repeat a body.
      if (next.origin !== url.origin) request = { ...request, headers: undefined };
      if (response.status < 307) request = { ...request, method: 'GET', body: undefined };
      url = next;
    }
    throw new Error(`${request.url} redirected more than ${MAX_REDIRECTS} times.`);
  };
}
