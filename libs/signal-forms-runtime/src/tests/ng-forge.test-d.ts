import { resource } from '@angular/core';
import type { ValidationError } from '@angular/forms/signals';
import {
  arrayEvent,
  defineForm,
  hasFormValue,
  rowError,
  type AppendArrayItemEvent,
  type AsyncCustomValidator,
  type CustomValidator,
  type EvaluationContext,
  type FormConfig,
  type HttpCustomValidator,
  type InferFormValue,
  type RuleContext,
} from 'signal-forms-runtime';
import { expectTypeOf, it } from 'vitest';

it('infers the value from a config or from its fields, with ng-forge’s defaults', () => {
  const config = {
    fields: [
      { key: 'email', type: 'input', required: true },
      { key: 'born', type: 'datepicker' },
      { key: 'home', type: 'group', fields: [{ key: 'own', type: 'checkbox' }] },
      { key: 'send', type: 'submit' },
    ],
  } as const satisfies FormConfig;
  type Value = { email: string; born: Date | null; home: { own: boolean } };
  expectTypeOf<InferFormValue<typeof config.fields>>().toEqualTypeOf<Value>();
  expectTypeOf<InferFormValue<typeof config>>().toEqualTypeOf<Value>();
  expectTypeOf<InferFormValue<FormConfig>>().toEqualTypeOf<Record<string, unknown>>();

  const _defined = defineForm(config);
  expectTypeOf<InferFormValue<typeof _defined>>().toEqualTypeOf<Value>();
  const _ownOptions = defineForm({ ...config, options: { dateValues: 'string' } });
  expectTypeOf<InferFormValue<typeof _ownOptions>['born']>().toEqualTypeOf<string | null>();
});

it('takes validators and functions under ng-forge’s types', () => {
  const angulars: ValidationError = { kind: 'spaces' };
  const noSpaces: CustomValidator<string> = (context) => (context.value().includes(' ') ? angulars : null);
  const ordered: CustomValidator<{ to: string }[]> = (context, params) =>
    context.value().map((_, index) => rowError(context, index, 'to', { kind: 'order', limit: params?.['limit'] }));
  const free: AsyncCustomValidator<string, { name: string }, boolean> = {
    params: (context) => ({ name: context.value() }),
    factory: (params) => resource({ params, loader: async ({ params }) => params.name !== 'root' }),
    onSuccess: (isFree) => (isFree ? null : { kind: 'taken' }),
  };
  const known: HttpCustomValidator<string, { known: boolean }> = {
    request: (context) => `/api/${context.value()}`,
    onSuccess: (response) => (response.known ? undefined : { kind: 'unknown' }),
  };
  const isSet = (context: EvaluationContext) => !!context.formValue['a'] && !!context['a'];
  const twice = (context: EvaluationContext<string, { a: string }>) => context.fieldValue + context.formValue.a;
  const customFnConfig = {
    customFunctions: { isSet },
    validators: { noSpaces, ordered },
    asyncValidators: { free },
    httpValidators: { known },
  };
  const validators = [
    { type: 'custom', fn: noSpaces },
    { type: 'async', fn: free },
  ] as const;
  expectTypeOf({
    fields: [{ key: 'a', type: 'input', validators, hidden: isSet }],
    customFnConfig,
  }).toExtend<FormConfig>();
  defineForm({ fields: [{ key: 'a', type: 'input' }], customFnConfig: { ...customFnConfig, derivations: { twice } } });
  // @ts-expect-error: an error has a kind.
  const _kindless: CustomValidator = () => ({ message: 'No' });
});

it('types the older spellings', () => {
  defineForm({
    fields: [
      { key: 'age', type: 'slider', validators: [{ type: 'custom', functionName: 'below' }, 'odd'] },
      { key: 'colour', type: 'input', validators: ['hexColor'] },
      { key: 'one', type: 'input', validators: () => null },
    ],
    customFnConfig: {
      customFunctions: {
        isAdult: (context) => (context.age ?? 0) >= 18,
        // @ts-expect-error: there is no such field.
        typo: (context) => context.aeg,
      },
      simpleValidators: { odd: (value, all) => (value === all.age ? null : { kind: 'odd' }) },
      contextValidators: { below: (context) => (context.root()['age'].value() ? null : { kind: 'below' }) },
    },
  });
});

it('still takes a function that is written for a narrower value', () => {
  const customFnConfig = {
    derivations: { id: (context: RuleContext<{ a: string; id: number }>) => context.formValue.id },
  };
  const _untyped: FormConfig = { fields: [], customFnConfig };
  defineForm({ fields: [{ key: 'a', type: 'input' }], customFnConfig });
});

it('types events', () => {
  expectTypeOf(arrayEvent('rows').append([{ key: 'a', type: 'input' }])).toEqualTypeOf<AppendArrayItemEvent>();
  const event = { type: 'submit' };
  if (hasFormValue(event)) expectTypeOf(event.formValue).toBeUnknown();
});
