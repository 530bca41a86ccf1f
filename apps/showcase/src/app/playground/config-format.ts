type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A format that an importer turns into a config. */
export type ForeignFormat = 'JSON Schema' | 'ng-dynamic-json-form';

export function foreignFormatOf(data: unknown): ForeignFormat | undefined {
  if (Array.isArray(data))
    return data.some((item) => isObject(item) && 'formControlName' in item) ? 'ng-dynamic-json-form' : undefined;
  if (!isObject(data) || 'fields' in data) return undefined;
  return ['properties', 'items', 'additionalProperties', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => key in data)
    ? 'JSON Schema'
    : undefined;
}

const OUR_TYPES = /^(number|daterange|time|autocomplete|chips|file|html|spacer|section|review|error-summary|variant)$/;
const OUR_KEYS =
  /^(optionsFrom|mask|on|transient|updateOn|labelHtml|asyncValidators|rowKey|reorderable|duplicable|layout|asRecord)$/;

/** Whether a config keeps to ng-forge's dialect. A file carries no label, so this goes by what it leaves out. */
export function isInNgForgeDialect(config: unknown): boolean {
  if (!isObject(config) || !Array.isArray(config['fields']) || '$schema' in config || 'version' in config) return false;
  const queue: unknown[] = [...config['fields']];
  for (const entry of queue) {
    if (Array.isArray(entry)) for (const field of entry) queue.push(field);
    if (!isObject(entry)) continue;
    if (usesOurAdditions(entry)) return false;
    queue.push(entry['fields'], entry['template']);
  }
  return true;
}

function usesOurAdditions(field: Json): boolean {
  const holdsShorthand = (list: unknown) => Array.isArray(list) && !list.every(isObject);
  return (
    OUR_TYPES.test(String(field['type'])) ||
    Object.keys(field).some((key) => OUR_KEYS.test(key)) ||
    ['hidden', 'disabled', 'readonly', 'required'].some((flag) => typeof (field[flag] ?? true) !== 'boolean') ||
    holdsShorthand(field['options']) ||
    holdsShorthand(field['validators']) ||
    isObject(field['col'])
  );
}
