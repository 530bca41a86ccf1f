import type {
  HttpBackend,
  HttpErrorResponse,
  HttpEvent,
  HttpEventType,
  HttpHeaders,
  HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import type { Observable } from 'rxjs';

/**
 * This file imports nothing. A bundler keeps what a lazy file uses of Angular in the first bundle of every application, also
 * of one that never loads it.
 */
interface Classes {
  readonly HttpErrorResponse: typeof HttpErrorResponse;
  readonly HttpEventType: typeof HttpEventType;
  readonly HttpHeaders: typeof HttpHeaders;
  readonly HttpResponse: typeof HttpResponse;
  readonly Observable: typeof Observable;
}

/** The reply to an upload, which is JSON unless it has failed. */
function replyOf(
  xhr: XMLHttpRequest,
  url: string,
  { HttpErrorResponse, HttpHeaders, HttpResponse }: Classes,
): HttpResponse<unknown> | HttpErrorResponse {
  const { status, statusText, responseURL } = xhr;
  const responseText: string = xhr.response ?? xhr.responseText;
  const head = { status, statusText, url: responseURL || url, headers: new HttpHeaders(xhr.getAllResponseHeaders()) };
  const isOk = status >= 200 && status < 300;
  try {
    const body: unknown = responseText ? JSON.parse(responseText.replace(/^\)]}',?\n/, '')) : null;
    return isOk ? new HttpResponse({ ...head, body }) : new HttpErrorResponse({ ...head, error: body });
  } catch (error) {
    return new HttpErrorResponse({ ...head, error: isOk ? { error, text: responseText } : responseText });
  }
}

/**
 * Sends a file, and reports its progress. Angular's `HttpXhrBackend` cannot be loaded on demand.
 */
export const uploadBackend = (classes: Classes): HttpBackend => ({
  handle: (request: HttpRequest<unknown>) =>
    new classes.Observable<HttpEvent<unknown>>((observer) => {
      const { HttpErrorResponse, HttpEventType } = classes;
      const { method, headers, urlWithParams: url } = request;
      const xhr = new XMLHttpRequest();
      xhr.open(method, url);
      xhr.withCredentials = request.withCredentials || request.credentials === 'include';
      xhr.timeout = request.timeout ?? 0;
      const defaults = {
        Accept: 'application/json, text/plain, */*',
        'Content-Type': request.detectContentTypeHeader(),
      };
      for (const [name, value] of Object.entries(defaults))
        if (value && !headers.has(name)) xhr.setRequestHeader(name, value);
      for (const name of headers.keys()) xhr.setRequestHeader(name, headers.getAll(name)?.join() ?? '');
      xhr.upload.addEventListener('progress', ({ loaded, total, lengthComputable }) =>
        observer.next({ type: HttpEventType.UploadProgress, loaded, total: lengthComputable ? total : undefined }),
      );
      xhr.addEventListener('load', () => {
        const reply = replyOf(xhr, url, classes);
        if (reply instanceof HttpErrorResponse) return observer.error(reply);
        observer.next(reply);
        observer.complete();
      });
      for (const type of ['error', 'timeout', 'abort'])
        xhr.addEventListener(type, (error) => observer.error(new HttpErrorResponse({ error, status: 0, url })));
      xhr.send(request.serializeBody());
      observer.next({ type: HttpEventType.Sent });
      return () => xhr.abort();
    }),
});
