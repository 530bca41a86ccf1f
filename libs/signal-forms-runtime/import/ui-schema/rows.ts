import type { FieldConfig } from 'signal-forms-runtime/core';
import { compact, isObject } from '../common/source-json';
import type { Settings } from '../common/settings';
import { fieldsOf, type Definitions } from './properties';
import { recordSubject } from './record-subject';
import { keysOfScope } from './scope';

const FITS_A_CELL = /^(input|number|select|checkbox|datepicker|time|hidden)$/;

/** The fields of a row, if an array's rows are objects. */
export function rowFields(
  { template, asRecord }: FieldConfig,
  definitions: Definitions,
): readonly FieldConfig[] | undefined {
  if (!template || asRecord) return undefined;
  if (Array.isArray(template)) return template;
  const row = template as Partial<FieldConfig>;
  return /^(container|group)$/.test(row.type ?? 'group') ? fieldsOf(row, definitions) : undefined;
}

/** The array with other fields in its rows. */
export function withRowFields(array: FieldConfig, fields: FieldConfig[]): FieldConfig {
  const { template } = array;
  return {
    ...array,
    template: template && 'type' in template ? compact({ ...template, use: undefined, fields }) : fields,
  };
}

/** The UI schema of a row or an object, if the Control brings one. */
export function detailOf(options: Settings): Settings | undefined {
  const detail = options.any('detail');
  if (isObject(detail)) return options.object('detail');
  if (detail !== undefined && !/^(default|generated?)$/i.test(String(detail)))
    options.warn('unsupported', 'detail', 'Only a detail that stands here can be read. The rows follow the schema.');
  return undefined;
}

/** How JSON Forms draws rows of objects: flat ones as a table, and the others each under a heading. */
export function rowsLook(
  array: FieldConfig,
  isMasterDetail: boolean,
  options: Settings,
  definitions: Definitions,
): Partial<FieldConfig> {
  const fields = rowFields(array, definitions) ?? [];
  const named = options.any('elementLabelProp') ?? options.any('childLabelProp');
  const keys =
    (typeof named === 'string' ? named.split('.') : Array.isArray(named) ? named.map(String) : undefined) ??
    keysOfScope(options.any('labelRef'))?.filter((key) => key !== '*');
  const isFlat =
    Array.isArray(array.template) &&
    !array.fields &&
    fields.every(({ type, transient }) => FITS_A_CELL.test(type) && !transient);
  if (!keys && !isMasterDetail && isFlat && !options.keys.includes('detail')) return { layout: 'table' };

  const first = fields.find(({ type, transient }) => /^(input|number)$/.test(type) && !transient)?.key;
  const path = keys ?? (first === undefined ? [] : [first]);
  if (!path.length) return {};
  const { text } = path.reduce((outer, key) => outer.property(key), recordSubject(fields, 'formValue', definitions));
  return { rowLabel: `{{ ${text} ?? arrayIndex + 1 }}` };
}
