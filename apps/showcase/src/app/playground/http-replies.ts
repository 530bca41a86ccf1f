import {
  HttpContext,
  HttpContextToken,
  HttpErrorResponse,
  HttpResponse,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { inject, InjectionToken } from '@angular/core';
import { Subject, tap } from 'rxjs';
import type { HttpStub } from 'signal-forms-runtime/testing';

/** Each answer that the playground's form gets, as a scenario would stub it. */
export const HTTP_REPLIES = new InjectionToken('HTTP_REPLIES', { factory: () => new Subject<HttpStub>() });

const IS_THE_PAGES = new HttpContextToken(() => false);

/** For a request that the page makes, and not the form. */
export const unpublished = () => new HttpContext().set(IS_THE_PAGES, true);

export const publishReplies: HttpInterceptorFn = (request, next) => {
  if (request.context.get(IS_THE_PAGES) || request.body instanceof FormData) return next(request);
  const replies = inject(HTTP_REPLIES);
  const body: unknown = typeof request.body === 'string' ? JSON.parse(request.body) : (request.body ?? undefined);
  const asked = { url: request.urlWithParams, method: request.method, body };
  const parsed = (body: unknown): unknown => {
    try {
      return request.responseType === 'text' ? JSON.parse(String(body)) : body;
    } catch {
      return body;
    }
  };
  return next(request).pipe(
    tap({
      next: (event) => event instanceof HttpResponse && replies.next({ ...asked, reply: parsed(event.body) }),
      error: (error) => error instanceof HttpErrorResponse && replies.next({ ...asked, status: error.status || 503 }),
    }),
  );
};
