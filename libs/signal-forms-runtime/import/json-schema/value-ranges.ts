import { MAX_SOURCE_DEPTH } from '../common/limits';
import { Refusal } from '../common/report';
import { JSON_TYPES, typeOfValue, type JsonType, type Schema, type SchemaObject } from './keywords';
import type { SchemaDocument } from './schema-document';

export interface Choice {
  readonly value: unknown;
  readonly label?: string;
  readonly description?: string;
}

/** What a schema says a value may be. A part that it says nothing about is `undefined`. */
export interface ValueRange {
  /** Holds `integer` wherever it holds `number`. */
  readonly types?: readonly JsonType[];
  readonly choices?: readonly Choice[];
}

const byValue = (choices: readonly Choice[]) => new Map(choices.map((each) => [JSON.stringify(each.value), each]));

function intersect(a: ValueRange, b: ValueRange): ValueRange {
  const types = a.types && b.types ? a.types.filter((type) => b.types?.includes(type)) : (a.types ?? b.types);
  const others = a.choices && b.choices && byValue(b.choices);
  const choices = (a.choices ?? b.choices)?.flatMap((choice) => {
    const other = others ? others.get(JSON.stringify(choice.value)) : choice;
    return other && types?.includes(typeOfValue(choice.value)) !== false ? [{ ...other, ...choice }] : [];
  });
  return { types, choices };
}

function listed(choices: readonly Choice[]): ValueRange {
  const used = new Set(choices.map(({ value }) => typeOfValue(value)));
  return { types: JSON_TYPES.filter((type) => used.has(type)), choices: [...byValue(choices).values()] };
}

/** Works out the types and the fixed choices of schemas, through references and combinations. */
export class ValueRanges {
  private readonly known = new Map<SchemaObject, ValueRange>();
  private depth = 0;

  constructor(private readonly document: SchemaDocument) {}

  /** The range of a value that all of these schemas apply to. */
  of(schemas: readonly Schema[]): ValueRange {
    return schemas.map((schema) => this.ofOne(schema)).reduce(intersect, {});
  }

  private ofOne(schema: Schema): ValueRange {
    if (typeof schema === 'boolean') return schema ? {} : listed([]);
    let range = this.known.get(schema);
    if (range) return range;
    if (++this.depth > MAX_SOURCE_DEPTH) {
      throw new Refusal(
        'limit',
        this.document.place(schema),
        `Over ${MAX_SOURCE_DEPTH} references lead to one another.`,
      );
    }
    this.known.set(schema, {}); // A schema that includes itself adds nothing by that.
    range = [...this.own(schema), this.of(this.document.included(schema))].reduce(intersect, {});
    this.known.set(schema, range);
    this.depth--;
    return range;
  }

  private *own(schema: SchemaObject): Iterable<ValueRange> {
    if (schema.type) {
      const types = [schema.type].flat();
      if (types.every((type) => type === 'null')) yield listed(types.length ? [{ value: null }] : []);
      else yield { types: [...new Set(types.includes('number') ? [...types, 'integer' as const] : types)] };
    }
    if ('const' in schema) yield listed([{ value: schema['const'] }]);
    if (schema.enum) {
      const names = schema.enumNames ?? [];
      yield listed(schema.enum.map((value, i) => (names[i] == null ? { value } : { value, label: String(names[i]) })));
    }
    for (const branches of [schema.oneOf, schema.anyOf]) if (branches) yield this.union(branches);
  }

  private union(branches: readonly Schema[]): ValueRange {
    const ranges = branches.map((branch) => this.ofOne(branch));
    if (ranges.every(({ choices }) => choices)) {
      return listed(
        ranges.flatMap(({ choices = [] }, index) => {
          const { title, description } = branches[index] as SchemaObject;
          return choices.length === 1 && title ? [{ ...choices[0], label: title, description }] : choices;
        }),
      );
    }
    return ranges.every(({ types }) => types)
      ? { types: [...new Set(ranges.flatMap(({ types }) => types ?? []))] }
      : {};
  }
}
