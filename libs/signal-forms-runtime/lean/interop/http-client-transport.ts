import {
  FetchBackend,
  HttpBackend,
  HttpClient,
  HttpErrorResponse,
  HttpEventType,
  HttpHandler,
  HttpHeaders,
  HttpResponse,
} from '@angular/common/http';
import { createEnvironmentInjector, type EnvironmentInjector, type Type } from '@angular/core';
import { Observable } from 'rxjs';
import type { ɵFormEnvironment } from 'signal-forms-runtime/core';

/** Sends through the application's `HttpClient`, so that its interceptors, its test backend and its transfer cache apply. */
export function httpClientTransport(injector: EnvironmentInjector): NonNullable<ɵFormEnvironment['transport']> {
  let uploader: HttpClient | undefined;
  return async ({ url, method, headers, body }, abortSignal, onProgress) => {
    const needsXhr = onProgress && endsInFetch(injector.get(HttpBackend));
    const client = needsXhr ? (uploader ??= await progressClient(injector)) : injector.get(HttpClient);
    return new Promise((resolve, reject) => {
      abortSignal.throwIfAborted();
      const isJson = body != null && !(body instanceof FormData);
      const abort = () => {
        subscription.unsubscribe();
        reject(abortSignal.reason);
      };
      abortSignal.addEventListener('abort', abort);
      const subscription = client
        .request(method, url, {
          // HttpClient would send a bare string as plain text.
          body: typeof body === 'string' ? JSON.stringify(body) : body,
          headers: isJson ? { 'Content-Type': 'application/json', ...headers } : headers,
          observe: 'events',
          reportUploadProgress: !!onProgress,
          // A rule's POST is a question, so the server's answer serves the browser too.
          transferCache: method === 'POST' && !onProgress ? true : undefined,
        })
        .subscribe({
          next: (event) => {
            if (event.type === HttpEventType.UploadProgress && event.total) onProgress?.(event.loaded / event.total);
            if (event.type === HttpEventType.Response && event.body != null) resolve(event.body);
          },
          error: (error) => reject(withBody(error)),
          complete: () => reject(new Error(`${method} ${url} gave an empty reply.`)),
        });
      subscription.add(() => abortSignal.removeEventListener('abort', abort));
    });
  };
}

/** Gives a failure the `body` that it has under `fetch`: what the server sent with a failed status. */
function withBody(error: unknown): unknown {
  if (!(error instanceof HttpErrorResponse)) return error;
  return Object.assign(error, { body: error.status < 300 || error.error === '' ? null : error.error });
}

/** Under `withRequestsMadeViaParent()`, a backend is the parent's handler, which has a backend of its own. */
const backendOf = (handler: object): object | undefined => (handler as { backend?: object }).backend;

const endsInFetch = (backend?: object): boolean =>
  !!backend && (backend instanceof FetchBackend || endsInFetch(backendOf(backend)));

/** `fetch` cannot report an upload's progress, so this puts the same interceptors in front of `XMLHttpRequest`. */
async function progressClient(parent: EnvironmentInjector): Promise<HttpClient> {
  const { uploadBackend } = await import('./upload-backend');
  const overXhr = (handler: object): object => {
    const backend = backendOf(handler);
    return backend
      ? Object.create(handler, { backend: { value: overXhr(backend) } })
      : uploadBackend({ HttpErrorResponse, HttpEventType, HttpHeaders, HttpResponse, Observable });
  };
  const providers = [
    HttpClient,
    { provide: HttpHandler, useClass: parent.get(HttpHandler).constructor as Type<HttpHandler> },
    { provide: HttpBackend, useValue: overXhr(parent.get(HttpBackend)) },
  ];
  return createEnvironmentInjector(providers, parent).get(HttpClient);
}
