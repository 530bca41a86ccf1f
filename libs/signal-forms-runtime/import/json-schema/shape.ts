import type { Conversion } from './conversion';
import type { JsonType, Schema, SchemaObject } from './keywords';
import type { Choice } from './value-ranges';

/** A `oneOf` or an `anyOf`. `branches` leaves out those that only allow `null`, or types that the value cannot have. */
export interface Union {
  readonly source: readonly Schema[];
  readonly branches: readonly Schema[];
}

const HINTS: readonly (readonly [JsonType, RegExp])[] = [
  ['object', /^(required|.*[pP]roperties|propertyNames|dependen.*)$/],
  ['array', /^(.*[iI]tems|contains)$/],
  ['number', /^(.*[mM](in|ax)imum|multipleOf)$/],
  ['string', /^(m(in|ax)Length|pattern|format)$/],
];

const HOLDS_VALUES = /^((pattern|additional)Properties|properties|items|prefixItems|if|dependencies|dependentSchemas)$/;

/** All the schemas that apply to one value, read as one. */
export class Shape {
  /** With `$ref` and `allOf` followed. The nearest comes first, so that its title wins. */
  readonly parts: SchemaObject[] = [];
  /** The unions that still leave a choice. */
  readonly unions: Union[] = [];
  /** Without `null`. */
  readonly choices: readonly Choice[] | undefined;
  nullable: boolean;
  readonly declared: readonly JsonType[] | undefined;

  constructor(
    private readonly conversion: Conversion,
    readonly sources: readonly Schema[],
    /** Unions whose branch has been picked, and is among the sources. */
    readonly settled: readonly Union['source'][] = [],
    /** Schemas to leave out of `parts`, since the caller has read them. */
    known: readonly Schema[] = [],
  ) {
    const whole = conversion.ranges.of(sources);
    this.nullable = (whole.choices?.some(({ value }) => value === null) ?? whole.types?.includes('null')) === true;
    const seen = new Set<Schema>(known);
    for (const source of sources) this.collect(source, seen, whole.types);
    const { types, choices } = conversion.ranges.of([...seen]);
    conversion.step(seen.size + (choices?.length ?? 0));
    this.declared = types;
    this.choices = choices?.filter(({ value }) => value !== null);
  }

  get place(): string {
    return this.conversion.document.place(...this.sources);
  }

  /** Names the schemas that say what is inside the value, however they were reached. */
  get structure(): string {
    const { document } = this.conversion;
    const holders = this.parts.filter((part) => Object.keys(part).some((keyword) => HOLDS_VALUES.test(keyword)));
    const schemas = [...holders, ...this.unions.map(({ branches }) => branches[0])];
    return schemas.map((schema) => `#${document.place(schema)}`).join();
  }

  /** Whether no value at all fits. */
  get impossible(): boolean {
    return !this.nullable && (this.choices ?? this.declared)?.length === 0;
  }

  /** The types besides `null`: as declared, else as the keywords suggest. `number` stands for `integer` too. */
  get types(): JsonType[] {
    const types = this.declared ?? this.suggestedTypes();
    return types.filter((type) => type !== 'null' && !(type === 'integer' && types.includes('number')));
  }

  /** A branch of a union stands for the union's `null` too, which has no case of its own. */
  orNull(nullable: boolean): this {
    this.nullable ||= nullable;
    return this;
  }

  /** The nearest value of a keyword. */
  get<K extends string>(keyword: K): SchemaObject[K] | undefined {
    return this.all(keyword)[0];
  }

  all<K extends string>(keyword: K): Exclude<SchemaObject[K], undefined>[] {
    return this.parts.map((part) => part[keyword]).filter((value) => value !== undefined) as never;
  }

  /** The tightest of a numeric keyword's values. */
  limit(keyword: string): number | undefined {
    const limits = this.all(keyword) as number[];
    return limits.length
      ? limits.reduce((a, b) => (/min/i.test(keyword) ? Math.max(a, b) : Math.min(a, b)))
      : undefined;
  }

  /** The schemas of each declared property. */
  properties(): Map<string, Schema[]> {
    const found = new Map<string, Schema[]>();
    // What a schema extends comes before what it adds.
    const ordered = [...this.parts.filter((part) => !part.$ref), ...this.parts.filter((part) => part.$ref)];
    for (const part of ordered) for (const key of Object.keys(part.properties ?? {})) found.set(key, []);
    for (const part of this.parts) {
      for (const [key, schema] of Object.entries(part.properties ?? {})) found.get(key)?.push(schema);
    }
    this.conversion.step(found.size);
    return found;
  }

  private collect(schema: Schema, seen: Set<Schema>, allowed: readonly JsonType[] | undefined): void {
    this.conversion.step();
    if (seen.has(schema)) return;
    seen.add(schema);
    if (typeof schema === 'boolean') return;
    this.parts.push(schema);
    for (const included of this.conversion.document.included(schema)) this.collect(included, seen, allowed);
    for (const source of [schema.oneOf, schema.anyOf]) {
      if (!source || this.settled.includes(source)) continue;
      this.conversion.step(source.length);
      const branches = source.filter(
        (branch) =>
          this.conversion.ranges
            .of([branch])
            .types?.some((type) => type !== 'null' && allowed?.includes(type) !== false) ?? true,
      );
      if (branches.length === 1) this.collect(branches[0], seen, allowed);
      else if (branches.length) this.unions.push({ source, branches });
    }
  }

  private suggestedTypes(): JsonType[] {
    const near = this.parts.flatMap((part) => [
      part,
      part.then,
      part.else,
      ...(part.oneOf ?? []),
      ...(part.anyOf ?? []),
    ]);
    for (const candidates of [this.parts, near]) {
      const keywords = candidates.flatMap((part) => (typeof part === 'object' ? Object.keys(part) : []));
      const hint = HINTS.find(([, pattern]) => keywords.some((keyword) => pattern.test(keyword)));
      if (hint) return [hint[0]];
    }
    return [];
  }
}
