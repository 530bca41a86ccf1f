import type { RegisteredFieldTypes } from './registry';

/** A file that has reached the server. `ref` is what the upload answered. */
export interface UploadedFile {
  name: string;
  size: number;
  type: string;
  ref: unknown;
}

/** The type of a value from its literal in a config. */
type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly (infer Item)[]
        ? ([Item] extends [never] ? unknown : Widened<Item>)[]
        : T extends Date | null
          ? T
          : { -readonly [K in keyof T]: Widened<T[K]> };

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

/** The value of each built-in type that holds one, for the field `F`. */
interface BuiltInValues<F, Day> {
  input: F extends { props: { type: 'number' } } ? number | null : string;
  textarea: string;
  number: number | null;
  slider: number;
  checkbox: boolean;
  toggle: boolean;
  datepicker: Day | null;
  daterange: { start: Day | null; end: Day | null } | null;
  time: string | null;
  select: Chosen<Choice<F>, Multiple<F>>;
  autocomplete: Chosen<Choice<F>, Multiple<F>>;
  radio: Choice<F> | null;
  'multi-checkbox': Choice<F>[];
  chips: (string | ([keyof F & ('options' | 'optionsFrom')] extends [never] ? never : Choice<F>))[];
  file: 'upload' extends keyof F ? UploadedFile[] : File[];
  hidden: F extends { value: infer Value } ? (null extends Value ? unknown : Widened<Value>) : unknown;
}

/** The field types that hold one value, the application's too. */
export type ValueType = keyof BuiltInValues<unknown, unknown> | keyof RegisteredFieldTypes;

/** The types whose fields belong to the group around them. */
export type LayoutType = 'row' | 'container' | 'section' | 'page';

type RowButton<Verb extends string> = `${Verb}-array-item` | `${Verb}ArrayItem`;

/** Every name that `type` takes. */
export type FieldType =
  | ValueType
  | LayoutType
  | ('group' | 'array' | 'variant')
  | ('text' | 'html' | 'spacer' | 'review' | 'error-summary')
  | ('submit' | 'next' | 'previous' | 'button')
  | RowButton<'add' | 'prepend' | 'insert' | 'remove' | 'pop' | 'shift'>;

/** The value of the field `F` of this type. An application's type wins over a built-in one. */
export type ValueOfType<Type, F, Day> = Type extends keyof RegisteredFieldTypes
  ? RegisteredFieldTypes[Type]
  : Type extends keyof BuiltInValues<F, Day>
    ? BuiltInValues<F, Day>[Type]
    : never;
