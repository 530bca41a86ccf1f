import { at, type Report } from './report';
import { isObject, type JsonObject } from './source-json';

/** An object of the source that knows which of its keys were read, so that no other is dropped without a word. */
export class Settings {
  private readonly unread: Set<string>;
  readonly values: JsonObject;

  constructor(
    source: unknown,
    readonly place: string,
    readonly report: Report,
  ) {
    this.values = isObject(source) ? source : {};
    if (source != null && !isObject(source))
      report.error('invalid-source', place, 'This must be an object. It is left out.');
    this.unread = new Set(Object.keys(this.values));
  }

  get keys(): string[] {
    return Object.keys(this.values);
  }

  /** `null` counts as not given. */
  any(key: string): unknown {
    this.unread.delete(key);
    return Object.hasOwn(this.values, key) ? (this.values[key] ?? undefined) : undefined;
  }

  text(key: string): string | undefined {
    return this.typed(key, 'a text', (value) => typeof value === 'string');
  }

  flag(key: string): boolean | undefined {
    return this.typed(key, 'true or false', (value) => typeof value === 'boolean');
  }

  list(key: string): unknown[] | undefined {
    return this.typed(key, 'a list', Array.isArray);
  }

  /** The source reads `"18"` as 18. */
  number(key: string): number | undefined {
    const value = this.typed(
      key,
      'a number',
      (raw) => typeof raw !== 'object' && Number.isFinite(parseFloat(String(raw))),
    );
    return value === undefined ? undefined : parseFloat(String(value));
  }

  object(key: string): Settings {
    return new Settings(this.any(key), at(this.place, key), this.report);
  }

  objects(key: string): Settings[] {
    return (this.list(key) ?? []).map((item, index) => new Settings(item, at(this.place, key, index), this.report));
  }

  warn(code: string, key: string, message: string): void {
    this.report.warn(code, at(this.place, key), message);
  }

  error(key: string, message: string): void {
    this.report.error('invalid-source', at(this.place, key), message);
  }

  /** Reports every key that was not read. */
  finish(): void {
    for (const key of this.unread) this.warn('unsupported', key, `"${key}" has no counterpart here, and is left out.`);
  }

  private typed<T>(key: string, wanted: string, accepts: (value: unknown) => boolean): T | undefined {
    const value = this.any(key);
    if (value === undefined || accepts(value)) return value as T | undefined;
    this.error(key, `"${key}" must be ${wanted}. It is left out.`);
    return undefined;
  }
}
