/** A request that failed, with the same `status` and `body` whatever sent it. The status is 0 if nobody answered. */
export function failedRequest(message: string, status: number, body?: unknown, cause?: unknown): Error {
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
