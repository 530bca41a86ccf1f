import {
  HttpBackend,
  HttpClient,
  HttpErrorResponse,
  HttpEventType,
  HttpHandler,
  HttpHeaders,
  HttpResponse,
  type HttpEvent,
  type HttpRequest,
} from '@angular/common/http';
import { createEnvironmentInjector, type EnvironmentInjector, type Type } from '@angular/core';
import { Observable } from 'rxjs';

/** The reply to an upload, which is JSON unless it has failed. */
function replyOf(xhr: XMLHttpRequest, url: string): HttpResponse<unknown> | HttpErrorResponse {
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
 * Sends a file, and reports its progress. Angular's `HttpXhrBackend` would be in the first bundle of every application, even
 * if it were imported from here.
 */
const uploadBackend: HttpBackend = {
  handle: (request: HttpRequest<unknown>) =>
    new Observable<HttpEvent<unknown>>((observer) => {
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
        const reply = replyOf(xhr, url);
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
};

/** The same chain of parents' handlers, with `uploadBackend` at its end. */
function overXhr(handler: object): object {
  const { backend } = handler as { backend?: object };
  return backend ? Object.create(handler, { backend: { value: overXhr(backend) } }) : uploadBackend;
}

/** `fetch` cannot report an upload's progress, so this puts the same interceptors in front of `XMLHttpRequest`. */
export function progressClient(parent: EnvironmentInjector): HttpClient {
  const providers = [
    HttpClient,
    { provide: HttpHandler, useClass: parent.get(HttpHandler).constructor as Type<HttpHandler> },
    { provide: HttpBackend, useValue: overXhr(parent.get(HttpBackend)) },
  ];
  return createEnvironmentInjector(providers, parent).get(HttpClient);
}
