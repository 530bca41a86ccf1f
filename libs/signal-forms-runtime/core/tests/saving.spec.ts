import '@angular/compiler';
import { HttpErrorResponse } from '@angular/common/http';
import { serverErrors } from 'signal-forms-runtime/core';
import { de } from 'signal-forms-runtime/locales';
import { type } from 'arktype';
import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { answerable, array, group, input, make, number, verdict, wait } from './rig';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

const value = { id: 1, a: 'A', b: 'B' };
const down = () => Promise.reject(new Error('down'));

describe('a quiet submit', () => {
  const unnoticed = (form) => [form.root.allShownErrors(), form.focusRequest(), form.announcement(), form.touched()];

  it.each([
    ['the gate', '', undefined],
    ['the action', 'x', () => [{ path: 'a', message: 'Taken' }]],
    ['a failure', 'x', down],
  ])('that %s refuses shows nothing, and moves no focus', async (_name, text, action) => {
    const { form, edit } = make([input('a', { required: true })], { value });
    edit('a', text);
    expect((await form.submit(action, { quiet: true })).errors).toHaveLength(1);
    expect(unnoticed(form)).toEqual([[], undefined, undefined, false]);
  });

  it('leaves alone the box that is being typed in, and locks nothing', async () => {
    const { form, edit } = make([input('a'), input('b', { updateOn: 'blur', disabled: 'formSubmitting' })], { value });
    edit('a', 'x');
    form.field('b').emit('focus');
    edit('b', 'half a wo');
    const seen = [];
    const look = (_value, { changes }) => void seen.push([changes, form.field('b').disabled()]);
    await Promise.all([form.submit(look, { quiet: true }), form.submit(look)]);
    expect(seen).toEqual([
      [{ a: 'x' }, false],
      [{ b: 'half a wo' }, true],
    ]);
  });
});

it('keeps a submitId while the same changes are tried again, and no longer', async () => {
  const { form, edit } = make([input('a'), input('b')], { value });
  const ids = [];
  const send = (text, answer) => (
    edit('a', text),
    form.submit((_value, { submitId }) => (ids.push(submitId), answer?.()))
  );
  await send('x', down);
  form.rebase({ ...value, b: 'theirs' });
  await send('x', down);
  await send('y', down);
  form.rebase({ ...value, a: 'y' });
  form.rebase(value);
  await send('y');
  await send('A');
  await send('y');
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3, 4, 5]);
  expect(ids[0]).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}$/);
});

describe('autosave', () => {
  function saving(fields = [input('a', { required: true }), input('b')], options = {}) {
    const page = new EventTarget();
    vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
    const server = answerable();
    const config = { fields, options: { autosave: { debounceMs: 500 }, ...options } };
    const made = make(config, { value, action: (_value, context) => server.fn(context) });
    const tell = (name) => page.dispatchEvent(new Event(name, { cancelable: true }));
    return { ...made, server, tell, sent: () => server.calls.map(({ context }) => context.changes) };
  }

  it('saves when editing pauses, one save at a time', async () => {
    const { form, edit, server, sent } = saving();
    const states = [form.saveState()];
    edit('a', 'x');
    await wait(400);
    edit('a', 'xy');
    await wait(400);
    states.push(form.saveState());
    await wait(100);
    edit('b', 'z');
    await wait(5000);
    states.push(form.saveState());
    expect(sent()).toEqual([{ a: 'xy' }]);
    await server.answer(0);
    await server.answer(1);
    expect([...states, form.saveState()]).toEqual(['saved', 'unsaved', 'saving', 'saved']);
    expect([sent(), vi.getTimerCount()]).toEqual([[{ a: 'xy' }, { b: 'z' }], 0]);
  });

  it('waits while the form is invalid or has a conflict, and saves no edit that was undone', async () => {
    const { form, edit, sent } = saving();
    edit('a', '');
    await wait(5000);
    edit('a', 'A');
    await wait(5000);
    edit('b', 'mine');
    form.rebase({ ...value, b: 'theirs' });
    await wait(5000);
    expect([sent(), form.saveState()]).toEqual([[], 'unsaved']);
    form.field('b').resolve('mine');
    await wait(500);
    expect(sent()).toEqual([{ b: 'mine' }]);
  });

  it('tries again after a growing pause, with the same id, and at once when back online', async () => {
    const { form, edit, server, tell } = saving();
    edit('a', 'x');
    await wait(500);
    for (const pause of [1000, 2000, 4000]) {
      const { length } = server.calls;
      await server.fail(-1);
      await wait(pause - 1);
      expect([form.saveState(), server.calls.length, form.valid()]).toEqual(['failed', length, true]);
      await wait(1);
    }
    await server.fail(-1);
    tell('online');
    await wait();
    await server.answer(4);
    expect([form.saveState(), new Set(server.calls.map(({ context }) => context.submitId)).size]).toEqual(['saved', 1]);
  });

  it('does not send a refused value again until something has changed', async () => {
    const { form, edit, server, kinds } = saving();
    edit('a', 'x');
    await wait(500);
    await server.answer(0, [{ path: 'a', message: 'Not with this b' }]);
    await wait(600_000);
    expect([server.calls.length, form.saveState(), kinds('a')]).toEqual([1, 'failed', ['refused']]);
    edit('b', 'y');
    await wait(500);
    await server.answer(1);
    expect([form.saveState(), kinds('a')]).toEqual(['saved', []]);
  });

  it('saves at once when the page is hidden, with the edit that is held back', async () => {
    const { form, edit, sent, tell } = saving([input('a', { updateOn: 'blur' })]);
    vi.stubGlobal('document', { visibilityState: 'hidden' });
    form.field('a').emit('focus');
    edit('a', 'x');
    tell('visibilitychange');
    expect(sent()).toEqual([{ a: 'x' }]);
  });

  it('has nothing to save once the row that was typed in is gone', () => {
    const { form, edit } = saving([array('rows', [input('x')])]);
    form.field('rows').add();
    form.field('rows.0.x').emit('focus');
    edit('rows.0.x', 'x');
    expect(form.saveState()).toBe('unsaved');
    form.field('rows').remove(0);
    expect(form.saveState()).toBe('saved');
  });

  it('stops with a load and with the form', async () => {
    const { form, edit, sent } = saving();
    edit('a', 'x');
    form.load({ id: 2, a: 'other' });
    await wait(5000);
    edit('a', 'y');
    form.destroy();
    await wait(5000);
    expect(sent()).toEqual([]);
  });

  it('asks before the tab closes only with warnOnLeave and changes', () => {
    const { edit, tell } = saving(undefined, { autosave: false, warnOnLeave: true });
    expect(tell('beforeunload')).toBe(true);
    edit('a', 'x');
    expect(tell('beforeunload')).toBe(false);
  });
});

describe('serverErrors', () => {
  const fields = [array('contacts', [input('emailAddress')]), group('billing', [input('zip')]), input('a/b')];
  const [MAIL, ZIP] = ['contacts.0.emailAddress: M', 'billing.zip: Z'];
  const failure = (status, error) => new HttpErrorResponse({ status, error });
  async function placed(answer) {
    const { form, edit, at } = make(fields, { value: { contacts: [{}] } });
    edit('billing.zip', 'typed');
    const { ok, errors } = await form.submit(() => serverErrors(answer));
    expect([ok, at('billing.zip')]).toEqual([false, 'typed']);
    return errors.map(({ path, message }) => `${path}: ${message}`);
  }

  it.each(
    Object.entries({
      'RFC 9457': {
        title: 'No',
        errors: [
          { pointer: '#/contacts/0/emailAddress', detail: 'M' },
          { pointer: '/billing/zip', detail: 'Z' },
        ],
      },
      'RFC 7807': {
        'invalid-params': [
          { name: "$.contacts[0]['emailAddress']", reason: 'M' },
          { name: '$.billing.zip', reason: 'Z' },
        ],
      },
      'JSON:API': {
        errors: [
          {
            status: '422',
            title: 'Invalid',
            detail: 'M',
            source: { pointer: '/data/attributes/contacts/0/email-address' },
          },
          { title: 'Z', source: { pointer: '/data/attributes/billing/zip' } },
        ],
      },
      'ASP.NET': { status: 400, errors: { 'Contacts[0].EmailAddress': ['M'], '$.billing.zip': ['Z'] } },
      Spring: {
        status: 400,
        path: '/api/customers/1',
        errors: [
          { objectName: 'customer', field: 'contacts[0].emailAddress', defaultMessage: 'M', code: 'Email' },
          { field: 'billing.zip', defaultMessage: 'Z' },
        ],
      },
      Laravel: { message: 'M (and 1 more error)', errors: { 'contacts.0.email_address': ['M'], 'billing.zip': ['Z'] } },
      Rails: { 'contacts_attributes[0].email_address': ['M'], 'billing[zip]': ['Z'] },
      'Django REST': { contacts: [{ email_address: ['M'] }], billing: { zip: ['Z'] } },
      FastAPI: {
        detail: [
          { type: 'value_error', loc: ['body', 'contacts', 0, 'email_address'], msg: 'M' },
          { type: 'missing', loc: ['body', 'billing', 'zip'], msg: 'Z' },
        ],
      },
      validateData: {
        errors: [
          { kind: 'email', path: 'contacts.0.emailAddress', message: 'M' },
          { kind: 'x', path: 'billing.zip', message: 'Z' },
        ],
      },
    }),
  )('reads %s, as a body, as a text and as a response', async (_name, body) => {
    for (const answer of [body, JSON.stringify(body), failure(422, body)])
      expect(await placed(answer)).toEqual([MAIL, ZIP]);
  });

  it.each([
    [{ non_field_errors: ['N'] }, ': N'],
    [{ errors: { base: ['N'] } }, ': N'],
    [{ errors: { '': ['N'] } }, ': N'],
    [{ errors: ['N'] }, ': N'],
    [{ errors: { Unknown: ['N'] } }, ': N'],
    [{ errors: [{ pointer: '#/a~1b', detail: 'N' }] }, 'a/b: N'],
    [{ contacts: { non_field_errors: ['N'] } }, 'contacts: N'],
    [failure(409, { detail: 'N' }), ': N'],
  ])('places %j', async (answer, line) => expect(await placed(answer)).toEqual([line]));

  it.each([
    [failure(0, new TypeError('Failed to fetch')), 'did not answer'],
    [new TypeError('Failed to fetch'), 'did not answer'],
    [failure(409, null), 'Someone else has changed this record'],
    [failure(412, { tags: ['a'], errors: ['a field of the record'] }), 'Someone else has changed this record'],
    [failure(403, '<html>No</html>'), 'refused to save (error 403)'],
    [failure(502, '<html>Bad gateway</html>'), 'failed (error 502)'],
    [failure(200, { error: new SyntaxError(), text: '<html>Sign in</html>' }), 'could not be sent'],
    ...[undefined, null, '', '<html>', {}, [], { errors: [] }, { id: 1, tags: ['a'] }, new Error('x')].map((body) => [
      body,
      'could not be sent',
    ]),
  ])('never takes an answer for a success (%#)', async (answer, words) => {
    expect(serverErrors(answer)).toMatchObject([{ kind: 'submitFailed' }]);
    expect(await placed(answer)).toEqual([expect.stringContaining(words)]);
  });
});

describe("a schema's messages", () => {
  const fields = ['name', 'mail', 'code', 'gone']
    .map((key) => input(key, { label: key }))
    .concat(number('age', { label: 'age' }));
  const given = { name: 'a', mail: 'x', code: 'x', age: 3 };
  const schemas = Object.entries({
    Zod: z.object({
      name: z.string().min(3),
      mail: z.email(),
      code: z.string().regex(/^\d+$/),
      gone: z.string(),
      age: z.number().min(18),
    }),
    Valibot: v.object({
      name: v.pipe(v.string(), v.minLength(3)),
      mail: v.pipe(v.string(), v.email()),
      code: v.pipe(v.string(), v.regex(/^\d+$/)),
      gone: v.string(),
      age: v.pipe(v.number(), v.minValue(18)),
    }),
    ArkType: type({ name: 'string >= 3', mail: 'string.email', code: /^\d+$/, gone: 'string', age: 'number >= 18' }),
  });
  const configOf = (schema, options) => ({ fields, schema, options: { emptyValues: 'omit', ...options } });

  it.each(schemas)('of %s come from the catalogue, in the language of the form', async (_name, schema) => {
    const { form } = make(configOf(schema, { schemaMessages: 'catalogue' }), {
      value: given,
      locale: 'de',
      messages: [de],
    });
    expect(form.errors().map(({ message }) => message)).toEqual([
      'name muss mindestens 3 Zeichen haben',
      'mail muss eine gültige E-Mail-Adresse sein',
      'code hat nicht das erwartete Format',
      'gone ist erforderlich',
      'age muss mindestens 18 sein',
    ]);
  });

  it.each(schemas)('of %s carry their limits in any case', (_name, schema) => {
    const { form } = make(configOf(schema), { value: given });
    expect(['name', 'age'].map((path) => form.field(path).errors()[0].params)).toMatchObject([
      { limit: 3 },
      { min: 18 },
    ]);
  });

  it('stay as their author has worded them', () => {
    const schema = z.object({
      name: z.string().min(3, 'Invalid name'),
      age: z.number().refine((age) => age > 5, 'Too young'),
    });
    const { form } = make(configOf(schema, { schemaMessages: 'catalogue' }), { value: given });
    expect(form.errors().map(({ message }) => message)).toEqual(['Invalid name', 'Too young']);
  });

  it('add nothing to "required", in a form and on a server', async () => {
    const config = { fields: [input('name', { required: true })], schema: z.object({ name: z.string().min(3) }) };
    expect([make(config).kinds('name'), await verdict(config, {})]).toEqual([['required'], ['name required']]);
  });
});
