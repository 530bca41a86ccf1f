import { computed } from '@angular/core';
import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { answerable, checkbox, derive, group, input, make, number, select, wait } from '../rig';
import { sent } from './saving';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('N3 a success is what the person saw', () => {
  it.each(['+44 20 7946 0958', '020 7946 09581', '+2025550143'])('a mask refuses %s whole', async (text) => {
    const { form } = make([input('phone', { mask: '+1 000 000 0000' })]);
    form.field('phone').editText(text);
    expect([form.field('phone').text(), await sent(form)]).toEqual([text, ['phone maskMismatch']]);
  });

  describe.each([
    ['in an optional group', (file) => group('in', [file], { whenEmpty: 'null' })],
    ['that was disabled meanwhile', (file) => group('in', [file], { disabled: 'done' })],
  ])('a file %s', (_, around) => {
    async function submitting() {
      const upload = answerable();
      const fields = [checkbox('done'), around({ key: 'scan', type: 'file', upload: { name: 'up' } })];
      const { form, edit } = make({ fields, customFnConfig: { uploaders: { up: upload.fn } } });
      form.field('in.scan').addFiles([new File(['text'], 'scan.txt')]);
      edit('done', true);
      const result = sent(form);
      await wait(1000);
      return { upload, result };
    }

    it('is waited for', async () => {
      const { upload, result } = await submitting();
      await upload.answer(0, 'ref');
      expect(await result).toMatchObject({ in: { scan: [{ name: 'scan.txt', ref: 'ref' }] } });
    });

    it('blocks the submit if it fails', async () => {
      const { upload, result } = await submitting();
      await upload.fail(0);
      expect(await result).toEqual([expect.stringMatching(/^in.scan /)]);
    });
  });

  it.each([
    ['paths and messages', [{ path: 'a', message: 'No' }], ['refused']],
    ["Zod's failed result", z.object({ a: z.number() }).safeParse({}), ['schema']],
    ["Valibot's issues", v.safeParse(v.object({ a: v.number() }), { a: '' }).issues, ['schema']],
    ["the server's verdict", { ok: false, errors: [{ path: 'a', kind: 'taken' }] }, ['taken']],
    ['stored messages', [{ id: 3, path: 'a', message: 'Hi' }], []],
    ['a record with a list of errors in it', { id: 3, errors: ['seen twice'] }, []],
  ])("an action's answer of %s", async (_, answer, expected) => {
    const { form, kinds } = make([input('a')]);
    expect([(await form.submit(() => answer)).ok, kinds('a')]).toEqual([!expected.length, expected]);
  });

  it('a stored choice that is not offered any more is known as retired', () => {
    const { form } = make([select('a', { options: ['new'], multiple: true })], { value: { a: ['old', 'new'] } });
    expect(form.field('a').choices.retired()).toMatchObject([{ value: 'old' }]);
  });

  it('a value says that it is pending or has failed, and so does what follows it', async () => {
    const quote = answerable();
    const net = number('net', derive({ asyncFn: quote.fn, dependsOn: ['n'], debounceMs: 0 }));
    const { form, edit } = make([number('n', { value: 1 }), net, number('gross', { derivation: 'net * 2' })]);
    const seen = [];
    for (const step of [() => quote.answer(0, 5), () => edit('n', 2), () => quote.fail(1)]) {
      await wait();
      await step();
      seen.push(form.field('gross').valueStatus());
    }
    expect(seen).toEqual(['ready', 'pending', 'failed']);
  });

  it('a derived field warns once its input has been left, and a loaded record at once', () => {
    const validators = [{ type: 'max', value: 10, severity: 'warning' }];
    const fields = [number('n'), number('m', { derivation: 'n * 2', readonly: true, validators })];
    const warnings = ({ form }) => form.field('m').shownErrors().length;
    const typed = make(fields);
    typed.edit('n', 6);
    expect(warnings(typed)).toBe(0);
    typed.form.field('n').blur();
    expect([warnings(typed), warnings(make(fields, { value: { n: 6 } }))]).toEqual([1, 1]);
  });

  it('explain() is up to date in a computed', () => {
    const { form, edit } = make([number('n', { min: 2, value: 1 })]);
    const why = computed(() => form.explain('n'));
    const before = why();
    edit('n', 2);
    expect(why()).toEqual(form.explain('n'));
    expect(why()).not.toEqual(before);
  });
});
