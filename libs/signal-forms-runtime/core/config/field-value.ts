/** The type of a value from its literal in a config. */
export type Widened<T> = T extends string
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

/** The value of each built-in type that holds one, for the field `F`. A feature adds those of its types. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Day` is for the types of dates
export interface BuiltInValues<F, Day> {
  input: F extends { anyJson: true } ? unknown : F extends { props: { type: 'number' } } ? number | null : string;
  textarea: F extends { anyJson: true } ? unknown : string;
  checkbox: boolean;
  toggle: boolean;
  hidden: F extends { value: infer Value } ? (null extends Value ? unknown : Widened<Value>) : unknown;
}
