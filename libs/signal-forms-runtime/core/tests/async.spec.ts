import { resource } from '@angular/core';
import { NEVER, Observable, of } from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { answerable, array, checkbox, derive, input, make, number, select, serve, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const free = (more = {}, http = {}) => ({
  type: 'http',
  http: { url: '/free', queryParams: { name: 'fieldValue' }, ...http },
  responseMapping: { validWhen: 'response.free', errorKind: 'taken' },
  ...more,
});

describe('async work', () => {
  it('A1 is neither valid nor invalid while it waits', () => {
    const { form, edit } = make([input('a', { validators: [{ type: 'async', fn: answerable().fn }] })]);
    edit('a', 'x');
    expect([form.pending(), form.valid(), form.invalid()]).toEqual([true, false, false]);
  });

  it('A2 asks nothing about a hidden or disabled field', async () => {
    const check = answerable();
    const validators = [{ type: 'async', fn: check.fn }];
    make([
      input('a', { value: 'x', hidden: true, validators }),
      input('b', { value: 'x', disabled: true, validators }),
    ]);
    await wait(1000);
    expect(check.calls).toEqual([]);
  });

  it('A3 aborts the earlier request, and ignores its answer', async () => {
    const rate = answerable();
    const { edit, at } = make([
      input('land'),
      input('other'),
      number('rate', derive({ asyncFn: rate.fn, dependsOn: ['land'] })),
    ]);
    await wait();
    edit('land', 'DE');
    edit('other', 'x');
    await wait(300);
    expect(rate.calls.map(({ context }) => [context.formValue.land, context.abortSignal.aborted])).toEqual([
      ['', true],
      ['DE', false],
    ]);
    await rate.answer(1, 19);
    await rate.answer(0, 7);
    expect(at('rate')).toBe(19);
  });

  it('A3 runs a function with no dependsOn again only for what it read', async () => {
    const asyncFn = vi.fn(async ({ formValue }) => formValue.a === 'x');
    const { form, edit } = make([input('a'), input('b'), input('c', { hidden: { type: 'async', asyncFn } })]);
    await wait();
    edit('b', 'y');
    expect(form.pending()).toBe(false);
    edit('a', 'x');
    await wait(300);
    expect([asyncFn.mock.calls.length, form.field('c').hidden(), form.pending()]).toEqual([2, true, false]);
  });

  it('A3 shares identical requests of rows, and starts loaded ones with no debounce', async () => {
    const requests = serve(() => ({ free: false }));
    const { kinds } = make([array('rows', input('v', { validators: [free()] }))], { value: { rows: ['a', 'a'] } });
    await wait();
    expect([requests.length, kinds('rows.0'), kinds('rows.1')]).toEqual([1, ['taken'], ['taken']]);
  });

  it('A3 aborts the request of a derived field that the user edits', async () => {
    const city = answerable();
    const { form, edit, at } = make([input('zip'), input('city', derive({ asyncFn: city.fn, dependsOn: ['zip'] }))]);
    await wait();
    edit('city', 'mine');
    await city.answer(0, 'theirs');
    expect([at('city'), city.calls[0].context.abortSignal.aborted, form.pending()]).toEqual(['mine', true, false]);
  });

  it.each([
    ['an error status', () => new Response('{}', { status: 500 })],
    ['an HTML page', () => new Response('<!doctype html><p>Sign in')],
    ['nothing', () => new Response('')],
    ['null', () => null],
    ['the wrong shape', () => ({ error: 'quota' })],
    ['a list', () => []],
    ['no answer in time', () => new Promise(() => undefined)],
  ])('A4 gives unavailable and keeps every value for %s', async (_name, reply) => {
    let down = true;
    serve(() => (down ? reply() : { free: true, city: 'Kiel', hide: false, list: ['x'] }));
    const http = { url: '/q' };
    const value = { a: 'ann', b: 'Bonn', c: 'c', d: 'x' };
    const { form, kinds } = make(
      [
        input('a', { validators: [free()] }),
        input('b', derive({ source: 'http', http, responseExpression: 'response.city', dependsOn: ['a'] })),
        input('c', { hidden: { type: 'http', http, responseExpression: 'response.hide' } }),
        select('d', { optionsFrom: { http, items: 'list' } }),
      ],
      { value },
    );
    await wait(30_000);
    // An empty list is a right answer for options, and for nothing else here.
    const judged = _name === 'a list' ? ['a', 'b', 'c'] : ['a', 'b', 'c', 'd'];
    expect(judged.map(kinds)).toEqual(judged.map(() => ['unavailable']));
    expect(form.value()).toEqual(value);
    down = false;
    form.root.retry();
    await wait();
    expect([form.valid(), form.value().b]).toEqual([true, 'Kiel']);
  });

  it.each([
    ['!response.taken', ['unavailable']],
    ['!response?.taken', []],
  ])('A4 takes a reply without the key of %s as %j', async (validWhen, expected) => {
    serve(() => ({ other: 1 }));
    const { kinds } = make([
      input('a', { value: 'x', validators: [free({ responseMapping: { validWhen, errorKind: 'taken' } })] }),
    ]);
    await wait();
    expect(kinds('a')).toEqual(expected);
  });

  it('A4 derives no number from a word', async () => {
    serve(() => ({ rate: 'n/a' }));
    const { kinds, at } = make([
      number('r', { value: 1, ...derive({ http: { url: '/r' }, responseExpression: 'response.rate' }) }),
    ]);
    await wait();
    expect([kinds('r'), at('r')]).toEqual([['unavailable'], 1]);
  });

  it('A4 lets a failure through with onFailure pass', async () => {
    serve(() => null);
    const { form } = make([input('a', { value: 'x', validators: [free({ onFailure: 'pass' })] })]);
    await wait();
    expect(form.valid()).toBe(true);
  });

  it('A4 shows on the form a failure that leaves its field hidden', async () => {
    const { form } = make([
      input('a', {
        label: 'A',
        hidden: { type: 'async', asyncFn: () => Promise.reject(new Error()), pendingValue: true },
      }),
    ]);
    await wait();
    expect(form.root.shownErrors()).toMatchObject([{ kind: 'unavailable', message: expect.stringMatching(/^A: /) }]);
  });

  it('A5 is pendingValue at first, keeps its answer while it asks again, and works inside not', async () => {
    const known = answerable();
    const condition = {
      type: 'not',
      condition: { type: 'async', asyncFn: known.fn, dependsOn: ['a'], pendingValue: true },
    };
    const { form, edit } = make([input('a'), input('b', { hidden: condition })]);
    const hidden = form.field('b').hidden;
    await wait();
    expect(hidden()).toBe(false);
    await known.answer(0, false);
    edit('a', 'x');
    await wait(300);
    expect([hidden(), form.pending()]).toEqual([true, true]);
    await known.fail(1);
    expect(hidden()).toBe(false);
  });

  it('A5 takes the first value of an Observable by name, in each row', async () => {
    const customFnConfig = { asyncDerivations: { twice: ({ formValue }) => of(formValue.v * 2, -1) } };
    const template = [
      number('v'),
      number('w', derive({ source: 'asyncFunction', asyncFunctionName: 'twice', dependsOn: ['v'] })),
    ];
    const { form } = make([array('rows', template)], { value: { rows: [{ v: 1 }, { v: 2 }] }, customFnConfig });
    await wait();
    expect(form.value().rows).toEqual([
      { v: 1, w: 2 },
      { v: 2, w: 4 },
    ]);
  });

  it.each([
    ['destroy', (form) => form.destroy()],
    ['reset', (form) => form.reset()],
    ['load', (form) => form.load({})],
    ['removing the row', (form) => form.field('rows').remove(0)],
  ])('A6 leaves no subscription and no timer after %s', async (_name, end) => {
    let open = 0;
    const fn = () => new Observable(() => (open++, () => open--));
    const { form, edit } = make([
      array('rows', [
        input('a', { validators: [{ type: 'async', fn }] }),
        input('b', { validators: [{ type: 'async', fn: () => NEVER }] }),
      ]),
    ]);
    form.field('rows').add({ a: 'x' });
    await wait(300);
    edit('rows.0.b', 'y');
    expect(open).toBe(1);
    end(form);
    await wait();
    expect([open, vi.getTimerCount()]).toEqual([0, 0]);
  });

  it('runs a validator that makes its own resource, and one that asks by HTTP', async () => {
    const requests = serve(() => ({ ok: false }));
    const customFnConfig = {
      asyncValidators: {
        short: {
          params: ({ value }, { most }) => ({ text: value(), most }),
          factory: (params) => resource({ params, loader: async ({ params: { text, most } }) => text.length <= most }),
          onSuccess: (fits) => (fits ? null : { kind: 'long' }),
        },
      },
      httpValidators: {
        known: {
          request: ({ value, valueOf }) => ({ url: '/k', method: 'POST', body: [value(), valueOf('b')] }),
          onSuccess: ({ ok }) => (ok ? null : { kind: 'unknown' }),
        },
      },
    };
    const validators = [
      { type: 'async', functionName: 'short', params: { most: 2 } },
      { type: 'http', functionName: 'known' },
    ];
    const { kinds } = make([input('a', { value: 'abc', validators }), checkbox('b')], { customFnConfig });
    await wait();
    expect([kinds('a'), requests[0].body]).toEqual([['long', 'unknown'], '["abc",false]']);
  });
});

describe('requests', () => {
  const user = (http) => [input('a', { validators: [free({}, http)] })];

  it.each([
    ['a/../../b?c#d', '/users/a%2F..%2F..%2Fb%3Fc%23d?name=a%2F..%2F..%2Fb%3Fc%23d'],
    ['x&admin=1\r\nH: 1', '/users/x%26admin%3D1%0D%0AH%3A%201?name=x%26admin%3D1%0D%0AH%3A%201'],
    ['\ud800', '/users/%EF%BF%BD?name=%EF%BF%BD'],
    ['..', undefined],
  ])('keeps the value %j from changing the path or adding a header', async (a, url) => {
    const requests = serve(() => ({ free: true }));
    const { kinds } = make(user({ url: '/users/:id', params: { id: 'a' } }), { value: { a } });
    await wait();
    expect([requests[0]?.url, kinds('a')]).toEqual([url, url ? [] : ['unavailable']]);
  });

  it.each([
    'https://other.test/x',
    '//other.test/x',
    '/\\other.test/x',
    'data:application/json,{"free":true}',
    'https://:host/x',
  ])('refuses to ask %s', async (url) => {
    const requests = serve(() => ({ free: true }));
    const config = {
      fields: user({ url, params: { host: 'a' } }),
      options: { allowedOrigins: ['https://other.test'] },
    };
    const { kinds, reported } = make(config, { value: { a: 'other.test' } });
    await wait();
    expect([requests, kinds('a')]).toEqual([[], ['unavailable']]);
    expect(reported.join()).toContain('allowedOrigins');
  });

  it('asks an origin that the application allows', async () => {
    const requests = serve(() => ({ free: true }));
    make(user({ url: 'https://other.test/x' }), {
      value: { a: 'ann' },
      options: { allowedOrigins: ['https://other.test'] },
    });
    await wait();
    expect(requests.map(({ url }) => url)).toEqual(['https://other.test/x?name=ann']);
  });
});
