import { MAX_SOURCE_DEPTH } from '../common/limits';
import { at, Refusal, type Report } from '../common/report';
import { compact, isObject, type JsonObject } from '../common/source-json';
import { expectation } from '../json-schema/keywords';
import { partAt, unresolved, type ApiDocument, type Part } from './api-document';
import type { BinaryFields } from './binary-fields';
import { Discriminators, type Case, type Family } from './discriminators';
import { openRequest } from './read-only';

/** Keywords that mean nothing to a form, or that are spelt anew here. */
const DROPPED =
  /^(x-.*|xml|externalDocs|deprecated|content(MediaType|Encoding|Schema)|discriminator|nullable|\$(id|schema|anchor|defs|comment)|definitions)$/;
/** 3.0 ignores whatever stands beside a `$ref`. Documents put these there all the same, and mean them. */
const ANNOTATIONS = /^(title|description|default|examples?|readOnly|writeOnly)$/;

const DEFS = '#/$defs/';

/** A request body as a JSON Schema that stands alone, with the components that it uses under `$defs`. */
export class BodySchema {
  /** The place in the document of each schema that was made. */
  readonly origins = new Map<JsonObject, string>();

  private readonly discriminators: Discriminators;
  private readonly definitions = new Map<string, () => JsonObject>();
  private readonly references = { whole: new Map<unknown, string>(), bare: new Map<unknown, string>() };
  /** The schemas that were made to pick a case, with the key that does. */
  private readonly pins = new Map<JsonObject, string>();
  private depth = 0;

  constructor(
    private readonly document: ApiDocument,
    private readonly binaries: BinaryFields,
    private readonly report: Report,
  ) {
    this.discriminators = new Discriminators(document, report);
  }

  of(body: Part): unknown {
    const root = this.binaries.wholeBody() ?? this.schemaAt(body, ['schema']) ?? {};
    if (!isObject(root)) return root;
    const definitions = new Map<string, JsonObject>();
    // Making one definition may add others to the list.
    for (const [name, make] of this.definitions) definitions.set(name, make());
    const included = ({ $ref }: JsonObject) =>
      typeof $ref === 'string' ? definitions.get($ref.slice(DEFS.length)) : undefined;
    openRequest([...this.origins.keys()], this.pins, included, () => this.document.step());
    return definitions.size ? { ...root, $defs: Object.fromEntries(definitions) } : root;
  }

  /** What is no schema stays as it is, for the JSON Schema importer to report. `holder` is what an `allOf` adds to. */
  private schemaAt(parent: Part, steps: (string | number)[], holder?: Part): unknown {
    const schema = partAt(parent, ...steps);
    if (!schema) return steps.reduce<unknown>((value, step) => (value as JsonObject)[step], parent.value);
    // A document whose references were resolved beforehand holds its components themselves.
    if (this.document.nameOf(schema) !== undefined) return this.made(schema, { $ref: this.link(schema, holder) });
    return this.whole(schema, holder);
  }

  private whole(schema: Part, holder = schema): JsonObject {
    if (++this.depth > MAX_SOURCE_DEPTH / 2) {
      throw new Refusal('limit', '', `A schema is nested over ${MAX_SOURCE_DEPTH / 2} levels deep, or holds itself.`);
    }
    const result = this.binaries.standIn(schema) ?? this.withCases(schema, holder) ?? this.keywords(schema, holder);
    this.depth--;
    return this.made(schema, schema.value['nullable'] === true ? orNull(this.made(schema, result)) : result);
  }

  /** A schema by itself: the union of its discriminator is left to `withCases`. */
  private keywords(schema: Part, holder = schema): JsonObject {
    const { value } = schema;
    const union = this.discriminators.of(schema)?.union;
    const isReference = this.document.isLegacy && typeof value['$ref'] === 'string';
    const entries = Object.entries(value).flatMap(([keyword, given]): [string, unknown][] => {
      this.document.step();
      if (keyword === '$ref' && typeof given === 'string') return [this.reference(schema, holder)];
      if (keyword === union || DROPPED.test(keyword) || (isReference && !ANNOTATIONS.test(keyword))) return [];
      // Only the example of a single value shows, as a placeholder.
      if (keyword === 'example' ? typeof given === 'object' : keyword === 'examples' && !Array.isArray(given))
        return [];
      return [[keyword, this.inside(schema, keyword, keyword === 'allOf' ? holder : undefined)]];
    });
    // What a server never sends back is mostly a secret. A password is also kept out of drafts, and outlasts a rebase.
    const isSecret = value['writeOnly'] === true && [value['type']].flat().includes('string') && !value['format'];
    return Object.fromEntries(isSecret ? [...entries, ['format', 'password']] : entries);
  }

  private inside(schema: Part, keyword: string, holder: Part | undefined): unknown {
    const given = schema.value[keyword];
    const holds = expectation(keyword)?.holds;
    if (!holds || typeof given !== 'object' || !given) return given;
    if (Array.isArray(given)) return given.map((_, index) => this.schemaAt(schema, [keyword, index], holder));
    if (holds === 'schemas') return this.schemaAt(schema, [keyword]);
    return Object.fromEntries(Object.keys(given).map((key) => [key, this.schemaAt(schema, [keyword, key])]));
  }

  private reference(schema: Part, holder: Part): [keyword: string, value: unknown] {
    const target = this.document.resolve(schema.value['$ref']);
    if (typeof target === 'object') return ['$ref', this.link(target, holder)];
    if (target === undefined) {
      const message = `${unresolved(schema.value['$ref'])} The form takes no value here.`;
      this.report.error('unresolved-ref', at(schema.place, '$ref'), message);
    }
    return ['$ref', this.define(target ? 'Anything' : 'Nothing', () => (target ? {} : { enum: [] }))];
  }

  /** A case takes in its base without the base's cases, or it would be asked to be one of them for ever. */
  private link(target: Part, holder?: Part): string {
    return this.referTo(target, holder && this.discriminators.around(holder, target) ? 'bare' : 'whole');
  }

  private referTo(target: Part, how: 'whole' | 'bare'): string {
    let reference = this.references[how].get(target.value);
    if (!reference) {
      const name = this.document.nameOf(target) ?? /(\w*)\W*$/.exec(target.place.slice(-60))?.[1];
      const make = () => (how === 'whole' ? this.whole(target) : this.made(target, this.keywords(target)));
      this.references[how].set(target.value, (reference = this.define(name || 'Schema', make)));
    }
    return reference;
  }

  private define(wanted: string, make: () => JsonObject): string {
    const plain = wanted.replace(/[^\w.-]|^_+/g, '-');
    const name = this.definitions.has(plain) ? `${plain}_${this.definitions.size}` : plain;
    if (this.definitions.has(name)) return this.define(name, make);
    this.definitions.set(name, make);
    return DEFS + name;
  }

  /** A discriminator as plain JSON Schema: a union in which each case requires its own values of the key. */
  private withCases(schema: Part, holder: Part): JsonObject | undefined {
    const own = this.discriminators.of(schema);
    const family = own ?? (holder === schema ? this.discriminators.around(schema) : undefined);
    if (!family) return undefined;
    const isSelf = ({ schema: { value } }: Case) => value === schema.value;
    if (!own && family.cases.some((each) => isSelf(each) && each.unlisted)) return undefined;

    const isBase = family.cases.some(({ bases }) => bases.has(schema.value));
    const cases = family.cases.map((each) => this.pinned(each, family, isSelf(each) || each.bases.has(schema.value)));
    if (cases.length === 1 && isSelf(family.cases[0])) return cases[0];
    const shared = isBase ? { $ref: this.referTo(schema, 'bare') } : this.keywords(schema, holder);
    return { ...shared, [family.union ?? 'oneOf']: cases };
  }

  private pinned({ schema, tags }: Case, family: Family, isHeir: boolean): JsonObject {
    const inner = this.discriminators.of(schema);
    const hasOwnCases = inner && inner !== family && (inner.key !== family.key || inner.union);
    const $ref = this.referTo(schema, isHeir && !hasOwnCases ? 'bare' : 'whole');
    const pin = tags.length ? { properties: { [family.key]: { enum: tags } }, required: [family.key] } : {};
    const result = this.made(schema, { $ref, ...pin });
    this.pins.set(result, family.key);
    return result;
  }

  private made({ place }: Part, result: JsonObject): JsonObject {
    this.origins.set(result, place);
    return result;
  }
}

/** `nullable` as documents mean it: it also outweighs an `enum`, and the schemas that are taken in. */
function orNull(schema: JsonObject): JsonObject {
  const { type, enum: values } = schema;
  if (['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'const'].some((keyword) => keyword in schema)) {
    const annotations = Object.entries(schema).filter(([keyword]) => ANNOTATIONS.test(keyword));
    for (const [keyword] of annotations) delete schema[keyword];
    return { ...Object.fromEntries(annotations), anyOf: [schema, { type: 'null' }] };
  }
  const withNull = (list: unknown[], none: unknown) => (list.includes(none) ? list : [...list, none]);
  return Object.assign(
    schema,
    compact({
      type: type === undefined ? type : withNull([type].flat(), 'null'),
      enum: Array.isArray(values) ? withNull(values, null) : values,
    }),
  );
}
