import type { FieldKind } from '../../config/field-kind';
import { textOf } from '../../data/text-of';

export const isNoValue = (value: unknown): boolean =>
  value === undefined || Number.isNaN(value instanceof Date ? +value : value);

/** A kind that keeps values as they come. `''` is empty too, unless it `keepsBlank`, as a choice must. */
export function plainKind(name: string, empty: unknown, accepts: FieldKind['accepts'], keepsBlank = false): FieldKind {
  return {
    name,
    empty,
    accepts,
    normalize: (value) => (isNoValue(value) || (value === '' && !keepsBlank) ? empty : value),
  };
}

const TEXT_KIND = /* @__PURE__ */ plainKind('text', '', (value) => typeof value === 'string');

export const textKind = (): FieldKind => TEXT_KIND;
/** Nobody sees the space or the direction mark that comes with a pasted address. */
export const addressKind = (kind: FieldKind): FieldKind =>
  Object.assign(Object.create(kind), {
    parse: (text: string) => ({ value: text.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, '') }),
    format: textOf,
  });
export const booleanKind = (): FieldKind => plainKind('boolean', false, (value) => typeof value === 'boolean');
export const anyKind = (): FieldKind => plainKind('any', null, () => true, true);
