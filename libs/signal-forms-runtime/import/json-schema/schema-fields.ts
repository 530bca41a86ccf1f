import { ɵinspect, type Diagnostic, type FieldConfig } from 'signal-forms-runtime/core';
import { ALWAYS } from '../common/expression-text';
import type { Report } from '../common/report';
import { Conversion, TooDeep, type ConversionSettings, type Slot } from './conversion';
import { mapValues } from './map-field';
import { objectFields } from './object-fields';
import { RecurringRows } from './recurring-rows';
import type { SchemaDocument } from './schema-document';
import { Shape } from './shape';
import { headingFields, valueFields } from './value-fields';

/** How many levels get fields where a schema holds itself other than through the objects of a list or a map. */
const RECURSION_DEPTH = 5;

/** The key that holds a root which is no object. */
export const ROOT_KEY = 'value';

export interface SchemaFields {
  readonly fields: FieldConfig[];
  readonly definitions?: Record<string, FieldConfig[]>;
  /** Whether the schema describes the value under {@link ROOT_KEY}, and not the form's whole value. */
  readonly wrapped: boolean;
}

/** The fields of a whole document. */
export function schemaFields(document: SchemaDocument, settings: ConversionSettings, report: Report): SchemaFields {
  let [conversion, result] = convert(document, settings, true);
  // Defaults that bring rows without end, or many definitions that all use one another, may be more than a form can hold.
  const isTooMuch = ({ code }: Diagnostic): boolean => code === 'limit' || code === 'ring';
  if (
    result.definitions &&
    ɵinspect({ fields: result.fields, definitions: result.definitions }, {}).diagnostics.some(isTooMuch)
  )
    [conversion, result] = convert(document, settings, false);
  for (const diagnostic of conversion.report.diagnostics) report.add(diagnostic);
  return result;
}

function convert(document: SchemaDocument, settings: ConversionSettings, defines: boolean): [Conversion, SchemaFields] {
  for (let depth = RECURSION_DEPTH; ; depth--) {
    const rows = defines ? new RecurringRows() : undefined;
    const conversion = new Conversion(document, depth, settings, rows);
    try {
      const result = rootFields(conversion);
      return [
        conversion,
        Object.keys(rows?.definitions ?? {}).length ? { ...result, definitions: rows?.definitions } : result,
      ];
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
    }
  }
}

function rootFields(conversion: Conversion): SchemaFields {
  const { document, report } = conversion;
  const shape = new Shape(conversion, [document.root]);
  let helpers = 0;
  const freeKey = (wanted: string) => wanted + (helpers++ || '');
  const slot: Slot = { key: ROOT_KEY, label: 'Value', required: ALWAYS, place: '', trail: [], nesting: 0, freeKey };

  if (shape.impossible) report.error('unsatisfiable', '', 'No value fits this schema.');
  const { types } = shape;
  if (!shape.impossible && (shape.choices || mapValues(shape) || (types.length && !types.includes('object')))) {
    const message = `A form's value is an object with known keys, and this schema's is not. It is the value of the key "${ROOT_KEY}".`;
    report.warn('wrapped-root', '', message);
    return { fields: valueFields(conversion, shape, slot), wrapped: true };
  }

  if (types.length > 1)
    report.warn(
      'approximated',
      '',
      `Only an object can be entered, not ${types.filter((type) => type !== 'object').join(' or ')}.`,
    );
  const fields = objectFields(conversion, shape, { ...slot, trail: [shape.structure] }, valueFields);
  if (!fields.length && !shape.impossible)
    report.warn('no-fields', '', 'The schema declares no property, so the form is empty.');
  return { fields: [...headingFields(shape, 'h2'), ...fields], wrapped: false };
}
