import type { FieldConfig, RowConfig, Use, ValidatorObject } from 'signal-forms-runtime/core';
import { ALWAYS } from '../common/expression-text';
import { spellRules } from '../common/rules';
import { compact } from '../common/source-json';
import type { Conversion, Convert, Slot } from './conversion';
import type { Schema, SchemaObject } from './keywords';
import { containerWhenEmpty, presentation, startValue } from './presentation';
import { optionsOf } from './scalar-field';
import { Shape } from './shape';

/** Above this many choices, a list of checkboxes gives way to a select. */
const MAX_CHECKBOXES = 8;

const leadingItems = (part: SchemaObject): Schema[] =>
  part.prefixItems ?? (Array.isArray(part.items) ? part.items : []);

/** The schemas of the item at an index. `Infinity` stands for those after a tuple's own. */
function itemSchemas(shape: Shape, index: number): Schema[] {
  return shape.parts.flatMap<Schema>(
    (part) => leadingItems(part)[index] ?? (Array.isArray(part.items) ? part.additionalItems : part.items) ?? [],
  );
}

function rowSlot(slot: Slot, key: string, label: string, inherited?: unknown): Slot {
  const { trail, nesting, place, freeKey } = slot;
  return { key, label, inherited, place, required: ALWAYS, alone: true, trail, nesting: nesting + 2, freeKey };
}

/** An object's fields are the row itself, in a container if the object has something of its own to say. */
function rowOf(field: FieldConfig | undefined, shape: Shape): RowConfig | Use | undefined {
  if (field?.type !== 'group') return field;
  const bare = !field.props && !field.readonly && !shape.get('title');
  return bare
    ? field.use
      ? { use: field.use }
      : (field.fields as FieldConfig[])
    : compact({ ...field, type: 'container', key: undefined });
}

function countRules(conversion: Conversion, shape: Shape, counted: 'Items' | 'Properties'): ValidatorObject[] {
  const limits = ['min', 'max'].map((end) => ({ type: `${end}Items`, value: shape.limit(end + counted) }));
  return conversion.settings.rules ? limits.filter(({ value }) => value !== undefined) : [];
}

/** The field of an array: rows, a tuple's fixed rows, or a multiple choice. */
export function listField(conversion: Conversion, shape: Shape, slot: Slot, convert: Convert): FieldConfig {
  conversion.countField(3);
  const { key, ...shown } = presentation(shape, slot);
  const value = startValue(conversion, shape, slot) as unknown[] | undefined;
  const whenEmpty = containerWhenEmpty(shape, slot);
  const rules = countRules(conversion, shape, 'Items');
  const unique = shape.all('uniqueItems').includes(true);
  const length = shape.parts.reduce((most, part) => Math.max(most, leadingItems(part).length), 0);
  const rest = new Shape(conversion, itemSchemas(shape, Infinity));
  const label = shape.get('title') || slot.label;

  if (unique && !length && rest.choices?.length && !rest.nullable) {
    const few = rest.choices.length <= MAX_CHECKBOXES;
    const when = whenEmpty && '!isEmpty(fieldValue)';
    const counts = rules.map((rule) => compact({ ...rule, when: rule.type === 'minItems' ? when : undefined }));
    const type = few ? 'multi-checkbox' : 'select';
    const props = few ? shown.props : { ...shown.props, multiple: true };
    return compact({
      key,
      type,
      ...shown,
      props,
      value,
      whenEmpty,
      options: optionsOf(rest.choices),
      ...spellRules(counts),
    });
  }

  // Items that an open tuple does not describe get no field, but a plain array has nothing else.
  const open = !length || (rest.sources.length > 0 && (shape.limit('maxItems') ?? Infinity) > length);
  const item = open ? convert(conversion, rest, { ...rowSlot(slot, 'item', label), rowOf: slot.key }).at(0) : undefined;
  const template = rowOf(item, rest);
  if (unique && item && item.type !== 'group' && conversion.settings.rules) rules.push({ type: 'unique' });
  const list = { key, type: 'array', ...shown, whenEmpty, template, ...spellRules(rules) };
  if (!length)
    return template ? compact({ ...list, value }) : compact({ key, type: 'hidden', value: whenEmpty ? undefined : [] });

  const rows: RowConfig[] = [];
  for (let index = 0; index < length; index++) {
    const position = {
      ...rowSlot(slot, 'item', `${label} ${index + 1}`, value?.[index]),
      clearable: slot.clearable || !!whenEmpty,
    };
    const own = new Shape(conversion, itemSchemas(shape, index));
    const row = rowOf(convert(conversion, own, position).at(0), own);
    if (!row) break;
    conversion.countField();
    rows.push(row as RowConfig);
  }
  return compact({ ...list, fields: rows, value: (value?.length ?? 0) > rows.length ? value : undefined });
}

/** The schemas of a map's values, or `undefined` for an object that is no map. */
export function mapValues(shape: Shape): Schema[] | undefined {
  if (shape.properties().size || shape.unions.length || shape.all('required').flat().length) return undefined;
  const patterned = shape.all('patternProperties').flatMap((each) => Object.values(each));
  const additional = shape.all('additionalProperties');
  const kinds = [...patterned, ...(additional.length && !additional.includes(false) ? [{ allOf: additional }] : [])];
  if (kinds.length > 1) return [{ anyOf: kinds }];
  if (kinds.length) return patterned.length ? patterned : additional;
  return shape.get('propertyNames') && !additional.length ? [] : undefined;
}

/** The field of an object whose keys are the user's: rows of a key and a value. */
export function mapField(conversion: Conversion, shape: Shape, slot: Slot, convert: Convert): FieldConfig {
  conversion.countField(3);
  const patterns = shape.all('patternProperties').flatMap((each) => Object.keys(each));
  const closed = patterns.length === 1 && shape.all('additionalProperties').every((each) => each === false);
  const keys = new Shape(conversion, [
    ...shape.all('propertyNames'),
    { type: 'string', ...(closed && { pattern: patterns[0] }) },
  ]);
  const values = new Shape(conversion, mapValues(shape) ?? []);
  const [keyField] = convert(conversion, keys, { ...rowSlot(slot, 'key', 'Key'), clearable: true });
  const [valueField] = convert(conversion, values, { ...rowSlot(slot, 'value', 'Value'), rowOf: slot.key });
  const { key, ...shown } = presentation(shape, slot);
  const whenEmpty = containerWhenEmpty(shape, slot);
  if (!keyField || !valueField) return compact({ key, type: 'hidden', value: whenEmpty ? undefined : {} });

  // An empty text is a usual value in a map of settings or headers.
  const anyText =
    valueField.type === 'input' &&
    !values.nullable &&
    !['minLength', 'pattern', 'format'].some((each) => values.get(each));
  return compact({
    key,
    type: 'array',
    ...shown,
    value: startValue(conversion, shape, slot),
    whenEmpty,
    asRecord: { key: 'key', value: 'value' },
    layout: valueField.fields || valueField.use || valueField.template ? undefined : 'table',
    template: [keyField, anyText ? compact({ ...valueField, required: undefined, whenEmpty: 'keep' }) : valueField],
    validators: countRules(conversion, shape, 'Properties'),
  });
}
