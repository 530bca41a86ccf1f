import type { FieldConfig } from 'signal-forms-runtime/core';
import {
  ALWAYS,
  any,
  equals,
  fieldName,
  fits,
  isUsableKey,
  literal,
  looseGroup,
  member,
  not,
  type Test,
} from '../common/expression-text';
import { MAX_NESTING } from '../common/limits';
import { at } from '../common/report';
import type { Conversion } from './conversion';
import { askedFor, patternFlags, type Schema, type SchemaObject } from './keywords';
import { ABSENT, loadedAt, schemaTest, subjectAt, type Subject } from './schema-test';
import { selectorField } from './selector';
import { Shape, type Union } from './shape';

/** One of the things that must hold for a subschema to apply. */
export interface Premise {
  /** `undefined` if no expression can tell. It is asked once all of the object's keys are known. */
  test(object: Subject): Test | undefined;
  /** Set where the premise is "this case of that variant is active". */
  readonly case?: { readonly variant: { readonly by: string }; readonly names: readonly string[] };
}

/** All that an object's schemas say about one key. An empty `when` means always. */
export interface Property {
  readonly key: string;
  readonly definitions: { readonly sources: readonly Schema[]; readonly when: readonly Premise[] }[];
  readonly requiredWhen: (readonly Premise[])[];
  readonly selector?: FieldConfig;
}

/** The keys of an object, gathered from its schemas and from every branch, `then`, `else` and dependency in them. */
export class ObjectOutline {
  readonly properties = new Map<string, Property>();
  conditional = false;
  private readonly open = new Set<Schema>();
  private readonly helperKeys = new Set<string>();
  /** The keys that an `if` or a dependency looks at, and whether it is only their presence that counts. */
  private readonly watched = new Map<string, boolean>();

  constructor(
    private readonly conversion: Conversion,
    private readonly shape: Shape,
  ) {
    this.gather(shape, []);
    for (const key of this.watched.keys()) if (isUsableKey(key) && !this.properties.has(key)) this.property(key);
    for (const property of this.properties.values()) {
      // A key that is required or looked at, and never described, still needs somewhere to be typed.
      if (property.definitions.length) continue;
      const sources = undeclaredSchemas(shape, property.key);
      for (const when of this.watched.has(property.key) ? [[]] : property.requiredWhen)
        property.definitions.push({ sources, when });
    }
  }

  /** Whether a key is an optional yes or no on whose presence other keys depend. */
  isTickBox(key: string): boolean {
    const property = this.properties.get(key);
    if (!property || !this.watched.get(key) || property.requiredWhen.length) return false;
    const shape = new Shape(
      this.conversion,
      property.definitions.flatMap(({ sources }) => sources),
    );
    return `${shape.declared}` === 'boolean' && !shape.choices && shape.get('default') !== true;
  }

  freeKey(name: string): string {
    const wanted = name.replace(/[.[]/g, '_');
    let key = wanted;
    for (let n = 2; this.properties.has(key) || this.helperKeys.has(key); n++) key = wanted + n;
    this.helperKeys.add(key);
    return key;
  }

  /** The object as its fields' expressions see it. `onRead` learns which keys they look at. */
  subject(onRead: (key: string) => void): Subject {
    return {
      text: '',
      present: ALWAYS,
      property: (key) => {
        const property = this.properties.get(key);
        if (!property || !isUsableKey(key)) return ABSENT;
        const sources = property.definitions.filter(({ when }) => !when.length).flatMap(({ sources }) => sources);
        const shape = new Shape(this.conversion, sources);
        if (shape.impossible) return ABSENT;
        onRead(key);
        const name = fieldName(key, 'groupValue');
        const mayBeGroup = property.definitions.some(({ sources }) =>
          new Shape(this.conversion, sources).types.includes('object'),
        );
        const subject = mayBeGroup
          ? this.valueSubject(looseGroup(name), shape, 0)
          : { ...subjectAt(name), property: () => ABSENT };
        if (this.isTickBox(key)) return { ...subject, present: equals(name, 'true') };
        return property.requiredWhen.some((when) => !when.length) ? { ...subject, present: ALWAYS } : subject;
      },
    };
  }

  /** A group always reads as an object, so whether it is there shows in its fields. */
  private valueSubject(text: string, shape: Shape, depth: number): Subject {
    const properties = shape.properties();
    if (!properties.size || depth > 1) return subjectAt(text);
    const property = (key: string) => {
      const sources = isUsableKey(key) && properties.get(key);
      const inner = sources && new Shape(this.conversion, sources);
      return inner && !inner.impossible ? this.valueSubject(member(text, key), inner, depth + 1) : ABSENT;
    };
    return { text, property, present: any([...properties.keys()].map((key) => property(key).present)) };
  }

  private property(key: string, selector?: FieldConfig): Property {
    let property = this.properties.get(key);
    if (!property) this.properties.set(key, (property = { key, definitions: [], requiredWhen: [], selector }));
    return property;
  }

  private gather(shape: Shape, when: readonly Premise[], decided?: string): void {
    for (const [key, sources] of shape.properties()) {
      if (key !== decided) this.property(key).definitions.push({ sources, when });
    }
    this.waiveReadOnly(shape);
    for (const key of shape.parts.flatMap(askedFor)) if (key !== decided) this.property(key).requiredWhen.push(when);
    for (const union of shape.unions) this.gatherUnion(union, when);
    for (const part of shape.parts) {
      this.gatherIf(part, when);
      const dependencies = [part.dependencies, part.dependentRequired, part.dependentSchemas];
      for (const [key, dependent] of dependencies.flatMap((each) => Object.entries(each ?? {}))) {
        if (!this.watched.has(key)) this.watched.set(key, true);
        const schema = Array.isArray(dependent) ? { required: dependent } : dependent;
        this.branch(schema, [...when, { test: (object) => object.property(key).present }]);
      }
    }
  }

  /** Nobody can enter a read-only value, such as a new record's id. The config's copy of the schema notes such keys. */
  private waiveReadOnly(shape: Shape): void {
    if (!this.conversion.settings.rules) return;
    const isWaived = (key: string): boolean => {
      const own = new Shape(
        this.conversion,
        this.properties.get(key)?.definitions.flatMap(({ sources }) => sources) ?? [],
      );
      return own.all('readOnly').includes(true) && own.get('default') === undefined && own.choices?.length !== 1;
    };
    for (const part of shape.parts) {
      const waived = part.required?.filter(isWaived);
      if (waived?.length) part['x-waived'] = waived;
    }
  }

  private branch(schema: Schema, when: readonly Premise[], decided?: string): void {
    if (this.open.has(schema) || when.length > MAX_NESTING) return;
    this.conditional = true;
    this.open.add(schema);
    // A branch may extend the very schema that lists it. What that says is known already.
    const shape = new Shape(this.conversion, [schema], [], this.shape.parts);
    this.gather(shape, when, decided);
    this.open.delete(schema);
  }

  private gatherIf(part: SchemaObject, when: readonly Premise[]): void {
    const condition = part.if;
    if (condition === undefined) return;
    const looked = new Shape(this.conversion, [condition]);
    for (const key of [...looked.properties().keys(), ...looked.all('required').flat()]) this.watched.set(key, false);
    const holds = (object: Subject) => {
      const { test, complete } = schemaTest(this.conversion, condition, object);
      if (complete && fits(test.yes + test.no)) return test;
      const message =
        'No expression can follow this "if". The fields of its branches always show, and the schema still checks them.';
      this.conversion.report.warn('approximated', at(this.conversion.document.place(part), 'if'), message);
      return undefined;
    };
    const fails = (object: Subject) => {
      const test = holds(object);
      return test && not(test);
    };
    if (part.then !== undefined) this.branch(part.then, [...when, { test: holds }]);
    if (part.else !== undefined) this.branch(part.else, [...when, { test: fails }]);
  }

  private gatherUnion({ branches }: Union, when: readonly Premise[]): void {
    this.conditional = true;
    const shapes = branches.map((branch) => new Shape(this.conversion, [branch], [], this.shape.parts));
    const keys = shapes.map((shape) => shape.properties());
    const tag = this.findTag(keys);
    let by = tag?.key;

    if (tag) {
      const property = this.property(tag.key);
      const declared = property.definitions.some((definition) => !definition.when.length);
      if (!when.length || !declared) property.definitions.push({ sources: [tagSchema(shapes, tag.shapes)], when });
      property.requiredWhen.push(when);
    } else {
      const isNew = (key: string) =>
        !this.properties.get(key)?.definitions.some((each) => each.when.length <= when.length);
      // Branches that only combine fields which are there anyway leave nothing to pick.
      if (!shapes.some((shape, index) => shape.unions.length || [...keys[index].keys()].some(isNew))) return;
      by = this.freeKey('_variant');
      const selector = selectorField(this.conversion, by, 'Type', branches, loadedAt());
      this.property(by, selector).definitions.push({ sources: [], when });
    }

    const variant = { by: by as string };
    const values = branches.map((_, index) => tag?.shapes[index].choices?.map(({ value }) => value) ?? [index]);
    branches.forEach((branch, index) => {
      const test = (object: Subject) => {
        const { text } = object.property(variant.by);
        return any(values[index].map((value) => equals(text, literal(value))));
      };
      this.branch(branch, [...when, { test, case: { variant, names: values[index].map(String) } }], tag?.key);
    });
  }

  /** A key whose value alone tells the branches apart. */
  private findTag(keys: readonly Map<string, Schema[]>[]): { key: string; shapes: Shape[] } | undefined {
    for (const key of keys[0].keys()) {
      if (!isUsableKey(key) || !keys.every((each) => each.has(key))) continue;
      const shapes = keys.map((each) => new Shape(this.conversion, each.get(key) ?? []));
      if (shapes.some(({ choices, nullable }) => !choices?.length || nullable)) continue;
      const values = shapes.flatMap(({ choices }) => choices ?? []).map(({ value }) => value);
      const nameable = values.every((value) => typeof value !== 'object' && value !== '' && value !== '__proto__');
      if (nameable && new Set(values.map(String)).size === values.length) return { key, shapes };
    }
    return undefined;
  }
}

/** What an object's schemas say of a key that they do not declare. */
function undeclaredSchemas(shape: Shape, key: string): Schema[] {
  return shape.parts.flatMap<Schema>((part) => {
    const matching = Object.entries(part.patternProperties ?? {}).filter(([source]) =>
      new RegExp(source, patternFlags(source)).test(key),
    );
    return matching.length ? matching.map(([, schema]) => schema) : (part.additionalProperties ?? []);
  });
}

/** One schema for a union's tag, with each branch's title as the label of its value. */
function tagSchema(branches: readonly Shape[], tags: readonly Shape[]): SchemaObject {
  const titles = new Set(tags.map((tag) => tag.get('title')).filter((title) => title));
  const defaults = new Set(tags.map((tag) => tag.get('default')).filter((value) => value !== undefined));
  return {
    title: titles.size === 1 ? [...titles][0] : undefined,
    default: defaults.size === 1 ? [...defaults][0] : undefined,
    anyOf: tags.flatMap(({ choices = [] }, index) => {
      const title = branches[index].get('title') ?? (titles.size > 1 ? tags[index].get('title') : undefined);
      return choices.map(({ value, label }) => ({ const: value, title: (choices.length === 1 && title) || label }));
    }),
  };
}
