import { isUsableKey } from '../common/expression-text';
import { MAX_FIELDS, MAX_NESTING } from '../common/limits';
import { at, Refusal, type Report } from '../common/report';
import { isObject, type JsonObject } from '../common/source-json';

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

/** An entry of the source, under the name that its form control gets. */
export interface Control {
  readonly key: string;
  readonly settings: Settings;
  readonly children: ReadonlyMap<string, Control>;
}

/** The source's controls as a tree, read first so that conditions can tell a control's path from a text. */
export class Controls {
  readonly roots: ReadonlyMap<string, Control>;
  /** The names inside groups, which would hide a root's bare name in an expression. */
  readonly nestedKeys = new Set<string>();
  private count = 0;

  constructor(entries: readonly Settings[]) {
    this.roots = this.read(entries, 0);
  }

  find(path: readonly string[]): Control | undefined {
    return path.slice(1).reduce((control, key) => control?.children.get(key), this.roots.get(path[0]));
  }

  private read(entries: readonly Settings[], depth: number): Map<string, Control> {
    const controls = new Map<string, Control>();
    for (const settings of entries) {
      // A group may get a section around it, and so count twice.
      if (depth >= MAX_NESTING / 2)
        throw new Refusal('limit', settings.place, `Groups are nested over ${MAX_NESTING / 2} deep.`);
      if (++this.count > MAX_FIELDS) throw new Refusal('limit', '', `The source has over ${MAX_FIELDS} controls.`);
      const key = settings.text('formControlName')?.replace(/\s/g, '_').replace(/[.,]/g, '') ?? '';
      if (!isUsableKey(key) || controls.has(key)) {
        const cause = !key
          ? 'A control needs a "formControlName"'
          : controls.has(key)
            ? `"${key}" is taken`
            : `"${key}" cannot be a key`;
        settings.error('formControlName', `${cause}, so this control is left out.`);
        continue;
      }
      if (depth) this.nestedKeys.add(key);
      controls.set(key, { key, settings, children: this.read(settings.objects('children'), depth + 1) });
    }
    return controls;
  }
}
