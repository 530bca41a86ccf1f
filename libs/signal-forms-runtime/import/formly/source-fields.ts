import type { FieldConfig } from 'signal-forms-runtime/core';
import { isUsableKey } from '../common/expression-text';
import { MAX_FIELDS, MAX_NESTING } from '../common/limits';
import { at, Refusal } from '../common/report';
import type { Settings } from '../common/settings';
import { labelFromKey } from '../json-schema/presentation';
import { arrayType, containerType, controlType, givenType, type FormlyTypes } from './field-types';
import { Slot } from './model';

const NO_VALUE = /^(text|html|spacer|button|submit|next|previous|review|error-summary|save-status)$/;

/** An expression of the source, with the field whose `model` it reads. */
export interface SourceExpression {
  readonly text: string;
  readonly place: string;
  readonly field: SourceField;
}

/** A field of the source, with its place in the model. */
export interface SourceField {
  readonly settings: Settings;
  readonly props: Settings;
  readonly parent: SourceField | undefined;
  readonly role: 'value' | 'array' | 'group' | 'display';
  /** Our type for it, and whatever comes with that. */
  readonly base: FieldConfig;
  /** Its own value. A group with no key has none. */
  readonly slot: Slot | undefined;
  /** The object that its key starts from. */
  readonly scope: Slot;
  /** What its expressions call `model`. */
  readonly model: Slot;
  /** By what they set, with `props` for `templateOptions`. */
  readonly expressions: Map<string, SourceExpression>;
  /** Its `fieldGroup`, or its `fieldArray` alone. */
  readonly children: SourceField[];
}

/** All fields of a source, read first so that an expression can be told where each value lies. */
export class SourceFields {
  readonly model = new Slot('object');
  readonly all: SourceField[] = [];
  /** Formly lets several fields have one key. */
  readonly owners = new Map<Slot, SourceField[]>();
  readonly roots: readonly SourceField[];

  constructor(
    entries: readonly Settings[],
    private readonly types: FormlyTypes,
  ) {
    this.roots = entries.flatMap((entry) => this.read(entry, undefined, 0));
  }

  private read(settings: Settings, parent: SourceField | undefined, depth: number): SourceField[] {
    if (!settings.keys.length) return [];
    if (this.all.length >= MAX_FIELDS) throw new Refusal('limit', '', `The source has over ${MAX_FIELDS} fields.`);
    const has = (key: string) => settings.keys.includes(key);
    const props = settings.object(has('props') || !has('templateOptions') ? 'props' : 'templateOptions');
    const written = writtenExpressions(settings);
    const given = givenType(settings, this.types);
    const isHtml = has('template') || written.has('template');
    const nests = has('fieldArray') ? 'array' : has('fieldGroup') ? 'group' : undefined;
    const typeOf = nests ? { array: arrayType, group: containerType }[nests] : controlType;
    const own = given.type ? { type: given.type } : isHtml && !nests ? { type: 'html' } : typeOf(settings, props);
    const base = { ...own, ...given };
    const role = nests ?? (NO_VALUE.test(base.type) ? 'display' : 'value');

    const scope = parent?.model ?? this.model;
    const isRow = parent?.role === 'array';
    const keys = keysOf(settings) ?? (base.key === undefined ? [] : [base.key]);
    if (!keys.length && !isRow && (role === 'value' || role === 'array')) {
      const name = settings.text('type') ?? '';
      const preset = name.startsWith('#') && name.slice(1);
      keys.push(preset || `_field${this.all.length + 1}`);
      // Formly leaves a control with no key out of the model.
      Object.assign(base, preset ? { label: base.label ?? labelFromKey(preset) } : { transient: true });
      if (base.type === 'hidden' && !written.size) return (settings.finish(), []);
    }
    if (depth + keys.length > MAX_NESTING)
      throw new Refusal('limit', settings.place, `Fields are nested over ${MAX_NESTING} deep.`);

    const kind = role === 'group' ? 'object' : 'value';
    const slot = isRow ? new Slot(kind, '', scope, true) : role === 'display' ? scope : claim(scope, keys, kind);
    if (!slot || (isRow && role === 'display')) {
      const cause = keys.every(isUsableKey)
        ? 'It is a value in one field, and an object in another'
        : 'It cannot be a key';
      settings.error(slot ? 'type' : 'key', `${slot ? 'A row needs a value' : cause}, so this field is left out.`);
      return [];
    }
    const field: SourceField = {
      ...{ settings, props, parent, role, base, scope },
      slot: slot === scope ? undefined : slot,
      model: nests ? slot : scope,
      expressions: new Map(),
      children: [],
    };
    for (const [target, expression] of written) field.expressions.set(target, { ...expression, field });
    this.all.push(field);
    if (field.slot && !this.owners.get(slot)?.push(field)) this.owners.set(slot, [field]);
    if (field.slot && kind === 'value') {
      const ticks = isTickMap(field);
      slot.hasFields ||= role === 'array' || ticks || !!(base.fields ?? base.template);
      slot.isList ||= role === 'array' || (!ticks && /^(multi-checkbox|chips|file)$/.test(base.type));
      slot.isList ||= /^(select|autocomplete)$/.test(base.type) && !!props.flag('multiple');
    }

    const inner = nests === 'array' ? [settings.object('fieldArray')] : nests ? settings.objects('fieldGroup') : [];
    for (const child of inner) field.children.push(...this.read(child, field, depth + Math.max(1, keys.length)));
    return [field];
  }
}

/** Unless its `props.type` is `array`, formly's `multicheckbox` holds an object with a yes or no for each option. */
export function isTickMap({ settings, props, base, expressions }: SourceField): boolean {
  const isFormlys = settings.any('type') === 'multicheckbox' && base.type === 'multi-checkbox';
  return isFormlys && props.any('type') !== 'array' && !expressions.has('props.options');
}

function claim(scope: Slot, keys: readonly string[], kind: Slot['kind']): Slot | undefined {
  if (!keys.every(isUsableKey)) return undefined;
  return keys.reduce<Slot | undefined>(
    (outer, key, index) => outer?.claim(key, index < keys.length - 1 ? 'object' : kind),
    scope,
  );
}

export function splitKey(key: string): string[] {
  return key.replace(/\[(\w+)\]/g, '.$1').split('.');
}

function keysOf(settings: Settings): string[] | undefined {
  const key = settings.any('key');
  if (Array.isArray(key)) return key.map((step) => (typeof step === 'object' ? '' : String(step)));
  if (key === undefined || key === '') return undefined;
  return typeof key === 'object' ? [''] : splitKey(String(key));
}

function writtenExpressions(settings: Settings): Map<string, Omit<SourceExpression, 'field'>> {
  const found = new Map<string, Omit<SourceExpression, 'field'>>();
  const add = (target: string, from: Settings, key: string) => {
    const text = from.any(key);
    if (typeof text === 'string' || (key === 'hideExpression' && text === true))
      found.set(target.replace(/^templateOptions\./, 'props.'), { text: String(text), place: at(from.place, key) });
    else if (text)
      from.warn('unsupported', key, 'Only an expression that is a text can be read. This one is left out.');
  };
  add('hide', settings, 'hideExpression');
  for (const list of [settings.object('expressions'), settings.object('expressionProperties')])
    for (const key of list.keys) add(key, list, key);
  return found;
}
