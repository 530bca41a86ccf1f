import type { Callback } from '../../config/context';
import type { Use } from '../../config/field-config';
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
  /** The address of a picture, on the page's origin or an allowed one. */
  readonly image?: string;
  /** Shown in place of `label`, which still names the choice wherever only a text will do. */
  readonly labelHtml?: Text;
  /** "None of these": in a multiple choice, it goes with no other. */
  readonly exclusive?: boolean;
}

export type OptionList = readonly (OptionConfig | string | number | boolean | null)[];

type OptionValue<Option> = Option extends { value: infer Value }
  ? Value extends object
    ? Widened<Value>
    : Value
  : Option;

type SetsOptions<Logic> = Logic extends { targetProperty: 'options' } ? true : never;

/** One choice: a value of `options`, unless the options come from elsewhere. */
export type Choice<F> = 'other' extends keyof F ? Listed<F> | string : Listed<F>;

type Listed<F> = 'optionsFrom' extends keyof F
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
    readonly options?: OptionList | Use;
    /** A path in an object value, or a function, that says when two choices are the same. */
    readonly compareBy?: string | Callback<[a: unknown, b: unknown], boolean>;
  }
  interface LiveConfig {
    readonly options?: OptionList;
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
