import type { FieldConfig } from 'signal-forms-runtime/core';
import { plainText } from '../common/expression-text';
import { compact, isObject } from '../common/source-json';
import type { Conversion, Convert, Slot } from './conversion';
import { patternFlags, type Schema } from './keywords';
import { countRules, itemSlot } from './list-field';
import { containerWhenEmpty, presentation, startValue } from './presentation';
import { Shape } from './shape';

const ENTRY = { key: 'key', value: 'value' } as const;

/** Stored keys that the schema forbids. They can only be removed. */
const FORBIDDEN_ENTRIES = {
  addButton: false,
  template: [
    { key: 'key', type: 'input', label: 'Key', readonly: true },
    { key: 'value', type: 'input', label: 'Value', readonly: true, anyJson: true, whenEmpty: 'keep' },
  ],
} as const;

const patternsOf = (shape: Shape): [string, Schema][] =>
  shape.all('patternProperties').flatMap((each) => Object.entries(each));

const additionalOf = (shape: Shape): Schema[] => {
  const additional = shape.all('additionalProperties');
  return additional.length ? additional : (shape.all('unevaluatedProperties') as Schema[]);
};

/** The schemas of an entry's value, if keys that match a pattern or `additional` allow any. */
function entryValues(shape: Shape, additional: Schema[]): Schema[] | undefined {
  const patterned = patternsOf(shape).map(([, schema]) => schema);
  const kinds = [...patterned, ...(additional.length && !additional.includes(false) ? [{ allOf: additional }] : [])];
  if (kinds.length > 1) return [{ anyOf: kinds }];
  return kinds.length ? (patterned.length ? patterned : additional) : undefined;
}

/** The schemas of a map's values, or `undefined` for an object that is no map. */
export function mapValues(shape: Shape): Schema[] | undefined {
  if (shape.properties().size || shape.unions.length || shape.all('required').flat().length) return undefined;
  const additional = additionalOf(shape);
  return entryValues(shape, additional) ?? (shape.get('propertyNames') && !additional.length ? [] : undefined);
}

/** The rows of a key and a value, or `undefined` if no entry fits. */
function entryRows(conversion: Conversion, shape: Shape, schemas: Schema[], slot: Slot, convert: Convert) {
  conversion.countField(3);
  const patterns = patternsOf(shape).map(([pattern]) => pattern);
  const closed = patterns.length === 1 && additionalOf(shape).every((each) => each === false);
  const keys = new Shape(conversion, [
    ...shape.all('propertyNames'),
    { type: 'string', ...(closed && { pattern: patterns[0] }) },
  ]);
  const values = new Shape(conversion, schemas);
  let helpers = 0;
  const freeKey = (wanted: string) => wanted + (helpers++ || '');
  const [keyField] = convert(conversion, keys, { ...itemSlot(slot, 'key', 'Key'), clearable: true });
  const valueFields = convert(conversion, values, {
    ...itemSlot(slot, 'value', 'Value'),
    alone: false,
    rowOf: slot.key,
    freeKey,
  });
  const [first] = valueFields;
  if (!keyField || !first) return undefined;

  // An empty text is a usual value in a map of settings or headers.
  const mayBeBlank = ({ type, anyJson, whenEmpty, minLength, pattern, email, props }: FieldConfig): boolean =>
    type === 'input' &&
    !(anyJson || whenEmpty || minLength || pattern || email || props?.['type'] || values.get('format'));
  const loosened = (field: FieldConfig): FieldConfig => {
    if (mayBeBlank(field))
      return compact({ ...field, required: undefined, deferToSchema: undefined, whenEmpty: 'keep' });
    const cases = Object.entries(field.cases ?? {}).map(([name, fields]) => [name, fields.map(loosened)]);
    return field.cases ? { ...field, cases: Object.fromEntries(cases) as FieldConfig['cases'] } : field;
  };
  const isFlat = valueFields.length === 1 && !(first.fields || first.use || first.template);
  return {
    asRecord: ENTRY,
    layout: isFlat ? ('table' as const) : undefined,
    template: [keyField, ...valueFields.map(loosened)],
  };
}

/** The field of an object whose keys are the user's. */
export function mapField(conversion: Conversion, shape: Shape, slot: Slot, convert: Convert): FieldConfig {
  const rows = entryRows(conversion, shape, mapValues(shape) ?? [], slot, convert);
  const { key, ...shown } = presentation(shape, slot);
  const whenEmpty = containerWhenEmpty(shape, slot);
  if (!rows) return compact({ key, type: 'hidden', value: whenEmpty ? undefined : {} });
  return compact({
    key,
    type: 'array',
    ...shown,
    value: startValue(conversion, shape, slot),
    whenEmpty,
    // A stored key that matches no pattern may hold anything.
    deferToSchema: !additionalOf(shape).length || undefined,
    ...rows,
    validators: countRules(conversion, shape, 'Properties'),
  });
}

/**
 * The list of an object's keys besides the declared ones, where its schema describes or forbids some. `forbidden` has
 * the declared keys that no value fits.
 */
export function restFields(
  conversion: Conversion,
  shape: Shape,
  forbidden: readonly string[],
  slot: Slot,
  convert: Convert,
): FieldConfig[] {
  const additional = additionalOf(shape);
  const isClosed = (each: Shape): boolean => additionalOf(each).includes(false);
  const hasAll =
    additional.some((each) => each !== true) ||
    shape.unions.some(({ branches }) => branches.every((branch) => isClosed(new Shape(conversion, [branch]))));
  const patterns = [
    ...patternsOf(shape).map(([pattern]) => pattern),
    ...forbidden.map((key) => `^${key.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}$`),
  ];
  if (!hasAll && !patterns.length) return [];
  const pattern = patterns.join('|');
  const list = {
    key: '...rest',
    type: 'array',
    rest: hasAll || patternFlags(pattern) !== 'u' || pattern,
    asRecord: ENTRY,
  } as const;

  const values = entryValues(shape, additional.some((each) => each !== true) ? additional : []);
  const rows = values && entryRows(conversion, shape, values, { ...slot, key: 'entry' }, convert);
  if (!rows) return (conversion.countField(5), [{ ...list, ...FORBIDDEN_ENTRIES }]);
  const title = additional.filter(isObject).find((each) => each['title'])?.['title'];
  return [compact({ ...list, label: plainText(title) ?? 'Other entries', ...rows })];
}
