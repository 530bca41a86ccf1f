import type { Diagnostic, Values } from 'signal-forms-runtime/core';
import { quote } from '../description/parts';
import type { JsonSource, LocatedDiagnostic } from './json-source';
import { pathOf } from './place';

/** A config's 64 levels of containers take three levels of JSON each, and its rules and values some more. */
export const MAX_DEPTH = 512;
/** Enough for 50,000 rows of 40 fields. */
export const MAX_VALUES = 2_100_000;
const MAX_DIAGNOSTICS = 100;

/** Ends the reading: whatever a parser says after the first syntax error is mostly its echo. */
class Unreadable extends Error {}

/** What is wrong with a text that is being read. JSON and YAML have the same limits, in the same words. */
export class Findings {
  readonly diagnostics: LocatedDiagnostic[] = [];

  constructor(
    private readonly source: JsonSource,
    /** The keys that lead to what is being read. */
    private readonly trail: () => readonly unknown[],
  ) {}

  /** What `read` gives, or `undefined` if it was stopped. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }

  stop(code: 'syntax' | 'limit', message: string, offset: number, length = 1): never {
    this.diagnostics.push({ code, path: '', message, severity: 'error', ...this.source.span(offset, length) });
    throw new Unreadable();
  }

  tooDeep(offset: number): never {
    this.stop('limit', `nested more than ${MAX_DEPTH} levels deep.`, offset);
  }

  tooMany(offset: number): never {
    this.stop('limit', `more than ${MAX_VALUES.toLocaleString('en')} values in one file.`, offset);
  }

  duplicate(key: string, offset: number, length: number): void {
    const message = `the key ${quote(key)} is in this object twice. Remove one.`;
    this.note('duplicate-json-key', 'error', message, offset, length);
    if (this.diagnostics.length > MAX_DIAGNOSTICS) throw new Unreadable();
  }

  checkNumber(value: number, offset: number, length: number): void {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return;
    const written = this.source.text.slice(offset, offset + Math.min(length, 40));
    if (!Number.isFinite(value)) {
      const message = /\d/.test(written) ? `the number ${written} is too large.` : `JSON has no number ${written}.`;
      this.stop('syntax', message, offset, length);
    }
    const isWhole = /^([-+]?\d+|0x[\da-f]+|0o\d+)$/i.test(written);
    if (isWhole && String(value) !== written && this.diagnostics.length < MAX_DIAGNOSTICS) {
      const message = `${written} is read as ${value}. Write it as a string to keep every digit.`;
      this.note('inexact-number', 'warning', message, offset, length);
    }
  }

  private note(code: string, severity: Diagnostic['severity'], message: string, offset: number, length: number): void {
    this.diagnostics.push({ code, path: pathOf(this.trail()), message, severity, ...this.source.span(offset, length) });
  }
}

/** Assigning to `__proto__` would set the object's prototype. */
export function setKey(object: Values, key: string, value: unknown): void {
  if (key in object)
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
}
