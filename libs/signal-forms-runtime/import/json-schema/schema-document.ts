import { at, Refusal, type Report } from '../common/report';
import { copySource, isObject, type JsonObject } from '../common/source-json';
import { expectation, isSchema, type Schema, type SchemaObject } from './keywords';
import { modernize } from './older-spellings';

const DEFAULT_BASE = 'https://schema.invalid/';

function resolveUrl(reference: string, base: string): URL | undefined {
  try {
    return new URL(reference, base);
  } catch {
    return undefined;
  }
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** A checked copy of a JSON Schema, with its references resolved. Malformed keywords are reported and removed. */
export class SchemaDocument {
  readonly root: Schema;

  private readonly places = new Map<SchemaObject, string>();
  private readonly targets = new Map<SchemaObject, Schema>();
  private readonly named = new Map<string, SchemaObject>();
  private readonly references: { schema: SchemaObject; base: string }[] = [];
  /** Unknown keywords by place. One that a reference leads through, as OpenAPI's `components`, is in use after all. */
  private readonly unknown = new Map<string, string>();

  constructor(
    source: unknown,
    private readonly report: Report,
  ) {
    const root = copySource(source, report);
    if (!isSchema(root)) {
      const advice = typeof root === 'string' ? ' Parse the text first.' : '';
      throw new Refusal('invalid-source', '', `A JSON Schema is an object, true or false.${advice}`);
    }
    this.root = root;
    if (isObject(root)) this.named.set(DEFAULT_BASE, root);
    this.read(root, '', DEFAULT_BASE);
    // Resolving may read a new part of the document, which adds to the list.
    for (const { schema, base } of this.references) this.resolve(schema, base);
    for (const [place, keyword] of this.unknown) {
      report.warn('unsupported', place, `The keyword "${keyword}" has no effect on the form.`);
    }
  }

  /** The place of the first of these schemas that stands in the source. */
  place(...schemas: Schema[]): string {
    const places = schemas.map((schema) => (isObject(schema) ? this.places.get(schema) : undefined));
    return places.find((place) => place !== undefined) ?? '';
  }

  /** The schemas that apply to the same value through `$ref` and `allOf`. */
  included(schema: SchemaObject): Schema[] {
    const target = this.targets.get(schema);
    return [...(target === undefined ? [] : [target]), ...(schema.allOf ?? [])];
  }

  private read(schema: unknown, place: string, outerBase: string): void {
    if (!isObject(schema) || this.places.has(schema)) return;
    this.places.set(schema, place);
    modernize(schema);
    const base = this.name(schema, outerBase);

    for (const [keyword, value] of Object.entries(schema)) {
      const expected = expectation(keyword);
      const here = at(place, keyword);
      if (!expected) {
        this.unknown.set(here, keyword);
      } else if (expected.accepts(value)) {
        if (expected.holds === 'entries') this.readEntries(value as JsonObject, keyword, here, base);
        else if (expected.holds && Array.isArray(value)) value.forEach((item, i) => this.read(item, at(here, i), base));
        else if (expected.holds) this.read(value, here, base);
      } else {
        this.report.error('invalid-source', here, `"${keyword}" must be ${expected.wanted}. It is left out.`);
        delete schema[keyword];
      }
    }
    if ('$ref' in schema) this.references.push({ schema, base });
  }

  private readEntries(entries: JsonObject, keyword: string, place: string, base: string): void {
    for (const [key, entry] of Object.entries(entries)) {
      if (isSchema(entry)) {
        this.read(entry, at(place, key), base);
      } else if (keyword !== 'dependencies' || !expectation('required')?.accepts(entry)) {
        this.report.error('invalid-source', at(place, key), `"${key}" must be a schema. It is left out.`);
        delete entries[key];
      }
    }
  }

  /** Registers a schema's `$id` and `$anchor`, and gives the base of the references inside it. */
  private name(schema: JsonObject, outerBase: string): string {
    const id = schema['$id'] ?? schema['id'];
    const url = typeof id === 'string' ? resolveUrl(id, outerBase) : undefined;
    const base = url && !url.hash ? url.href.replace(/#$/, '') : outerBase;
    const anchor = schema['$anchor'];
    for (const name of [url && (url.hash ? url.href : base), typeof anchor === 'string' && `${base}#${anchor}`]) {
      if (name && !this.named.has(name)) this.named.set(name, schema);
    }
    return base;
  }

  private resolve(schema: SchemaObject, base: string): void {
    const url = resolveUrl(schema.$ref ?? '', base);
    const address = url?.href.replace(/#.*/, '') ?? '';
    const fragment = decode(url?.hash.slice(1) ?? '');
    const isPointer = !fragment || fragment.startsWith('/');
    let target: unknown = this.named.get(isPointer ? address : `${address}#${fragment}`);
    let place = isSchema(target) ? this.place(target) : '';

    for (const escaped of isPointer ? fragment.split('/').slice(1) : []) {
      const step = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      place = at(place, Array.isArray(target) ? Number(step) : step);
      this.unknown.delete(place);
      target =
        typeof target === 'object' && target && Object.hasOwn(target, step) ? (target as JsonObject)[step] : undefined;
    }

    if (isSchema(target)) {
      this.read(target, place, address);
      this.targets.set(schema, target);
      return;
    }
    const cause = this.named.has(address) ? 'leads nowhere' : 'is in another document, and nothing is fetched';
    const message = `"${schema.$ref}" ${cause}. The form refuses any value here. Put the schema under "$defs".`;
    this.report.error('unresolved-ref', at(this.place(schema), '$ref'), message);
  }
}
