import type { FieldConfig, RowConfig, Use, ValidatorObject } from 'signal-forms-runtime/core';
import { ALWAYS, NEVER, pathTo, plainText } from '../common/expression-text';
import { spellRules } from '../common/rules';
import { compact } from '../common/source-json';
import type { Conversion, Convert, Slot } from './conversion';
import type { JsonType, Schema, SchemaObject } from './keywords';
import { containerWhenEmpty, presentation, startValue } from './presentation';
import { optionsOf } from './scalar-field';
import { Shape } from './shape';

/** Above this many choices, a list of checkboxes gives way to a select. */
const MAX_CHECKBOXES = 8;

type RowType = NonNullable<FieldConfig['rowType']>;
const ROW_NAMES = { string: 'text', number: 'number', boolean: 'yes or no', array: 'list', object: 'group of fields' };

const leadingItems = (part: SchemaObject): Schema[] =>
  part.prefixItems ?? (Array.isArray(part.items) ? part.items : []);

/** The schemas of the item at an index. `Infinity` stands for those after a tuple's own. */
function itemSchemas(shape: Shape, index: number): Schema[] {
  return shape.parts.flatMap<Schema>(
    (part) => leadingItems(part)[index] ?? (Array.isArray(part.items) ? part.additionalItems : part.items) ?? [],
  );
}

/** Where a row, or a part of a map's entry, stands. */
export function itemSlot(slot: Slot, key: string, label: string, inherited?: unknown): Slot {
  const { trail, nesting, place, freeKey } = slot;
  return {
    key,
    label,
    inherited,
    place,
    required: ALWAYS,
    alone: true,
    isItem: true,
    trail,
    nesting: nesting + 2,
    freeKey,
  };
}

/** An object's fields are the row itself, in a container if the object has something of its own to say. */
function rowOf(field: FieldConfig | undefined, shape: Shape): RowConfig | Use | undefined {
  if (field?.type !== 'group' || field.whenEmpty || field.deferToSchema) return field;
  const bare = !field.props && !field.readonly && !shape.get('title');
  return bare
    ? field.use
      ? { use: field.use }
      : (field.fields as FieldConfig[])
    : compact({ ...field, type: 'container', key: undefined });
}

export function countRules(conversion: Conversion, shape: Shape, counted: 'Items' | 'Properties'): ValidatorObject[] {
  const limits = ['min', 'max'].map((end) => ({ type: `${end}Items`, value: shape.limit(end + counted) }));
  return conversion.settings.rules ? limits.filter(({ value }) => value !== undefined) : [];
}

/** The types of a value that may have several, with `number` for `integer` too. */
function typesOf(conversion: Conversion, shape: Shape): RowType[] {
  const branches = shape.declared ? [] : shape.unions.flatMap((union) => union.branches);
  const types = [shape, ...branches.map((branch) => new Shape(conversion, [branch]))].flatMap((each) => each.types);
  return [...new Set(types.map((type) => (type === 'integer' ? 'number' : type)))] as RowType[];
}

/** A template for each type that a row may have, and the label of the button that adds one. None if there is one type. */
function typedTemplates(conversion: Conversion, items: Shape, slot: Slot, convert: Convert): [FieldConfig, string][] {
  const types = items.choices ? [] : typesOf(conversion, items);
  return (types.length > 1 ? types : []).flatMap((rowType): [FieldConfig, string][] => {
    const type: JsonType[] = items.nullable && rowType === types[0] ? [rowType, 'null'] : [rowType];
    const shape = new Shape(conversion, [...items.sources, { type }]);
    const field = convert(conversion, shape, { ...slot, oneOfSeveral: true }).at(0);
    const title = shape.all('title').find((each) => each !== items.get('title'));
    conversion.countField(2);
    return field ? [[{ ...field, rowType, deferToSchema: true }, `Add ${plainText(title) ?? ROW_NAMES[rowType]}`]] : [];
  });
}

/** The field of an array: rows, a tuple's places, or a multiple choice. Rows of several types bring a button for each. */
export function listFields(conversion: Conversion, shape: Shape, slot: Slot, convert: Convert): FieldConfig[] {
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
    return [
      compact({
        key,
        type,
        ...shown,
        props,
        value,
        whenEmpty,
        options: optionsOf(rest.choices),
        ...spellRules(counts),
      }),
    ];
  }

  const isOpen = (shape.limit('maxItems') ?? Infinity) > length || !length;
  const rowSlot = { ...itemSlot(slot, 'item', label), rowOf: slot.key };
  // A list that is itself a row has no place beside it for more buttons.
  const [first, ...others] = isOpen && !slot.alone ? typedTemplates(conversion, rest, rowSlot, convert) : [];
  const item = isOpen && !first ? convert(conversion, rest, rowSlot).at(0) : undefined;
  // A row that is a list of fields cannot say so itself, and inherits it.
  const deferToSchema = item?.type === 'group' ? item.deferToSchema : undefined;
  const template = first
    ? first[0]
    : rowOf(item && deferToSchema ? compact({ ...item, deferToSchema: undefined }) : item, rest);
  if (unique && item && item.type !== 'group' && conversion.settings.rules) rules.push({ type: 'unique' });
  const addButton = first && { label: first[1] };
  const list = { key, type: 'array', ...shown, whenEmpty, deferToSchema, template, addButton, ...spellRules(rules) };
  const arrayKey = pathTo('', slot.key);
  const buttons = others.map(([template, label]) => ({ type: 'add-array-item', arrayKey, label, template }));
  if (!length && !template) return [compact({ key, type: 'hidden', value: whenEmpty ? undefined : [] })];
  if (!length) return [compact({ ...list, value }), ...buttons];

  const fields = placesOf(
    conversion,
    shape,
    length,
    { ...slot, label, inherited: value, clearable: slot.clearable || !!whenEmpty },
    convert,
  );
  const isLonger = (value?.length ?? 0) > fields.length;
  return [compact({ ...list, tuple: true, fields, value: isLonger ? value : undefined }), ...buttons];
}

/** A tuple's places. Those past `minItems` are optional, and start empty. */
function placesOf(conversion: Conversion, shape: Shape, length: number, slot: Slot, convert: Convert): RowConfig[] {
  const rows: RowConfig[] = [];
  for (let index = 0; index < Math.min(length, shape.limit('maxItems') ?? length); index++) {
    const isOptional = index >= (shape.limit('minItems') ?? 0);
    const place = {
      ...itemSlot(slot, 'item', `${slot.label} ${index + 1}`, (slot.inherited as unknown[] | undefined)?.[index]),
      required: isOptional ? NEVER : ALWAYS,
      clearable: slot.clearable || isOptional,
    };
    const own = new Shape(conversion, itemSchemas(shape, index));
    const row = rowOf(convert(conversion, own, place).at(0), own);
    if (!row) break;
    conversion.countField();
    rows.push(row as RowConfig);
  }
  return rows;
}
