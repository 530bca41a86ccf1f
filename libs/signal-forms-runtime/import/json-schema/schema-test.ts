import {
  all,
  ALWAYS,
  any,
  equals,
  filled,
  isList,
  isUsableKey,
  literal,
  member,
  NEVER,
  not,
  test,
  type Test,
} from '../common/expression-text';
import type { Conversion } from './conversion';
import { askedFor, isAnnotation, patternFlags, type JsonType, type Schema, type SchemaObject } from './keywords';

const MAX_DEPTH = 6;
/** A test that is kept shallow lists no more values than this. */
const FEW_VALUES = 8;
const COMPARISONS = { minimum: '>=', maximum: '<=', exclusiveMinimum: '>', exclusiveMaximum: '<' } as const;

/** A value that an expression can read. */
export interface Subject {
  readonly text: string;
  /** Whether the submitted value has it. */
  readonly present: Test;
  /** Whether its key is there, even with `null`, where an expression can tell. */
  readonly listed?: Test;
  property(key: string): Subject;
}

export const ABSENT: Subject = { text: 'null', present: NEVER, property: () => ABSENT };

/** A subject that we know nothing more about. */
export function subjectAt(text: string, present = filled(text)): Subject {
  return { text, present, property: (key) => (isUsableKey(key) ? subjectAt(member(text, key)) : ABSENT) };
}

/** A value of a record or a payload, where an empty text or list is there. */
export function loadedAt(text = 'loaded', listed?: Test): Subject {
  const property = (key: string): Subject =>
    isUsableKey(key)
      ? loadedAt(member(text, key), text === 'loaded' ? test(`loadedKeys.includes(${literal(key)})`) : undefined)
      : ABSENT;
  return { text, listed, property, present: any([filled(text), equals(`${text}.length`, '0')]) };
}

/** In a change, `null` removes a key. So it counts only where the key's schema allows it. */
function presence(conversion: Conversion, schema: Schema | undefined, { present, listed }: Subject): Test {
  return listed && conversion.ranges.of([schema ?? true]).types?.includes('null') ? listed : present;
}

/** Expressions have no `typeof`, so a type shows in which conversion leaves a value as it is. */
export function hasType(value: string, type: JsonType): Test {
  const is = (name: string) => equals(value, `${name}(${value})`);
  switch (type) {
    case 'null':
      return equals(value, 'null');
    case 'string':
      return is('String');
    case 'boolean':
      return is('Boolean');
    case 'number':
      return is('Number');
    case 'integer':
      return all([is('Number'), equals(`${value} % 1`, '0')]);
    case 'array':
      return isList(value);
    case 'object':
      return not(any([is('Number'), is('Boolean'), test(`${value}.length >= 0`)]));
  }
}

/**
 * Writes "this value fits that schema" as an expression. A keyword that an expression cannot check counts as met,
 * and `complete` says whether there was none.
 */
export function schemaTest(
  conversion: Conversion,
  schema: Schema,
  subject: Subject,
  maxDepth = MAX_DEPTH,
): { test: Test; complete: boolean } {
  let complete = true;
  const unknown = () => ((complete = false), ALWAYS);

  const matches = (schema: Schema, subject: Subject, depth: number): Test => {
    conversion.step();
    if (typeof schema === 'boolean') return schema ? ALWAYS : NEVER;
    if (depth > maxDepth) return unknown();
    const sub = (inner: Schema, value = subject) => matches(inner, value, depth + 1);
    const keywords = Object.keys(schema).filter((keyword) => !isAnnotation(keyword));
    return all([
      ...conversion.document.included(schema).map((inner) => sub(inner)),
      ...keywords.map((keyword) => meets(keyword, schema, subject, sub)),
    ]);
  };

  const oneOf = (values: readonly unknown[], { text }: Subject) => {
    if (values.some((value) => typeof value === 'object' && value)) return unknown();
    if (maxDepth < MAX_DEPTH && values.length > FEW_VALUES) return unknown();
    return values.length === 1
      ? equals(text, literal(values[0]))
      : test(`[${values.map(literal).join(', ')}].includes(${text})`);
  };

  const meets = (
    keyword: string,
    schema: SchemaObject,
    subject: Subject,
    sub: (s: Schema, v?: Subject) => Test,
  ): Test => {
    const { text } = subject;
    const argument = schema[keyword];
    switch (keyword) {
      case '$ref':
      case 'allOf':
      case 'then':
      case 'else':
        return ALWAYS;
      case 'type':
        // The fields of the object itself are there whatever it is.
        if (!text || 'const' in schema || schema.enum) return ALWAYS;
        return any([schema.type ?? []].flat().map((type) => hasType(text, type)));
      case 'required':
        // A key that must equal something is there if it does, and `properties` tests that.
        return all(
          askedFor(schema)
            .filter((key) => !pins(schema, key))
            .map((key) => presence(conversion, schema.properties?.[key], subject.property(key))),
        );
      case 'properties':
        return all(
          Object.entries(schema.properties ?? {}).map(([key, inner]) => {
            const value = subject.property(key);
            const required = askedFor(schema).includes(key);
            if (value.present.yes === 'false') return required ? NEVER : ALWAYS;
            return required ? sub(inner, value) : any([not(value.present), sub(inner, value)]);
          }),
        );
      case 'not':
        return not(sub(argument as Schema));
      case 'anyOf':
        return any((argument as Schema[]).map((inner) => sub(inner)));
      case 'oneOf':
        return equals(
          `[${(argument as Schema[]).map((inner) => sub(inner).yes).join(', ')}].filter(item => item).length`,
          '1',
        );
      case 'if': {
        const holds = sub(argument as Schema);
        return all([any([not(holds), sub(schema.then ?? true)]), any([holds, sub(schema.else ?? true)])]);
      }
    }
    if (!text) return unknown();
    switch (keyword) {
      case 'const':
        return oneOf([argument], subject);
      case 'enum':
        return oneOf(argument as unknown[], subject);
      case 'minimum':
      case 'maximum':
      case 'exclusiveMinimum':
      case 'exclusiveMaximum':
        return test(`${text} ${COMPARISONS[keyword]} ${argument}`);
      case 'multipleOf':
        return equals(`${text} % ${argument}`, '0');
      case 'minLength':
      case 'minItems':
        return test(`${text}.length >= ${argument}`);
      case 'maxLength':
      case 'maxItems':
        return test(`${text}.length <= ${argument}`);
      case 'pattern':
        return test(`${new RegExp(argument as string, patternFlags(argument))}.test(${text})`);
      case 'contains':
      case 'items': {
        if (Array.isArray(argument) || schema.prefixItems) return unknown();
        const each = sub(argument as Schema, subjectAt('item', ALWAYS)).yes;
        return all([
          hasType(text, 'array'),
          test(`${text}.${keyword === 'items' ? 'every' : 'some'}(item => ${each})`),
        ]);
      }
      default:
        return unknown();
    }
  };

  return { test: matches(schema, subject, 0), complete };
}

function pins(schema: SchemaObject, key: string): boolean {
  const property = schema.properties?.[key];
  if (typeof property !== 'object') return false;
  const values = 'const' in property ? [property['const']] : property.enum;
  return values?.every((value) => value && typeof value !== 'object') ?? false;
}
