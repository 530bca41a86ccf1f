import { at, Refusal } from '../common/report';
import { isObject, type JsonObject } from '../common/source-json';

const MAX_STEPS = 1_000_000;

/** An object of the document, and its place there. */
export interface Part {
  readonly value: JsonObject;
  readonly place: string;
}

/** The object under these keys of a part, if there is one. */
export function partAt(part: Part | undefined, ...steps: (string | number)[]): Part | undefined {
  const value = steps.reduce(entryOf, part?.value);
  return part && isObject(value) ? { value, place: at(part.place, ...steps) } : undefined;
}

/** The objects in a list or a map, with their keys. */
export function partsIn(part: Part | undefined, key: string): [name: string, part: Part][] {
  const holder = part?.value[key];
  if (typeof holder !== 'object' || !holder) return [];
  return Object.keys(holder).flatMap((name) => {
    const inner = partAt(part, key, Array.isArray(holder) ? Number(name) : name);
    return inner ? [[name, inner]] : [];
  });
}

function entryOf(holder: unknown, step: string | number): unknown {
  return typeof holder === 'object' && holder && Object.hasOwn(holder, step) ? (holder as JsonObject)[step] : undefined;
}

function stepsOf(pointer: string): string[] {
  const escaped = pointer.replace(/(%[\da-f]{2})+/gi, (bytes) => new URLSearchParams(`_=${bytes}`).get('_') ?? bytes);
  return escaped.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** An OpenAPI document. It is read in place and never copied whole, since one body needs little of a large one. */
export class ApiDocument {
  readonly root: Part;
  /** In 3.0 a schema is not yet a JSON Schema. */
  readonly isLegacy: boolean;
  /** The schemas of `components`, by name. */
  readonly schemas: ReadonlyMap<string, Part>;

  private readonly names = new Map<unknown, string>();
  private readonly identified = new Map<unknown, Part>();
  private steps = 0;

  constructor(source: unknown) {
    if (isObject(source) && 'swagger' in source) {
      throw new Refusal('unsupported', 'swagger', 'This is Swagger 2.0. Convert it to OpenAPI 3.0 or 3.1 first.');
    }
    const version = entryOf(source, 'openapi');
    if (!isObject(source) || (typeof version !== 'string' && typeof version !== 'number')) {
      const advice = typeof source === 'string' ? 'Parse the text first.' : 'For a schema, use fromJsonSchema.';
      throw new Refusal('invalid-source', '', `An OpenAPI document is an object with "openapi": "3.…". ${advice}`);
    }
    if (!/^3(\.|$)/.test(`${version}`)) {
      throw new Refusal('unsupported', 'openapi', `This is OpenAPI ${version}. Only 3.0 and 3.1 are read.`);
    }
    this.root = { value: source, place: '' };
    this.isLegacy = /^3(\.0|$)/.test(`${version}`);
    this.schemas = new Map(partsIn(partAt(this.root, 'components'), 'schemas'));
    for (const [name, schema] of this.schemas) {
      const { $id, $anchor } = schema.value;
      if (!this.names.has(schema.value)) this.names.set(schema.value, name);
      if (typeof $id === 'string') this.identified.set($id, schema);
      if (typeof $anchor === 'string') this.identified.set(`#${$anchor}`, schema);
    }
  }

  /** The name of a schema of `components`. */
  nameOf({ value }: Part): string | undefined {
    return this.names.get(value);
  }

  /** What a reference leads to. That may be a schema that is `true` or `false`. */
  resolve(reference: unknown): Part | boolean | undefined {
    if (typeof reference !== 'string' || !reference.startsWith('#/')) return this.identified.get(reference);
    let value: unknown = this.root.value;
    let place = '';
    for (const step of stepsOf(reference.slice(2))) {
      place = at(place, Array.isArray(value) ? Number(step) : step);
      value = entryOf(value, step);
    }
    return isObject(value) ? { value, place } : typeof value === 'boolean' ? value : undefined;
  }

  /** The object that a part's `$ref` leads to. */
  target(part: Part): Part | undefined {
    const target = this.resolve(part.value['$ref']);
    return typeof target === 'object' ? target : undefined;
  }

  /** A part, and all that it takes in through `$ref` and `allOf`. The nearest comes first. */
  lineage(part: Part): Part[] {
    const found = new Map([[part.value, part]]);
    for (const each of found.values()) {
      for (const next of [this.target(each), ...partsIn(each, 'allOf').map(([, inner]) => inner)]) {
        this.step();
        if (next && !found.has(next.value)) found.set(next.value, next);
      }
    }
    return [...found.values()];
  }

  /** The nearest value of a key in a part's lineage. */
  inherited(part: Part, key: string): unknown {
    return this.lineage(part).find(({ value }) => value[key] !== undefined)?.value[key];
  }

  /** Shared parts can make a small document stand for an enormous one. */
  step(count = 1): void {
    if ((this.steps += count) <= MAX_STEPS) return;
    throw new Refusal('limit', '', `Following the document's references takes over ${MAX_STEPS} steps.`);
  }
}

/** Why a reference gives nothing. */
export function unresolved(reference: unknown): string {
  if (typeof reference !== 'string') return '"$ref" must be a text.';
  return reference.startsWith('#')
    ? `"${reference}" leads nowhere.`
    : `"${reference}" is in another file, and nothing is fetched. Bundle the document into one file.`;
}
