type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A format that an importer turns into a config. */
export type ForeignFormat = 'JSON Schema' | 'JSON Forms' | 'OpenAPI' | 'formly' | 'ng-dynamic-json-form';

const SCHEMA_KEYS = ['properties', 'items', 'additionalProperties', '$ref', 'allOf', 'anyOf', 'oneOf'];
const FORMLY_KEYS =
  /^(templateOptions|fieldGroup|fieldArray|expressions|expressionProperties|hideExpression|modelOptions|defaultValue)$/;

export function foreignFormatOf(data: unknown): ForeignFormat | undefined {
  if (Array.isArray(data)) {
    if (data.some((item) => isObject(item) && 'formControlName' in item)) return 'ng-dynamic-json-form';
    return areFormlyFields(data) ? 'formly' : undefined;
  }
  if (!isObject(data)) return undefined;
  if (Array.isArray(data['fields'])) return 'model' in data || areFormlyFields(data['fields']) ? 'formly' : undefined;
  if ('openapi' in data || 'swagger' in data) return 'OpenAPI';
  if (SCHEMA_KEYS.some((key) => key in data)) return 'fields' in data ? undefined : 'JSON Schema';
  return isObject(data['schema']) && !('fields' in data) ? 'JSON Forms' : undefined;
}

/** A config of ours with a leftover of formly's has a `label` somewhere, and is better served by the checker. */
function areFormlyFields(list: readonly unknown[]): boolean {
  const fields = list.filter(isObject);
  const isFormly = (field: Json) =>
    Object.keys(field).some((key) => FORMLY_KEYS.test(key)) || (isObject(field['props']) && 'label' in field['props']);
  return fields.some(isFormly) && !fields.some((field) => 'label' in field || 'fields' in field);
}
