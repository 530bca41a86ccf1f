import {
  HttpEventType,
  provideHttpClient,
  withInterceptors,
  withRequestsMadeViaParent,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, createEnvironmentInjector, EnvironmentInjector, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createForm, provideSignalForms, withFieldTypes, type Field, type FieldConfig } from 'signal-forms-runtime';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { draw, textField } from './page';

const signIn: HttpInterceptorFn = (request, next) => next(request.clone({ setHeaders: { 'X-Token': 'secret' } }));
const client = provideHttpClient(withInterceptors([signIn]));
const mocked = { providers: [client, provideHttpClientTesting()] };
const nextRequest = () => vi.waitFor(() => TestBed.inject(HttpTestingController).expectOne((request) => !!request));

const user = textField('user', {
  validators: [
    {
      type: 'http',
      debounceMs: 0,
      http: { url: '/free', queryParams: { name: 'fieldValue' } },
      responseMapping: { validWhen: 'response.free', errorKind: 'taken' },
    },
  ],
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('a request', () => {
  it('goes through HttpClient and its interceptors, and a newer one cancels it', async () => {
    const page = await draw([user], mocked);
    page.form.field('user').edit('ann');
    const first = await nextRequest();
    expect([first.request.urlWithParams, first.request.headers.get('X-Token')]).toEqual([
      expect.stringMatching(/\/free\?name=ann$/),
      'secret',
    ]);
    page.form.field('user').edit('bo');
    (await nextRequest()).flush({ free: false });
    await page.settled();
    expect([first.cancelled, page.form.errors()]).toMatchObject([true, [{ kind: 'taken' }]]);
  });

  it.each(['HttpClient', 'fetch'])('N4 gives onError the status and the body under %s', async (way) => {
    const onError = vi.fn(() => ({ kind: 'held' }));
    const fn = { request: () => '/free', onSuccess: () => null, onError };
    vi.stubGlobal('fetch', async () => Response.json({ by: 'bo' }, { status: 423 }));
    const field = textField('user', { validators: [{ type: 'http', debounceMs: 0, fn }] });
    const page = await draw([field], way === 'fetch' ? {} : mocked);
    page.form.field('user').edit('ann');
    if (way !== 'fetch') (await nextRequest()).flush({ by: 'bo' }, { status: 423, statusText: 'Locked' });
    await page.form.settled();
    expect(onError.mock.calls[0]).toMatchObject([{ status: 423, body: { by: 'bo' } }, expect.anything()]);
    expect(page.form.errors()).toMatchObject([{ kind: 'held' }]);
  });

  it.each([
    ['JSON', () => Response.json({ free: false }), 'taken'],
    ['a page of HTML', () => new Response('<html></html>'), 'unavailable'],
    ['nothing', () => new Response(null, { status: 204 }), 'unavailable'],
    ['a failure', () => Response.json({ free: true }, { status: 500 }), 'unavailable'],
  ])('needs no provider, and a reply of %s gives the right error', async (_, reply, kind) => {
    vi.stubGlobal('fetch', async () => reply());
    const page = await draw([user]);
    await page.type('user', 'ann');
    expect(page.form.errors()).toMatchObject([{ kind }]);
  });
});

describe('an upload', () => {
  @Component({ template: '' })
  class Picker {
    readonly field = input.required<Field>();
  }
  const features = [withFieldTypes({ name: 'file', component: Picker })];
  const photo: FieldConfig = {
    key: 'photo',
    type: 'file',
    upload: { http: { url: '/files', method: 'POST' }, valueExpression: 'response.id' },
  };

  it('shows its progress', async () => {
    const field = (await draw([photo], { ...mocked, features })).form.field('photo');
    field.addFiles([new File(['abcd'], 'a.png')]);
    const request = await nextRequest();
    request.event({ type: HttpEventType.UploadProgress, loaded: 1, total: 4 });
    expect(field.uploads()[0].progress()).toBe(0.25);
    request.flush({ id: 7 });
    await vi.waitFor(() => expect(field.value()).toMatchObject([{ name: 'a.png', ref: 7 }]));
  });

  it('takes XMLHttpRequest in place of fetch, still with the interceptors, and can be cancelled', async () => {
    const send = vi.spyOn(XMLHttpRequest.prototype, 'send').mockReturnValue();
    const header = vi.spyOn(XMLHttpRequest.prototype, 'setRequestHeader');
    const abort = vi.spyOn(XMLHttpRequest.prototype, 'abort');
    const field = (await draw([photo], { providers: [client], features })).form.field('photo');
    field.addFiles([new File(['abcd'], 'a.png')]);
    await vi.waitFor(() => expect(send).toHaveBeenCalledWith(expect.any(FormData)));
    expect(header).toHaveBeenCalledWith('X-Token', 'secret');
    (send.mock.contexts[0] as XMLHttpRequest).upload.dispatchEvent(
      new ProgressEvent('progress', { lengthComputable: true, loaded: 2, total: 4 }),
    );
    expect(field.uploads()[0].progress()).toBe(0.5);
    field.uploads()[0].cancel();
    await vi.waitFor(() => expect(abort).toHaveBeenCalled());
  });

  it('goes through the interceptors of every parent under withRequestsMadeViaParent()', async () => {
    const send = vi.spyOn(XMLHttpRequest.prototype, 'send').mockReturnValue();
    const header = vi.spyOn(XMLHttpRequest.prototype, 'setRequestHeader');
    const route = (parent: EnvironmentInjector, name: string) => {
      const mark: HttpInterceptorFn = (request, next) =>
        next(request.clone({ headers: request.headers.append('Via', name) }));
      const http = provideHttpClient(withInterceptors([mark]), withRequestsMadeViaParent());
      return createEnvironmentInjector([http, provideSignalForms()], parent);
    };
    const root = TestBed.configureTestingModule({ providers: [client] }).inject(EnvironmentInjector);
    const form = createForm({ fields: [photo] }, { injector: route(route(root, 'outer'), 'inner') });
    form.field('photo').addFiles([new File(['abcd'], 'a.png')]);
    await vi.waitFor(() => expect(send).toHaveBeenCalledOnce());
    expect(Object.fromEntries(header.mock.calls)).toMatchObject({ 'X-Token': 'secret', Via: 'inner,outer' });
    form.destroy();
  });
});
