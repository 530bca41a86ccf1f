import { createForm, defineForm, type FieldConfig, type FormConfig, type FormValue } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { describe, expectTypeOf, it } from 'vitest';

declare function loadRate(country: string | null, abortSignal: AbortSignal): Promise<number>;
declare function withinBudget(value: Record<string, unknown>): boolean;

describe('a config that is right', () => {
  it('compiles with a schema and a named function that reads the typed value', () => {
    const order = defineForm({
      fields: [
        { key: 'country', type: 'select', label: 'Country', required: true, options: ['DE', 'US'] },
        { key: 'state', type: 'input', label: 'State', required: true, hidden: "country !== 'US'" },
        { key: 'net', type: 'number', label: 'Net', min: 0 },
        {
          key: 'rate',
          type: 'number',
          label: 'Tax rate',
          readonly: true,
          logic: [
            { type: 'derivation', source: 'asyncFunction', asyncFunctionName: 'taxRate', dependsOn: ['country'] },
          ],
        },
        { key: 'gross', type: 'number', label: 'Gross', readonly: true, derivation: 'round(net * (1 + rate), 2)' },
        { type: 'submit', label: 'Order' },
      ],
      schema: v.pipe(v.looseObject({}), v.check(withinBudget, 'Over budget')),
      customFnConfig: {
        asyncDerivations: { taxRate: ({ formValue, abortSignal }) => loadRate(formValue.country, abortSignal) },
      },
    });
    expectTypeOf(order).toExtend<FormConfig>();
    expectTypeOf(createForm(order).value().country).toEqualTypeOf<'DE' | 'US' | null>();
  });

  it('keeps its types when functions stand among its fields, options and validators', () => {
    const config = defineForm({
      fields: [
        {
          key: 'a',
          type: 'number',
          hidden: ({ formValue }) => formValue['b'],
          on: { change: ({ form }) => form.reset() },
        },
        {
          key: 'b',
          type: 'input',
          logic: [
            { type: 'derivation', functionName: 'label' },
            { type: 'disabled', condition: (it) => it.fieldValue },
          ],
        },
      ],
      options: { showErrors: (field) => field.dirty() },
      validators: [{ type: 'custom', expression: 'a > 1', when: ({ formValue }) => formValue['b'] }],
      customFnConfig: {
        derivations: {
          label: ({ formValue }) => expectTypeOf(formValue).toEqualTypeOf<{ a: number | null; b: string }>(),
        },
        expressionFunctions: { twice: (n: number) => n * 2 },
      },
      submission: { action: (value) => expectTypeOf(value.b).toEqualTypeOf<string>() },
    });
    expectTypeOf(createForm(config).value()).toEqualTypeOf<{ a: number | null; b: string }>();
  });

  it("offers a row's keys to a function that a row names", () => {
    defineForm({
      fields: [
        { key: 'address', type: 'group', fields: [{ key: 'city', type: 'input' }] },
        {
          key: 'items',
          type: 'array',
          template: [
            { key: 'qty', type: 'number' },
            { key: 'line', type: 'number', logic: [{ type: 'derivation', functionName: 'line' }] },
          ],
        },
      ],
      customFnConfig: {
        derivations: {
          line: ({ formValue }) => {
            expectTypeOf(formValue.qty).toEqualTypeOf<number | null | undefined>();
            expectTypeOf(formValue).not.toHaveProperty('city');
          },
        },
      },
    });
  });

  it('takes paths outwards from a row, and through rows', () => {
    defineForm({
      fields: [
        { key: 'rate', type: 'number' },
        {
          key: 'items',
          type: 'array',
          template: [
            { key: 'qty', type: 'number', validators: [['differentToField', 'rate']] },
            {
              key: 'line',
              type: 'number',
              logic: [{ type: 'derivation', expression: 'qty', dependsOn: ['qty', 'rate', '$self', '$group.qty'] }],
            },
          ],
        },
        {
          key: 'sum',
          type: 'number',
          logic: [{ type: 'derivation', value: 1, dependsOn: ['items', 'items.$.qty', 'externalData.x'] }],
        },
        { type: 'text', hidden: { type: 'fieldValue', fieldPath: 'items.0.qty', operator: 'empty' } },
      ],
    });
  });

  it('takes shared and generated parts whose literal types are lost', () => {
    const generated: FieldConfig[] = [];
    const shared = { hidden: 'a', validators: ['required'], col: { xs: 12 } };
    const config = defineForm({
      fields: [
        { key: 'a', type: 'toggle', ...shared },
        { key: 'more', type: 'group', fields: generated },
      ],
      customFnConfig: { actions: { log: () => 0 } },
    });
    expectTypeOf(createForm(config).value().a).toEqualTypeOf<boolean>();
    expectTypeOf<FormValue<typeof config>['more'][string]>().toBeUnknown();
    expectTypeOf(defineForm({ fields: generated })).toExtend<FormConfig>();
    expectTypeOf(defineForm({ fields: ['a', 'b'].map((key) => ({ key, type: 'input' })) })).toExtend<FormConfig>();
  });

  it('leaves names unchecked when it holds no functions and the application declares none', () => {
    defineForm({ fields: [{ key: 'a', type: 'input', logic: [{ type: 'derivation', functionName: 'givenLater' }] }] });
  });
});

describe('a mistake is marked where it stands', () => {
  it('in a key or a field type, at any depth', () => {
    defineForm({
      fields: [
        // @ts-expect-error misspelt
        { key: 'a', type: 'input', requierd: true },
        // @ts-expect-error misspelt
        { key: 'b', type: 'inptu' },
        {
          key: 'rows',
          type: 'array',
          template: [
            // @ts-expect-error misspelt
            { type: 'row', fields: [{ key: 'c', type: 'input', lable: 'C' }] },
            // @ts-expect-error misspelt
            { type: 'variant', by: 'a', cases: { x: [{ key: 'd', type: 'input', lable: 'D' }] } },
          ],
        },
        // @ts-expect-error misspelt
        { key: 'e', type: 'select', options: ['x', { value: 'y', lable: 'Y' }] },
        // @ts-expect-error misspelt
        { key: 'f', type: 'select', optionsFrom: { http: { url: '/f', querParams: {} } } },
        // @ts-expect-error misspelt
        { key: 'g', type: 'input', logic: [{ type: 'derivation', expression: 'a', stopOnOverride: true }] },
        // @ts-expect-error misspelt
        { key: 'h', type: 'input', validators: [{ type: 'min', value: 1, mesage: 'Low' }] },
      ],
    });
  });

  it('in a key of the config', () => {
    // @ts-expect-error misspelt
    defineForm({ fields: [], shema: v.string() });
    // @ts-expect-error misspelt
    defineForm({ fields: [], options: { mode: 'edit', updateon: 'blur' } });
    // @ts-expect-error misspelt
    defineForm({ fields: [], customFnConfig: { actions: {}, derivatons: { a: () => 1 } } });
  });

  it('in a value of the wrong type', () => {
    // @ts-expect-error a number is needed
    defineForm({ fields: [{ key: 'a', type: 'number', min: '1' }] });
  });

  it('in a path', () => {
    defineForm({
      fields: [
        { key: 'items', type: 'array', template: [{ key: 'qty', type: 'number' }] },
        // @ts-expect-error a row's key is not in reach of the root
        { key: 'a', type: 'number', logic: [{ type: 'derivation', value: 1, dependsOn: ['qty'] }] },
        {
          key: 'b',
          type: 'input',
          hidden: {
            type: 'not',
            condition: {
              type: 'or',
              // @ts-expect-error misspelt
              conditions: [{ type: 'fieldValue', fieldPath: 'items.0.qyt', operator: 'empty' }],
            },
          },
        },
        // @ts-expect-error no such field
        { key: 'c', type: 'input', validators: [['equalsToField', 'z']] },
        // @ts-expect-error no such field
        { key: 'd', type: 'input', validators: { requiresField: 'z' } },
        // @ts-expect-error no such field
        { type: 'variant', by: 'z', cases: {} },
      ],
    });
  });

  it("in a function's name", () => {
    defineForm({
      fields: [
        {
          key: 'ok',
          type: 'input',
          validators: ['required', 'even', ['min', 1], { type: 'custom', functionName: 'even' }],
          on: { blur: ['log'] },
        },
        // @ts-expect-error misspelt
        { key: 'a', type: 'input', logic: [{ type: 'derivation', functionName: 'totl' }] },
        // @ts-expect-error it is a derivation, not a condition
        { key: 'b', type: 'input', hidden: { type: 'custom', functionName: 'total' } },
        // @ts-expect-error it is not async
        { key: 'c', type: 'input', validators: [{ type: 'async', functionName: 'even' }] },
        // @ts-expect-error misspelt
        { key: 'd', type: 'input', validators: ['requird'] },
        // @ts-expect-error misspelt
        { key: 'e', type: 'input', validators: { minLenght: 3 } },
        // @ts-expect-error there are no sources
        { key: 'f', type: 'select', optionsFrom: { name: 'cities' } },
        // @ts-expect-error misspelt
        { type: 'button', action: 'lgo' },
      ],
      customFnConfig: { derivations: { total: () => 1 }, validators: { even: () => null }, actions: { log: () => 0 } },
    });
  });

  it('in what a named function reads', () => {
    defineForm({
      fields: [{ key: 'net', type: 'number' }],
      // @ts-expect-error misspelt
      customFnConfig: { derivations: { gross: ({ formValue }) => formValue.nett } },
    });
  });
});

// Merging is global, so this declares a sort of function that no other test leaves undeclared.
declare module 'signal-forms-runtime/core' {
  interface RegisteredFunctions {
    httpValidators: 'testVat';
  }
}

it("knows the application's functions by interface merging", () => {
  defineForm({
    fields: [
      { key: 'a', type: 'input', validators: [{ type: 'http', functionName: 'testVat' }] },
      // @ts-expect-error misspelt
      { key: 'b', type: 'input', validators: [{ type: 'http', functionName: 'testVta' }] },
    ],
  });
});
