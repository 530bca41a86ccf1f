import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormGroup, type AbstractControl } from '@angular/forms';
import {
  FieldArrayType,
  FieldType,
  FormlyField,
  FormlyForm,
  provideFormlyCore,
  type FormlyFieldConfig,
} from '@ngx-formly/core';
import { createForm, type Form, type Values } from 'signal-forms-runtime/core';
import { fromFormly } from 'signal-forms-runtime/import';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';

@Component({ selector: 'plain-control', template: '' })
class PlainControl extends FieldType {}

@Component({
  selector: 'plain-rows',
  imports: [FormlyField],
  template: '@for (row of field.fieldGroup; track row) { <formly-field [field]="row" /> }',
})
class PlainRows extends FieldArrayType {}

beforeEach(() => {
  const controls = ['input', 'checkbox', 'select'].map((name) => ({ name, component: PlainControl }));
  TestBed.configureTestingModule({
    providers: [provideFormlyCore({ types: [...controls, { name: 'repeat', component: PlainRows }] })],
  });
});

type Edit = readonly [path: string, value: unknown];

/** What a person sees of a control. */
type Seen = 'hidden' | { value: unknown; label: unknown; disabled: boolean; required: boolean; invalid: boolean };

const text = (key: string, expressions = {}, more: FormlyFieldConfig = {}) => ({
  key,
  type: 'input',
  expressions,
  ...more,
});
const count = (key: string, expressions = {}) => text(key, expressions, { props: { type: 'number' } });
const box = (key: string, expressions = {}) => ({ key, type: 'checkbox', expressions });

/** Formly's model holds `undefined` or `''` where ours is empty, and `NaN` where a sum lacks a part. */
const answer = (value: unknown) =>
  value === '' || Number.isNaN(value) || (Array.isArray(value) && !value.length) ? null : (value ?? null);

function inFormly(fields: FormlyFieldConfig[], model: Values, formState: Values) {
  const fixture = TestBed.createComponent(FormlyForm);
  const inputs = { ...JSON.parse(JSON.stringify({ fields, model, options: { formState } })), form: new FormGroup({}) };
  for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
  fixture.detectChanges();

  const controls = (
    field: FormlyFieldConfig,
    path: string[],
    hidden: boolean,
  ): [string, FormlyFieldConfig, boolean][] => {
    const own = field.key === undefined ? path : [...path, String(field.key)];
    const isHidden = hidden || !!field.hide;
    return field.fieldGroup?.flatMap((child) => controls(child, own, isHidden)) ?? [[own.join('.'), field, isHidden]];
  };
  const seenIn = (field: FormlyFieldConfig, control = field.formControl as AbstractControl): Seen => ({
    value: answer(control.value),
    label: field.props?.label,
    disabled: control.disabled,
    required: !!field.props?.required,
    invalid: control.invalid,
  });
  return {
    edit([path, value]: Edit) {
      inputs.form.get(path).setValue(value);
      fixture.detectChanges();
    },
    seen(): Record<string, Seen> {
      // Of several fields with one key, the shown one counts.
      const all = controls({ fieldGroup: inputs.fields }, [], false).sort((a, b) => Number(b[2]) - Number(a[2]));
      return Object.fromEntries(all.map(([path, field, hidden]) => [path, hidden ? 'hidden' : seenIn(field)]));
    },
  };
}

function seenHere(form: Form, path: string): Seen {
  const field = form.field(path);
  if (field.hidden()) return 'hidden';
  const [disabled, required, invalid] = [field.disabled(), field.required(), field.invalid()];
  return { value: answer(field.value()), label: field.label(), disabled, required, invalid };
}

/** Runs the fields in both libraries, and compares every control at the start and after each edit. */
function expectAlike(fields: FormlyFieldConfig[], edits: readonly Edit[], model: Values = {}, formState: Values = {}) {
  const { config, diagnostics } = fromFormly({ fields, formState });
  expect(diagnostics.filter(({ code }) => code !== 'approximated')).toEqual([]);
  const form = createForm(config, { value: model }) as unknown as Form;
  onTestFinished(() => form.destroy());
  const formly = inFormly(fields, model, formState);

  for (const edit of [undefined, ...edits]) {
    if (edit) {
      formly.edit(edit);
      form.field(edit[0]).edit(edit[1]);
    }
    const expected = formly.seen();
    const seen = Object.fromEntries(Object.keys(expected).map((path) => [path, seenHere(form, path)]));
    expect(seen, `after ${JSON.stringify(edit)}`).toEqual(expected);
  }
  expect(form.diagnostics()).toEqual([]);
}

describe('an imported config acts as it does in formly', () => {
  const sources = [
    text('name'),
    count('age'),
    box('agreed'),
    { key: 'tags', type: 'select', props: { multiple: true, options: [{ value: 'a', label: 'A' }] } },
    text('address.city'),
  ];
  const edits: Edit[] = [
    ['name', 'Ann'],
    ['age', 0],
    ['agreed', true],
    ['tags', ['a']],
    ['address.city', 'Cork'],
    ['age', 18],
    ['agreed', false],
    ['name', 'Bo'],
  ];

  it.each([
    '!model.name',
    'model.name === "Ann" || model.age >= 18',
    'model.age < 18',
    '!(model.age > 0) && !model.agreed',
    'model.agreed === false',
    'model.agreed !== true',
    'model.age == null',
    'model.name?.length < 3',
    '!model.tags',
    "model.tags && model.tags.includes('a')",
    '!model.tags?.length',
    '!model.address',
    "model.address && model.address.city === 'Cork'",
    "model['address']?.['city'] !== 'Cork'",
    'model.agreed ? model.age % 2 === 0 : - -model.age > 1',
    "['Ann', 'Cy'].some(name => name === model.name)",
    '/^a/i.test(model.name || "")',
    '`${model.name}!` === "Bo!"',
    'Math.max(model.age || 0, formState.least) > 5',
    'model && model.storedFlag && !model.neverThere',
    'model.stored.deep[0] === model.name;',
    'field.parent.model.agreed || field.model.age',
    'field.options.formState.locked && !model.name',
  ])('with the condition %s', (condition) => {
    const fields = [
      ...sources,
      text('hides', { hide: condition }),
      text('locks', { 'props.disabled': condition }),
      text('needed', { 'props.required': `!!(${condition.replace(';', '')})` }),
    ];
    expectAlike(fields, edits, { storedFlag: true, stored: { deep: ['Bo'] } }, { least: 5, locked: true });
  });

  it('closes a chain of fields when its first is hidden, unless a value is not reset', () => {
    const fields = [
      box('a'),
      text('b', { hide: '!model.a' }),
      text('c', { hide: '!model.b' }),
      text('kept', { hide: '!model.a' }, { resetOnHide: false }),
      text('d', {}, { hideExpression: '!model.kept' }),
      text('never', {}, { hide: true }),
      text('e', { hide: '!model.never' }),
    ];
    expectAlike(
      fields,
      [
        ['a', true],
        ['b', 'x'],
        ['kept', 'y'],
        ['a', false],
      ],
      { never: 'stored' },
    );
  });

  it("reads `model` as a group's own object, in the group and in its fields", () => {
    const fields = [
      text('city'),
      box('ships'),
      {
        key: 'to',
        expressions: { 'props.disabled': "model?.city === 'Nowhere'", hide: '!field.parent.model.ships' },
        fieldGroup: [
          text('city'),
          text('zip', { 'props.required': '!!model?.city', hide: "field.parent.parent.model.city === 'Cork'" }),
        ],
      },
      text('to.note', { hide: '!model.city' }),
    ];
    expectAlike(fields, [
      ['ships', true],
      ['to.city', 'Sligo'],
      ['city', 'Cork'],
      ['to.city', 'Nowhere'],
    ]);
  });

  it('hides with a group that has no key, which disables only the fields that have an expression for it', () => {
    const inside = [text('plain'), text('ruled', { 'props.disabled': 'model.off ? false : model.own' })];
    const group = { expressions: { hide: 'model.gone', 'props.disabled': 'model.off' }, fieldGroup: inside };
    expectAlike(
      [box('gone'), box('off'), box('own'), group],
      [
        ['off', true],
        ['off', false],
        ['own', true],
        ['gone', true],
      ],
    );
  });

  it('gives each row its own model', () => {
    const row = [
      count('qty'),
      count('price'),
      count('total', { 'model.total': 'model.qty * model.price' }),
      text('note', {
        hide: 'field.parent.parent.parent.model.qty > model.qty',
        'props.label': '"Note " + field.parent.key',
      }),
    ];
    const fields = [
      count('qty'),
      { key: 'lines', type: 'repeat', fieldArray: { fieldGroup: row } },
      count('sum', { 'model.sum': 'model.lines.reduce((sum, line) => sum + (line.total || line.other || 0), 0)' }),
    ];
    const lines = [{ qty: 1, price: 5 }, { qty: 4 }];
    expectAlike(
      fields,
      [
        ['lines.1.price', 2],
        ['qty', 3],
        ['lines.0.qty', 7],
      ],
      { lines },
    );
  });

  it('sets values, also those of other fields, and lets an edit stand until the result changes', () => {
    const fields = [
      text('first', { 'model.shout': 'model.first?.toUpperCase()', 'model.unseen': 'model.first === "b"' }),
      text('shout'),
      text('last', { hide: 'model.unseen' }, { defaultValue: 'Lee' }),
    ];
    expectAlike(fields, [
      ['first', 'a'],
      ['shout', 'mine'],
      ['first', 'b'],
    ]);
  });

  it('checks limits and patterns, fixed or computed', () => {
    const fields = [
      count('least'),
      count('age', { 'props.min': 'model.least' }),
      text('zip', {}, { props: { pattern: '\\d{3}', maxLength: 4 } }),
      text(
        'code',
        {},
        { templateOptions: { minLength: 2 }, expressionProperties: { 'templateOptions.required': 'model.age > 1' } },
      ),
    ];
    const typed: Edit[] = [
      ['age', 3],
      ['least', 4],
      ['age', 4],
      ['zip', '1234'],
      ['zip', '123'],
      ['code', 'x'],
      ['code', 'xy'],
    ];
    expectAlike(fields, typed);
  });

  it('lets fields with one key take turns', () => {
    const fields = [
      box('firm'),
      text('name', { hide: 'model.firm' }, { props: { label: 'Your name' } }),
      text('name', { hide: '!model.firm' }, { props: { label: 'Firm', required: true } }),
    ];
    expectAlike(fields, [
      ['firm', true],
      ['name', 'Nordlys'],
    ]);
  });
});
