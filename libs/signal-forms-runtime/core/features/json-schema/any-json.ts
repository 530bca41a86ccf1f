import type { FieldKind, Parsed } from '../../config/field-kind';
import { plainCopy } from '../../data/plain-copy';
import { anyKind } from '../../kernel/values/kinds';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For an `input` or a `textarea`: it holds any JSON value. What is typed is a text, unless it is written as JSON. */
    readonly anyJson?: boolean;
  }
}

function parse(text: string): Parsed {
  const isMeant = /^\s*["[{]/.test(text);
  try {
    const value: unknown = plainCopy(
      JSON.parse(text, (_, item: unknown) => {
        if (typeof item === 'number' && Math.abs(item) >= 2 ** 53) throw new RangeError();
        return item;
      }),
    );
    // As a number, a version such as 1.10 would lose a digit.
    if (isMeant || `${value as number}` === text) return { value };
  } catch {
    if (isMeant) return { reason: 'json' };
  }
  return { value: text || null };
}

/** A text shows bare if it reads back as itself. A box of one line would drop its line breaks. */
const format = (value: unknown): string =>
  typeof value === 'string' && !/[\r\n]/.test(value) && (parse(value) as { value?: unknown }).value === value
    ? value
    : JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? `${item}` : item));

export const jsonKind = (): FieldKind => ({ ...anyKind(), parse, format });
