import type { Callback } from '../../config/context';
import type { Widened } from '../../config/field-value';
import type { Text } from '../../config/text';

/** A choice in full. */
export interface OptionConfig {
  readonly value: unknown;
  readonly label?: Text;
  readonly description?: Text;
  readonly group?: Text;
  readonly icon?: string;
  readonly color?: string;
  readonly disabled?: boolean;
}

type OptionValue<Option> = Option extends { value: infer Value }
  ? Value extends object
    ? Widened<Value>
    : Value
  : Option;

type SetsOptions<Logic> = Logic extends { targetProperty: 'options' } ? true : never;

/** One choice: a value of `options`, unless the options come from elsewhere. */
type Choice<F> = 'optionsFrom' extends keyof F
  ? unknown
  : true extends (F extends { logic: readonly (infer Logic)[] } ? SetsOptions<Logic> : never)
    ? unknown
    : F extends { options: readonly (infer Option)[] }
      ? [Option] extends [never]
        ? unknown
        : OptionValue<Option>
      : unknown;

/** `multiple` as it is written. It is `boolean` where a variable gives it. */
type Multiple<F> = F extends { props: { multiple: infer Flag } } | { multiple: infer Flag } ? Flag : false;

type Chosen<Value, Many> = Many extends true ? Value[] : Value | null;

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly options?: readonly (OptionConfig | string | number | boolean | null)[];
    /** A path in an object value, or a function, that says when two choices are the same. */
    readonly compareBy?: string | Callback<[a: unknown, b: unknown], boolean>;
  }
}

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    select: Chosen<Choice<F>, Multiple<F>>;
    autocomplete: Chosen<Choice<F>, Multiple<F>>;
    radio: Choice<F> | null;
    'multi-checkbox': Choice<F>[];
    chips: (string | ([keyof F & ('options' | 'optionsFrom')] extends [never] ? never : Choice<F>))[];
  }
}
