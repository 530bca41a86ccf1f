import { replyOf, responseTo } from './failed-request';
import type { HttpRequest, Transport } from './ports';

/** The options of `fetch` for a request. */
export function requestInit({ method, headers, body }: HttpRequest, signal: AbortSignal): RequestInit {
  const isJson = body !== undefined && !(body instanceof FormData);
  const all = new Headers(headers);
  if (!all.has('accept')) all.set('accept', 'application/json');
  if (isJson && !all.has('content-type')) all.set('content-type', 'application/json');
  return { method, headers: all, body: isJson ? JSON.stringify(body) : (body as FormData | undefined), signal };
}

/** The transport of a form that has no `HttpClient`. It cannot report an upload's progress. */
export const fetchTransport: Transport = async (request, abortSignal) => {
  const { url } = request;
  return replyOf(url, await responseTo(url, fetch(url, requestInit(request, abortSignal))));
};
