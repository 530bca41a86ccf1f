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

declare module '../../kernel/tree/environment' {
  interface FormEnvironment {
    /** `fetch` by default. Origins are checked before it is called. */
    readonly transport?: Transport;
    /** What relative URLs are resolved against, and so the page's own origin. `location` by default. */
    readonly baseUrl?: string;
  }
}

/** A request that failed, with the same `status` and `body` whatever sent it. The status is 0 if nobody answered. */
function failedRequest(message: string, status: number, body?: unknown, cause?: unknown): Error {
  // `error` is where `HttpClient` has the body.
  return Object.assign(new Error(message, { cause }), { status, body: body ?? null, error: body ?? null });
}

/** The response to a request, or the failure of one that reached nobody. */
export function responseTo(url: string, sending: Promise<Response>): Promise<Response> {
  return Promise.resolve(sending).catch((cause: unknown) => {
    throw failedRequest(`${url} could not be reached.`, 0, null, cause);
  });
}

/** A response's JSON. It rejects for a failed status, with the body as JSON or else as text. */
export async function replyOf(url: string, response: Response): Promise<unknown> {
  const { ok, status } = response;
  if (ok)
    return response.json().catch((cause: unknown) => {
      throw failedRequest(`${url} answered with no JSON.`, status, null, cause);
    });
  let body: unknown;
  try {
    body = (await response.text()) || null;
    body = JSON.parse(body as string);
  } catch {
    // It stays text.
  }
  throw failedRequest(`${url} answered ${status}.`, status, body);
}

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
