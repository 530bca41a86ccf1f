import type { CustomFnConfig } from '../../config/context';
import type { Diagnostic } from '../../config/diagnostic';
import type { FieldKinds } from '../../config/field-kind';
import type { FormConfig, FormOptions } from '../../config/form-config';
import { LIMITS, LimitError, nestedTooDeep } from '../../data/limits';
import { NONE, isList, isRecord, own } from '../../data/values';
import type { CompileFeatures, Names, Outline, Services } from './compile-feature';
import { MISSING_FEATURE, missingFeature, missingService } from './missing-feature';
import type { Check, FieldPlan, Rule } from './plan';

/** What an application, or a server, gives a config. */
export interface HostOptions {
  /** The application's, under the config's. */
  readonly defaults?: FormOptions;
  /** The caller's, over the config's. */
  readonly options?: FormOptions;
  readonly fieldKinds?: FieldKinds;
  /** Besides the config's own. */
  readonly functions?: readonly (CustomFnConfig | undefined)[];
  readonly wrappers?: readonly string[];
  /** Whether the host can run rules from outside the config. */
  readonly bridge?: boolean;
}

/** What a config is compiled against. */
export interface CompileOptions extends HostOptions {
  readonly features: CompileFeatures;
}

/** The mistakes that `strict: false` lets pass. */
const LENIENT = ['unknown-type', 'unknown-wrapper', 'unknown-action', 'unknown-path', 'unknown-rule', 'unknown-source'];

/** The state of one run of the compiler: what it has found so far, and what has to wait until all fields are known. @shownAs nothing */
export class Compilation {
  readonly diagnostics: Diagnostic[] = [];
  readonly fields: FieldPlan[] = [];
  readonly rules: Rule[] = [];
  /** Steps that need every field to exist. A step may add more. */
  readonly later: (() => void)[] = [];
  /** Steps that need every template to exist too. */
  readonly last: (() => void)[] = [];
  /** The places of lists of fields that stand elsewhere than where they are used. */
  readonly places = new Map<unknown, string>();
  /** The checks that keys such as `minLength: 3` stand for, by rule and value. Many fields have the same. */
  readonly checks: Record<string, Map<unknown, Check>> = {};
  /** Above every field's rank. */
  lastRank = 1;
  readonly features: CompileFeatures;
  private readonly reported = new Set<unknown>();
  private readonly functionTables: Partial<Record<keyof CustomFnConfig, object[]>> = {};
  private depth = 0;

  constructor(
    readonly config: FormConfig,
    readonly options: FormOptions,
    readonly host: CompileOptions,
  ) {
    this.features = host.features;
  }

  /** What has been found. Other mistakes may only follow from a missing feature, so they wait until it is there. */
  result(): readonly Diagnostic[] {
    const missing = this.diagnostics.filter(({ code }) => code === MISSING_FEATURE);
    return missing.length ? missing : this.diagnostics;
  }

  /** Whether a name belongs to a feature that is not provided, which it then reports. */
  lacks(table: keyof Names, name: string, place: string, what = `"${name}"`): boolean {
    const outline = this.features.absent.find((each) => each[table]?.includes(name));
    if (outline) this.miss(what, outline, place);
    return !!outline;
  }

  /** A service, unless its feature is not provided, which it then reports. */
  use<Name extends keyof Services>(name: Name, place: string): Services[Name] | undefined {
    const service = this.features.services[name];
    if (!service) this.miss(...missingService(this.features, name), place);
    return service as Services[Name] | undefined;
  }

  /** One line for each function to add, however many fields need it. */
  private miss(what: string, outline: Outline, place: string): void {
    if (!this.reported.has(outline.provider)) this.report(MISSING_FEATURE, place, missingFeature(what, outline));
    this.reported.add(outline.provider);
  }

  report(code: string, path: string, message: string, warning = false): void {
    const id = `${code} ${path}\n${message}`;
    if (this.reported.has(id)) return;
    this.reported.add(id);
    const lenient = warning || (this.options.strict === false && LENIENT.includes(code));
    this.diagnostics.push({ code, path, message, severity: lenient ? 'warning' : 'error' });
  }

  /** Runs one part of the work, so that a mistake in it is reported and the other parts go on. */
  attempt<T>(code: string, place: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitError) throw error;
      this.report(code, place, error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }

  /** Guards the recursion through conditions and rule sets, which a config may nest at will. */
  nested<T>(work: () => T): T {
    if (++this.depth > LIMITS.nesting) throw nestedTooDeep();
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  expect(holds: boolean, place: string, what: string, value: unknown): boolean {
    if (!holds) this.report('shape', place, `expected ${what || 'something else'}, found ${describe(value)}.`);
    return holds;
  }

  list<T>(value: readonly T[] | null | undefined, place: string): readonly T[] {
    return value !== undefined && value !== null && this.expect(isList(value), place, 'a list', value) ? value : NONE;
  }

  record<T>(value: Readonly<Record<string, T>> | undefined, place: string): Readonly<Record<string, T>> {
    return value !== undefined && this.expect(isRecord(value), place, 'an object', value) ? value : {};
  }

  /** Visits the objects of a list, each with its place. */
  each<T>(value: readonly T[] | null | undefined, place: string, visit: (item: T, place: string) => void): void {
    this.list(value, place).forEach((item, index) => {
      const at = `${place}[${index}]`;
      if (this.expect(isRecord(item), at, 'an object', item)) visit(item, at);
    });
  }

  duration(value: number | undefined, place: string, fallback: number): number {
    if (value === undefined) return fallback;
    return this.expect(typeof value === 'number' && value >= 0 && value < 2 ** 31, place, 'milliseconds', value)
      ? value
      : fallback;
  }

  tables(table: keyof CustomFnConfig): object[] {
    return (this.functionTables[table] ??= [this.config.customFnConfig, ...(this.host.functions ?? NONE)].flatMap(
      (functions): object | object[] =>
        this.features.services.functionTable?.(functions, table) ?? functions?.[table] ?? [],
    ));
  }

  has(table: keyof CustomFnConfig, name: string): boolean {
    return this.tables(table).some((functions) => own(functions, name) !== undefined);
  }
}

/** What stands where a name belongs, for a message. `String` would throw on `{ toString: 1 }`. */
export function nameOf(value: unknown): string {
  return typeof value === 'string' ? value : describe(value);
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  return isList(value) ? 'a list' : typeof value === 'object' && value ? 'an object' : String(value);
}

/** The place of a key of the entry at `place`. */
export function at(place: string, key: string): string {
  // Plans keep thousands of these, and a joined text takes less memory than one that is put together.
  return place ? [place, key].join('.') : key;
}
