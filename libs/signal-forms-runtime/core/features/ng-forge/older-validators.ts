import type { Callback, FieldContext, NamedValidator, Params, ValidatorResult, Values } from '../../config/context';
import type { FunctionTable } from '../../kernel/compile/compile-feature';

declare module '../../config/context' {
  interface CustomFnConfig<V = Values> {
    /** ng-forge's older `validators`, which get values in place of a context. Not on `/lean`. */
    readonly simpleValidators?: Readonly<
      Record<string, Callback<[value: unknown, formValue: V, params: Params], ValidatorResult>>
    >;
    /** ng-forge's older name for `validators`. Not on `/lean`. */
    readonly contextValidators?: Readonly<Record<string, NamedValidator<V>>>;
  }
}

/** Makes the older tables part of `validators`, whose own entries win. */
export const withOlderValidators: FunctionTable = (functions, table) => {
  if (table !== 'validators' || !(functions?.simpleValidators ?? functions?.contextValidators)) return undefined;
  const simple = Object.entries(functions.simpleValidators ?? {}).map(([name, validator]) => [
    name,
    (context: FieldContext, params: Params) => validator(context.fieldValue, context.formValue, params),
  ]);
  return { ...Object.fromEntries(simple), ...functions.contextValidators, ...functions.validators };
};
