import { isObject } from './config-format';

type Json = Record<string, unknown>;

const OUR_TYPES =
  /^(number|daterange|time|datetime|autocomplete|chips|file|html|spacer|section|tabs|review|error-summary|variant|matrix|rating|ranking|signature|save-status)$/;
const OUR_KEYS =
  /^(optionsFrom|mask|on|transient|updateOn|labelHtml|asyncValidators|rowKey|rowLabel|reorderable|duplicable|layout|asRecord|use)$/;
const STATE = /^(formInvalid|formSubmitting|pageInvalid)$/;
const OUR_FORM_KEYS = /^(\$schema|version|definitions|optionLists|jsonSchema)$/;

/**
 * Our language extends ng-forge's, and a file carries no label. It is taken for ng-forge's if it uses nothing of ours, and
 * spells something as only ng-forge needs it. A plain config is valid in `either`.
 */
export function dialectOf(config: unknown): 'ours' | 'ng-forge' | 'either' {
  if (!isObject(config) || Object.keys(config).some((key) => OUR_FORM_KEYS.test(key))) return 'ours';
  const fields: Json[] = [];
  const queue: unknown[] = [config['fields']];
  for (const entry of queue) {
    if (Array.isArray(entry)) for (const field of entry) queue.push(field);
    if (!isObject(entry)) continue;
    fields.push(entry);
    queue.push(entry['fields'], entry['template']);
  }
  if (fields.some(usesOurAdditions)) return 'ours';
  return fields.some(hasNgForgeSpelling) ? 'ng-forge' : 'either';
}

function usesOurAdditions(field: Json): boolean {
  const holdsShorthand = (list: unknown) => Array.isArray(list) && !list.every(isObject);
  return (
    OUR_TYPES.test(String(field['type'])) ||
    Object.keys(field).some((key) => OUR_KEYS.test(key)) ||
    ['hidden', 'disabled', 'readonly', 'required'].some((flag) => typeof (field[flag] ?? true) !== 'boolean') ||
    holdsShorthand(field['options']) ||
    holdsShorthand(field['validators']) ||
    objectsIn(field['logic']).some(({ condition }) => typeof condition === 'string' && !STATE.test(condition)) ||
    isObject(field['col'])
  );
}

/** Long ways to say what our language has a short way for. */
function hasNgForgeSpelling({ key, type, props, logic, validators, derivation, addons, maxValue }: Json): boolean {
  const { type: inputType, color } = isObject(props) ? props : ({} as Json);
  const rules = [...objectsIn(logic), ...objectsIn(validators)];
  const expressions = [derivation, ...rules.map(({ expression }) => expression)];
  return (
    /ArrayItem$|-array-item$/.test(String(type)) ||
    (key !== undefined && /^(row|page|text|container)$/.test(String(type))) ||
    (type === 'input' && inputType === 'number') ||
    (type === 'submit' && (inputType === 'submit' || color !== undefined)) ||
    (type === 'slider' && maxValue !== undefined) ||
    rules.some(({ condition, when }) => isObject(condition ?? when) || STATE.test(String(condition))) ||
    expressions.some((expression) => String(expression).includes('formValue.')) ||
    objectsIn(addons).some((addon) => String(addon['type']).startsWith('mat-'))
  );
}

const objectsIn = (list: unknown): Json[] => (Array.isArray(list) ? list.filter(isObject) : []);
