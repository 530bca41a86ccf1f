import type { Field } from './field';
import type { FieldConfig } from './field-config';
import type { FormOptions } from './form-config';

/** Typed text as a value, or why it is none. `reason` picks the message `parse.<reason>`. */
export type Parsed =
  { readonly value: unknown } | { readonly reason: string; readonly params?: Readonly<Record<string, unknown>> };

/** What a field type's value is, apart from how it is drawn. The server knows it too. */
export interface FieldKind {
  /** Names the sort of value. A field keeps its value through a change of config while this stays the same. */
  readonly name: string;
  /** The value of a field with nothing in it. */
  readonly empty: unknown;
  /** Whether a user could have entered this value. It is never asked about `null`. */
  accepts(value: unknown): boolean;
  /** Brings a value from a program to the field's own form, such as a `Date` to a calendar day. */
  normalize?(value: unknown): unknown;
  /** Without it, typed text is the value. `field` is the one whose text it is. */
  parse?(text: string, locale: string, field?: Field): Parsed;
  format?(value: unknown, locale: string, field?: Field): string;
}

/** Makes the kind of one field, whose `props` include the config's `defaultProps`. */
export type FieldKindFactory = (field: FieldConfig, options: FormOptions) => FieldKind;

/**
 * Kinds by field type. A string borrows the kind of a built-in type, and `container`, `group` or `array` makes it hold
 * fields as that does. `null` is a type with no value.
 */
export type FieldKinds = Readonly<Record<string, FieldKind | FieldKindFactory | string | null>>;
