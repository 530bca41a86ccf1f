import { of } from 'rxjs';
import * as v from 'valibot';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createForm, defineValidator, type Field, type FieldConfig, type FormConfig } from 'signal-forms-runtime/core';

function setUp(field: Partial<FieldConfig>, rest: Partial<FormConfig> = {}) {
  const config: FormConfig = {
    fields: [
      { key: 'x', type: 'input', ...field },
      { key: 'on', type: 'checkbox' },
    ],
    ...rest,
  };
  const form = createForm(config);
  return { form, x: form.field('x') as Field, on: form.field('on') as Field };
}

const kinds = (field: Field) => field.errors().map(({ kind }) => kind);
const shown = (field: Field) => field.shownErrors().map(({ kind }) => kind);
const multipleOf = defineValidator('multipleOf', (value: number, factor: number) =>
  value % factor ? { factor } : null,
);

afterEach(() => vi.useRealTimers());

describe("a field's rules", () => {
  it('all report, in the order written, whatever their notation', () => {
    const { x } = setUp({
      minLength: 5,
      validators: [
        'email',
        ['startsWith', 'z'],
        { type: 'pattern', value: '\\d', kind: 'digit' },
        v.pipe(v.string(), v.endsWith('!')),
        () => ({ inline: true }),
        { type: 'custom', expression: 'fieldValue.length > 3', kind: 'short' },
      ],
    });
    x.edit('abc');
    expect(kinds(x)).toEqual(['minLength', 'email', 'startsWith', 'digit', 'schema', 'inline', 'short']);
  });

  it('skip an empty value, unless they are custom', () => {
    expect(kinds(setUp({ validators: ['email', { type: 'custom', expression: 'false' }] }).x)).toEqual(['custom']);
  });

  it('apply only while their `when` holds', () => {
    const { x, on } = setUp({ validators: [{ type: 'required', when: 'on' }] });
    expect([kinds(x), x.required()]).toEqual([[], false]);
    on.edit(true);
    expect([kinds(x), x.required()]).toEqual([['required'], true]);
  });

  it('run again only for what they read', () => {
    const rule = vi.fn((control: { value: unknown }) => (control.value ? null : { blank: true }));
    const { x, on } = setUp({ validators: [rule, { type: 'required', when: 'on' }] });
    expect(kinds(x)).toEqual(['blank']);
    on.edit(true);
    expect(kinds(x)).toEqual(['blank', 'required']);
    expect(rule).toHaveBeenCalledTimes(1);
  });

  it('show a warning and submit all the same', async () => {
    const { form, x } = setUp({ value: 'abc', validators: [{ type: 'maxLength', value: 2, severity: 'warning' }] });
    x.blur();
    expect([kinds(x), shown(x), x.limit('maxLength')]).toEqual([[], ['maxLength'], undefined]);
    expect(await form.submit()).toMatchObject({ ok: true });
  });

  it('are joined by the default validators', () => {
    const { x } = setUp({ value: 'abc', validators: ['email'] }, { defaultValidators: { maxLength: 2 } });
    expect(kinds(x)).toEqual(['email', 'maxLength']);
  });

  it('rest while it is disabled, unless asked', () => {
    const field = { disabled: true, required: true };
    expect(kinds(setUp(field).x)).toEqual([]);
    expect(kinds(setUp({ ...field, validateWhenDisabled: true }).x)).toEqual(['required']);
    expect(kinds(setUp(field, { options: { validateWhenDisabled: true } }).x)).toEqual(['required']);
  });

  it('fail, and leave the form alive, when an expression gives a limit of the wrong sort', () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const { x } = setUp({ value: '3', validators: [{ type: 'min', expression: '"ten"' }] });
    expect(kinds(x)).toEqual(['ruleFailed']);
    expect(report).toHaveBeenCalledTimes(1);
    report.mockRestore();
  });
});

describe('defineValidator', () => {
  it.each<[FieldConfig['validators']]>([
    [[multipleOf(3)]],
    [[['multipleOf', 3]]],
    [{ multipleOf: 3 }],
    [[{ type: 'multipleOf', value: 3 }]],
    [[{ type: 'multipleOf', expression: '1 + 2' }]],
  ])('makes a rule that works as %j', (validators) => {
    const { x } = setUp(
      { type: 'number', validators, validationMessages: { multipleOf: 'Count in {{factor}}s' } },
      { customFnConfig: { validatorFactories: { multipleOf } } },
    );
    expect(kinds(x)).toEqual([]);
    x.edit(4);
    expect(x.errors()).toMatchObject([{ kind: 'multipleOf', message: 'Count in 3s' }]);
    x.edit(6);
    expect(kinds(x)).toEqual([]);
  });

  it('replaces a built-in rule, also in its shorthand', () => {
    const email = defineValidator('email', (value: string) => (value.endsWith('@example.com') ? null : {}));
    const { x } = setUp({ email: true, value: 'a@b.c' }, { customFnConfig: { validatorFactories: { email } } });
    expect(x.errors()).toMatchObject([{ kind: 'email', message: 'This field must be a valid email address' }]);
  });
});

describe('changing rules at run time', () => {
  it('makes a field required and back, leaving its other rules alone', () => {
    const { x } = setUp({ minLength: 3 });
    x.addValidators('required');
    expect([kinds(x), x.required(), x.hasValidator('required')]).toEqual([['required'], true, true]);
    x.removeValidators('required');
    expect([kinds(x), x.required(), x.hasValidator('required')]).toEqual([[], false, false]);
    x.edit('a');
    expect(kinds(x)).toEqual(['minLength']);
  });

  it("removes the config's own rule, and a function by identity", () => {
    const rule = () => ({ never: true });
    const { x } = setUp({ required: true });
    x.addValidators([rule]);
    x.removeValidators('required');
    expect([kinds(x), x.required()]).toEqual([['never'], false]);
    x.removeValidators(rule);
    expect(kinds(x)).toEqual([]);
  });

  it('replaces all rules', () => {
    const { x } = setUp({ value: 'abc', email: true });
    x.setValidators({ maxLength: 2 });
    expect(kinds(x)).toEqual(['maxLength']);
    x.setValidators([['minLength', 4], 'hex']);
    expect(kinds(x)).toEqual(['minLength']);
    x.setValidators(null);
    expect(kinds(x)).toEqual([]);
  });

  it('takes one tuple', () => {
    const { x } = setUp({ value: 'abc' });
    x.addValidators(['minLength', 4]);
    expect(kinds(x)).toEqual(['minLength']);
  });

  it.each([async () => ({ taken: true }), () => of({ taken: true })])('takes an async function', async (rule) => {
    const { form, x } = setUp({ value: 'abc', debounceMs: 0 });
    x.addValidators(rule);
    expect(x.pending()).toBe(true);
    await form.settled();
    expect(kinds(x)).toEqual(['taken']);
    x.removeValidators(rule);
    expect(x.valid()).toBe(true);
  });

  it('refuses a wrong rule and keeps the old ones', () => {
    const { x } = setUp({ required: true });
    expect(() => x.setValidators([['min', 'ten']])).toThrow('needs a number');
    expect(kinds(x)).toEqual(['required']);
  });

  it('keeps set errors until the next edit', () => {
    const { x } = setUp({});
    x.setErrors({ taken: { by: 'Ann' } });
    expect(x.errors()).toMatchObject([{ kind: 'taken', params: { by: 'Ann' } }]);
    x.setErrors([{ kind: 'server', message: 'No' }]);
    expect(x.errors()).toMatchObject([{ kind: 'server', message: 'No' }]);
    x.edit('a');
    expect(kinds(x)).toEqual([]);
  });
});

describe('showErrors', () => {
  it.each<[FieldConfig['showErrors'], boolean[]]>([
    [undefined, [false, false, true, true]],
    ['touched', [false, false, true, true]],
    ['dirty', [false, true, true, true]],
    ['submitted', [false, false, false, true]],
    ['always', [true, true, true, true]],
    [(field) => field.value() === 'b', [false, true, true, true]],
    [() => false, [false, false, false, true]],
  ])('%s shows at the start, on an edit, on blur and on submit: %j', async (showErrors, expected) => {
    const field = { value: 'a', email: true };
    for (const { form, x } of [setUp({ ...field, showErrors }), setUp(field, { options: { showErrors } })]) {
      const seen = [];
      for (const step of [() => undefined, () => x.edit('b'), () => x.blur(), () => form.submit()]) {
        await step();
        seen.push(shown(x).length > 0);
        expect(x.invalid()).toBe(true);
      }
      expect(seen).toEqual(expected);
    }
  });

  it('idle is quiet while typing, and speaks after a pause', async () => {
    vi.useFakeTimers();
    const { x } = setUp({ email: true, showErrors: 'idle' });
    for (const text of ['a', 'ab', 'abc']) {
      x.edit(text);
      await vi.advanceTimersByTimeAsync(200);
      expect(shown(x)).toEqual([]);
    }
    await vi.advanceTimersByTimeAsync(2000);
    expect(shown(x)).toEqual(['email']);
    x.edit('abcd');
    expect(shown(x)).toEqual([]);
  });

  it('idle shows all on submit, with no pause', async () => {
    const { form, x } = setUp({ email: true, showErrors: 'idle' });
    x.edit('a');
    await form.submit();
    expect(shown(x)).toEqual(['email']);
    form.destroy();
  });

  it('shows the first error or all of them', () => {
    const field = { value: 'a', email: true, minLength: 2, showErrors: 'always' } as const;
    expect(shown(setUp({ ...field, errorDisplay: 'first' }).x)).toEqual(['email']);
    expect(shown(setUp({ ...field, errorDisplay: 'all' }).x)).toEqual(['email', 'minLength']);
  });
});
