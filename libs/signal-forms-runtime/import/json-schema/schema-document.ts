import { at, Refusal, type Report } from '../common/report';
import { copySource, isObject, type JsonObject } from '../common/source-json';
import { bundle } from './bundle';
import { expectation, isSchema, UNJUDGED, type Schema, type SchemaObject } from './keywords';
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
  private readonly named = new Map<string, Schema>();
  private readonly bases = new Map<SchemaObject, string>();
  /** By resource and name. That of a `$recursiveAnchor` is empty. */
  private readonly dynamicAnchors = new Map<string, Map<string, SchemaObject>>();
  /** The resources of draft 7 or before. */
  private readonly old = new Set<string>();
  private readonly dynamic = new Map<SchemaObject, string>();
  private readonly references: { schema: SchemaObject; base: string; isDynamic: boolean }[] = [];
  /** The other documents that no reference has led to yet. */
  private readonly others = new Map<string, { readonly uri: string; readonly source: unknown }>();
  /** A validator that is given the root alone would follow some reference to another place, or to none. */
  private needsBundle = false;
  /** Unknown keywords by place. One that a reference leads through, as OpenAPI's `components`, is in use after all. */
  private readonly unknown = new Map<string, string>();

  constructor(
    source: unknown,
    private readonly report: Report,
    documents: Readonly<Record<string, unknown>> = {},
  ) {
    const root = copySource(source, report);
    if (!isSchema(root)) {
      const advice = typeof root === 'string' ? ' Parse the text first.' : '';
      throw new Refusal('invalid-source', '', `A JSON Schema is an object, true or false.${advice}`);
    }
    if (isObject(root) && ('openapi' in root || 'swagger' in root) && !('$ref' in root || 'properties' in root))
      throw new Refusal(
        'invalid-source',
        '',
        'This is an OpenAPI document. Import one of its operations with fromOpenApi.',
      );
    this.named.set(DEFAULT_BASE, root);
    this.read(root, '', DEFAULT_BASE, false);
    this.offer(documents, (isObject(root) && this.bases.get(root)) || DEFAULT_BASE);
    // Resolving may read a new part of the document, which adds to the list.
    for (const { schema, base, isDynamic } of this.references) this.resolve(schema, base, isDynamic);
    for (const [place, keyword] of this.unknown) {
      if (UNJUDGED.test(keyword))
        report.error('unsupported', place, `The form cannot check "${keyword}", and would accept what it forbids.`);
      else report.warn('unsupported', place, `The keyword "${keyword}" has no effect on the form.`);
    }
    const { places, targets, dynamic } = this;
    const anchorsAround = (schema: SchemaObject) => this.dynamicAnchors.get(this.bases.get(schema) ?? '');
    this.root = this.needsBundle && isObject(root) ? bundle(root, { places, targets, dynamic, anchorsAround }) : root;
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

  private offer(documents: Readonly<Record<string, unknown>>, rootBase: string): void {
    for (const [uri, source] of Object.entries(documents)) {
      const id = isObject(source) ? (source['$id'] ?? source['id']) : undefined;
      for (const address of [
        resolveUrl(uri, rootBase),
        resolveUrl(uri, DEFAULT_BASE),
        typeof id === 'string' && resolveUrl(id, rootBase),
      ])
        if (address) this.others.set(address.href.replace(/#.*/, ''), { uri, source });
    }
  }

  /** Reads another document when a reference first leads to it. */
  private open(address: string): void {
    const other = this.others.get(address);
    if (!other || this.named.has(address)) return;
    const place = `documents[${JSON.stringify(other.uri)}]`;
    const root = copySource(other.source, this.report, place);
    if (!isSchema(root))
      return this.report.error('invalid-source', place, 'A JSON Schema is an object, true or false.');
    this.needsBundle = true;
    for (const [alias, { uri }] of this.others)
      if (uri === other.uri && !this.named.has(alias)) this.named.set(alias, root);
    this.read(root, place, address, false);
  }

  /** `isOld`: it is of draft 7 or before. */
  private read(schema: unknown, place: string, outerBase: string, isOld: boolean): void {
    if (!isObject(schema) || this.places.has(schema)) return;
    this.places.set(schema, place);
    modernize(schema);
    if (typeof schema['$schema'] === 'string') isOld = /draft-0\d/.test(schema['$schema']);
    // There, nothing beside a reference counts. A document's own `$id` is still meant.
    if (isOld && '$ref' in schema && !('$schema' in schema) && ('$id' in schema || 'id' in schema)) {
      this.needsBundle = true;
      delete schema['$id'];
      delete schema['id'];
    }
    const base = this.name(schema, outerBase);
    this.bases.set(schema, base);
    if (isOld) this.old.add(base);

    for (const [keyword, value] of Object.entries(schema)) {
      const expected = expectation(keyword);
      const here = at(place, keyword);
      if (!expected) {
        this.unknown.set(here, keyword);
      } else if (expected.accepts(value)) {
        if (expected.holds === 'entries') this.readEntries(value as JsonObject, keyword, here, base, isOld);
        else if (expected.holds && Array.isArray(value))
          value.forEach((item, i) => this.read(item, at(here, i), base, isOld));
        else if (expected.holds) this.read(value, here, base, isOld);
      } else {
        this.report.error('invalid-source', here, `"${keyword}" must be ${expected.wanted}. It is left out.`);
        delete schema[keyword];
      }
    }
    if ('$ref' in schema) this.references.push({ schema, base, isDynamic: false });
    for (const keyword of ['$dynamicRef', '$recursiveRef']) {
      if (!(keyword in schema)) continue;
      const reference: SchemaObject = { $ref: schema[keyword] as string };
      delete schema[keyword];
      schema['allOf'] = [...((schema['allOf'] as Schema[] | undefined) ?? []), reference];
      this.places.set(reference, place);
      this.references.push({ schema: reference, base, isDynamic: true });
      this.needsBundle = true;
    }
  }

  private readEntries(entries: JsonObject, keyword: string, place: string, base: string, isOld: boolean): void {
    for (const [key, entry] of Object.entries(entries)) {
      if (isSchema(entry)) {
        this.read(entry, at(place, key), base, isOld);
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
    const anchors = [schema['$anchor'], schema['$dynamicAnchor']].filter((anchor) => typeof anchor === 'string');
    for (const name of [url && (url.hash ? url.href : base), ...anchors.map((anchor) => `${base}#${anchor}`)]) {
      if (name && !this.named.has(name)) this.named.set(name, schema);
    }
    const isResource = !!url || this.named.get(base) === schema;
    for (const name of [schema['$dynamicAnchor'], isResource && schema['$recursiveAnchor'] === true && '']) {
      if (typeof name === 'string')
        this.dynamicAnchors.set(
          base,
          (this.dynamicAnchors.get(base) ?? new Map<string, SchemaObject>()).set(name, schema),
        );
    }
    return base;
  }

  private resolve(schema: SchemaObject, base: string, isDynamic: boolean): void {
    const url = resolveUrl(schema.$ref ?? '', base);
    let address = url?.href.replace(/#.*/, '') ?? '';
    this.open(address);
    // A document may call itself by another name than it was given under.
    const resource = this.named.get(address);
    if (isObject(resource)) address = this.bases.get(resource) ?? address;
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
      this.read(target, place, address, this.old.has(address));
      this.targets.set(schema, target);
      if (isDynamic && this.dynamicAnchors.get(address)?.get(fragment) === target) this.dynamic.set(schema, fragment);
      return;
    }
    const cause = this.named.has(address)
      ? 'leads nowhere'
      : 'is in another document, which "documents" lacks. Nothing is fetched';
    const message = `"${schema.$ref}" ${cause}. The form refuses any value here.`;
    this.report.error('unresolved-ref', at(this.place(schema), '$ref'), message);
  }
}
