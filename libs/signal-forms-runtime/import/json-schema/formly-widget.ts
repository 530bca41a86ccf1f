import type { FieldConfig } from 'signal-forms-runtime/core';
import { plainText } from '../common/expression-text';
import { at } from '../common/report';
import { compact, isObject, type JsonObject } from '../common/source-json';
import type { Conversion } from './conversion';
import { optionsOf } from './scalar-field';
import type { Shape } from './shape';

/** Formly's type, ours, and the types of ours that hold the same kind of value. */
const TYPES: readonly (readonly [formly: RegExp, ours: string, replaces: readonly string[]])[] = [
  [/^textarea$/, 'textarea', ['input']],
  [/^radio$/, 'radio', ['select']],
  [/^(enum|select|native-select)$/, 'select', ['select']],
  [/^(enum|select|multicheckbox)$/, 'multi-checkbox', ['multi-checkbox']],
  [/^toggle$/, 'toggle', ['checkbox']],
  [/^slider$/, 'slider', ['number']],
  [/^(input|string|number|integer|boolean|checkbox|datepicker|object|array|null)$/, '', []],
];

/** Applies `widget.formlyConfig`, where schemas written for ngx-formly keep their look. */
export function withFormlyWidget(conversion: Conversion, shape: Shape, field: FieldConfig): FieldConfig {
  const owner = shape.parts.find((part) => 'widget' in part);
  if (!owner) return field;
  const place = at(conversion.document.place(owner), 'widget');
  const skip = (...steps: string[]) =>
    conversion.report.warn(
      'unsupported',
      at(place, ...steps),
      'This setting has no counterpart. Use "overrides" for it.',
    );

  const widget = owner['widget'];
  const config = isObject(widget) && widget['formlyConfig'];
  if (!isObject(config)) return (skip(), field);
  for (const key of Object.keys(widget as object)) if (key !== 'formlyConfig') skip(key);

  const changes: JsonObject = {};
  const props: JsonObject = { ...field.props };
  for (const [key, value] of Object.entries(config)) {
    if (key === 'className' && typeof value === 'string') changes[key] = value;
    else if ((key === 'props' || key === 'templateOptions') && isObject(value)) {
      for (const [name, setting] of Object.entries(value)) {
        if (!applyProp(name, setting, field, changes, props)) skip('formlyConfig', key, name);
      }
    } else if (key !== 'type') skip('formlyConfig', key);
  }

  if ('type' in config) {
    const current = String(changes['type'] ?? field.type);
    const known = TYPES.filter(([formly]) => formly.test(String(config['type'])));
    const match = known.find(([, ours, replaces]) => !ours || replaces.includes(current));
    if (!match) skip('formlyConfig', 'type');
    else if (match[1]) changes['type'] = match[1];
  }
  if (changes['type'] === 'slider') Object.assign(changes, { minValue: field.min, maxValue: field.max });
  return compact({ ...field, ...changes, props });
}

function applyProp(name: string, value: unknown, field: FieldConfig, changes: JsonObject, props: JsonObject): boolean {
  if (typeof value === 'string') {
    if (name === 'label' || name === 'placeholder') changes[name] = plainText(value);
    else if (name === 'description') props['hint'] = plainText(value);
    else if (name === 'type' && field.type === 'input' && /^(text|email|password|tel|url|search)$/.test(value))
      props[name] = value;
    else return false;
  } else if ((name === 'rows' || name === 'cols') && typeof value === 'number') props[name] = value;
  else if ((name === 'readonly' || name === 'disabled') && value === true) changes['readonly'] = true;
  else if (name === 'options' && Array.isArray(value) && /^(input|number|select|multi-checkbox)$/.test(field.type)) {
    const choices = value.map((each) =>
      isObject(each) && 'value' in each
        ? { value: each['value'], label: String(each['label'] ?? '') }
        : { value: each },
    );
    changes['options'] = optionsOf(choices);
    changes['type'] = field.type === 'multi-checkbox' ? field.type : 'select';
  } else return false;
  return true;
}
