import { isRecord } from '../../data/values';
import { advice } from '../../data/wording';

/** Refuses a rule's argument. `what` is empty where it was `advice`, and that is left out. */
export function needs(what: string, raw: unknown): never {
  const given = typeof raw === 'string' || typeof raw === 'object' ? JSON.stringify(raw) : String(raw);
  throw new Error(`needs ${what || 'something else'}${raw === undefined ? '' : `, not ${given.slice(0, 80)}`}`);
}

/** The notations `'hex'`, `{ hex: null }` and `{ hex: true }` all give no argument. */
export const isAbsent = (raw: unknown) => raw === undefined || raw === null || raw === true;

/** A number, or text that is one in JavaScript's plain notation. Else `NaN`. */
export function toNumber(raw: unknown): number {
  const readable = typeof raw === 'string' && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(raw.trim());
  return readable || typeof raw === 'number' ? +raw : NaN;
}

export function numberArgument(raw: unknown): number {
  return Number.isNaN(toNumber(raw)) ? needs('a number', raw) : toNumber(raw);
}

export function countArgument(raw: unknown): number {
  const count = toNumber(raw);
  return count >= 0 && !(count % 1) ? count : needs(advice`a whole number from 0 up`, raw);
}

/** An object with no keys but these. */
export function settingsArgument(raw: unknown, keys: readonly string[]): Record<string, unknown> {
  return isRecord(raw) && Object.keys(raw).every((key) => keys.includes(key))
    ? raw
    : needs(advice`an object with any of ${keys.join(', ')}`, raw);
}

/** One text, texts with commas between them, or a list of texts; trimmed and in lower case. */
export function namesArgument(raw: unknown, shape: RegExp, what: string): string[] {
  const names = [raw].flat().flatMap((entry) => (typeof entry === 'string' ? entry.toLowerCase().split(',') : ''));
  const trimmed = names.map((name) => name.trim());
  return names.length && trimmed.every((name) => shape.test(name)) ? trimmed : needs(what, raw);
}
