import type { FieldConfig } from 'signal-forms-runtime/core';
import { fits, literal, plainText } from '../common/expression-text';
import { MAX_NESTING } from '../common/limits';
import { compact } from '../common/source-json';
import type { Conversion, Slot } from './conversion';
import { withFormlyWidget } from './formly-widget';
import type { Schema } from './keywords';
import { listFields } from './list-field';
import { mapField, mapValues } from './map-field';
import { groupField } from './object-fields';
import { startValue, whenNullable } from './presentation';
import { jsonField, scalarField } from './scalar-field';
import { loadedAt } from './schema-test';
import { selectorField } from './selector';
import { Shape } from './shape';

/** One more level of a value may take an array, its row, a variant and its case, and the same again for a map. */
const NESTING_RESERVE = 8;

/** The fields for one value: mostly one, none if nothing fits, or a selector and its variant. */
export function valueFields(conversion: Conversion, shape: Shape, outer: Slot): FieldConfig[] {
  conversion.countField();
  if (shape.impossible) return [];
  const slot = { ...outer, place: shape.place || outer.place, trail: [...outer.trail, shape.structure] };
  if (shape.choices?.length === 0) return slot.isItem ? [jsonField(conversion, shape, slot)] : nullFields(shape, slot);
  if (shape.choices) return [withFormlyWidget(conversion, shape, scalarField(conversion, shape, slot))];

  const { types } = shape;
  const mayNest = !types.length || types.includes('object') || types.includes('array') || shape.unions.length > 0;
  const reason = mayNest && whyCutOff(conversion, shape, outer);
  if (reason) return [carrier(conversion, shape, slot, reason)];

  const alternatives = alternativesOf(conversion, shape);
  if (alternatives) return alternativeFields(conversion, alternatives, shape, outer);
  const [field, ...buttons] =
    types[0] === 'array' ? listFields(conversion, shape, slot, valueFields) : [singleField(conversion, shape, slot)];
  // A type that was only guessed from the keywords is no reason to refuse a stored value of another.
  const isGuessed = types.length > 0 && !shape.declared && field.type !== 'hidden';
  return [withFormlyWidget(conversion, shape, isGuessed ? { ...field, deferToSchema: true } : field), ...buttons];
}

function singleField(conversion: Conversion, shape: Shape, slot: Slot): FieldConfig {
  const [type] = shape.types;
  if (type === 'object') {
    if (mapValues(shape)) return mapField(conversion, shape, slot, valueFields);
    const group = groupField(conversion, shape, slot, valueFields);
    return group.use || group.fields?.length
      ? group
      : carrier(conversion, shape, slot, 'This object declares no property.');
  }
  if (type) return scalarField(conversion, shape, slot);
  if (shape.parts.length)
    conversion.report.warn('untyped', slot.place, `"${slot.label}" has no type, so it takes a text or any JSON.`);
  return jsonField(conversion, shape, slot);
}

function whyCutOff(conversion: Conversion, shape: Shape, { trail, nesting, rowOf }: Slot): string | false {
  const isDefinable = conversion.rows && rowOf !== undefined && `${shape.types}` === 'object' && !mapValues(shape);
  const structure = !isDefinable && shape.structure;
  const repeats = structure ? trail.filter((outer) => outer === structure).length : 0;
  if (repeats) conversion.recursive = true;
  if (repeats >= conversion.depth) return `This schema is recursive, and has fields for ${conversion.depth} levels.`;
  return nesting > MAX_NESTING - NESTING_RESERVE && `A form nests at most ${MAX_NESTING} containers.`;
}

/** An undrawn field, so that a value which nobody can edit still gets through a server, checked by the schema. */
function carrier(conversion: Conversion, shape: Shape, slot: Slot, reason: string): FieldConfig {
  // A row or a case with nothing to see could not be told from a fault.
  if (slot.isItem || slot.oneOfSeveral) {
    conversion.report.warn('approximated', slot.place, `${reason} A value here is edited as JSON.`);
    return jsonField(conversion, shape, slot);
  }
  conversion.report.warn(
    'not-editable',
    slot.place,
    `${reason} A value here is kept and checked, but cannot be edited.`,
  );
  const nullable = whenNullable(shape, slot);
  const blank =
    slot.required.yes === 'true' && !nullable ? { array: [], object: {} }[shape.types[0] as string] : undefined;
  const start = startValue(conversion, shape, slot) ?? blank;
  return compact({
    key: slot.key,
    type: 'hidden',
    // With a `value`, a server would take the field for a constant and ignore what is sent.
    loadExpression: start === undefined || !fits(literal(start)) ? undefined : literal(start),
    // Said outright, so that the form leaves the empty texts inside the value alone.
    whenEmpty: nullable ?? (slot.required.yes === 'true' ? 'keep' : 'omit'),
  });
}

/** `null` has nothing to edit, and is mostly there for its title and description. */
function nullFields(shape: Shape, slot: Slot): FieldConfig[] {
  const whenEmpty = slot.required.yes === 'false' ? 'clear' : 'null';
  return [...headingFields(shape, 'h3'), compact({ key: slot.key, type: 'hidden', whenEmpty })];
}

/** A schema's title and description, where no field has them as its label and hint. */
export function headingFields(shape: Shape, elementType: string): FieldConfig[] {
  const [title, description] = [plainText(shape.get('title')), plainText(shape.get('description'))];
  return [
    ...(title ? [{ type: 'text', label: title, props: { elementType } }] : []),
    ...(description ? [{ type: 'text', label: description }] : []),
  ];
}

interface Alternatives {
  readonly branches: readonly Schema[];
  readonly settled: Shape['settled'];
}

/** The branches of a value that one control cannot cover. An object's own unions are its group's business. */
function alternativesOf(conversion: Conversion, shape: Shape): Alternatives | undefined {
  const { types, unions } = shape;
  const union = unions.at(0);
  if (union) {
    const shapes = union.branches.map((branch) => new Shape(conversion, [branch]));
    const kinds = new Set(
      shapes.flatMap((each) => each.types).filter((type) => !shape.declared || shape.declared.includes(type)),
    );
    const differ =
      kinds.has('array') ||
      (kinds.size > 1 && [...kinds].some((type) => type !== 'number' && type !== 'integer')) ||
      (kinds.has('object') && !shape.properties().size && shapes.some(mapValues));
    if (differ) return { branches: union.branches, settled: [...shape.settled, union.source] };
  }
  if (types.length < 2) return undefined;
  return { branches: types.map((type) => ({ type: shape.nullable ? [type, 'null'] : type })), settled: shape.settled };
}

function alternativeFields(
  conversion: Conversion,
  { branches, settled }: Alternatives,
  whole: Shape,
  outer: Slot,
): FieldConfig[] {
  const label = whole.get('title') || outer.label;
  const slot = { ...outer, label, oneOfSeveral: true, nesting: outer.nesting + 2 };
  const possible = branches
    .map((branch) => ({
      branch,
      shape: new Shape(conversion, [...whole.sources, branch], settled).orNull(whole.nullable),
    }))
    .filter(({ shape }) => shape.types.length || !(shape.impossible || shape.choices));
  if (!possible.length)
    return !whole.nullable ? [] : slot.isItem ? [jsonField(conversion, whole, slot)] : nullFields(whole, outer);
  if (possible.length === 1) return valueFields(conversion, possible[0].shape, slot);
  if (slot.alone) {
    const message = 'A row has no room to choose between these kinds of value, so it takes a text or JSON.';
    conversion.report.warn('approximated', whole.place, message);
    return [jsonField(conversion, whole, slot)];
  }

  const by = slot.freeKey(`_${slot.key}Type`);
  const loaded = loadedAt().property(slot.key);
  const cases = possible.map(({ shape }) => valueFields(conversion, shape, slot));
  const withDefault = whole.get('default') === undefined ? 0 : cases.findIndex(([field]) => field?.value !== undefined);
  const kinds = possible.map(({ branch }) => branch);
  return [
    selectorField(conversion, by, `${label}: type`, kinds, loaded, Math.max(0, withDefault)),
    { type: 'variant', by, deferToSchema: true, cases: Object.fromEntries(cases.entries()) },
  ];
}
