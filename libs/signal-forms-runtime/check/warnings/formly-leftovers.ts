import { ɵisBuiltInType, type Values } from 'signal-forms-runtime/core';
import { isObject } from '../description/parts';
import type { Review } from './review';
import { writtenFields } from './written-fields';

const RULES = 'Write "hidden", "disabled", "required" or "derivation" on the field, each with its expression.';

/** What to write for each of formly's keys of a field. */
const KEYS = new Map(
  Object.entries({
    templateOptions: 'Write "label", "required", "options" and the limits on the field, and the rest in "props".',
    fieldGroup: 'Write "fields", with the type "group" if the field has a key, and else "container" or "row".',
    fieldGroupClassName: 'Write "className", or the type "row" for fields that stand side by side.',
    fieldArray: 'Write "template", with the type "array".',
    defaultValue: 'Write "value".',
    hide: 'Write "hidden".',
    hideExpression: 'Write "hidden", and name fields without "model.".',
    expressions: RULES,
    expressionProperties: RULES,
    validation: 'Write "validationMessages" for its messages, and "showErrors" for "show".',
    modelOptions: 'Write "updateOn" on the field.',
    resetOnHide: 'A hidden value is not submitted, unless "excludeValueIfHidden" is false.',
    hooks: 'Write "optionsFrom", "logic" or "on".',
  }),
);

const ON_THE_FIELD = 'label placeholder required disabled readonly hidden options min max minLength maxLength pattern';

/** The same for its props, which no built-in type reads. */
export const FORMLY_PROPS = new Map([
  ...ON_THE_FIELD.split(' ').map((prop) => [prop, `Write "${prop}" on the field itself.`] as const),
  ...Object.entries({
    description: 'Write "props.hint".',
    attributes: 'Write "meta" on the field.',
    tabindex: 'Write "tabIndex" on the field.',
    labelProp: 'Give each option a "label", or write "optionsFrom.label".',
    valueProp: 'Give each option a "value", or write "optionsFrom.value".',
    groupProp: 'Give each option a "group", or write "optionsFrom.group".',
    addonLeft: 'Write "props.prefix", "props.icon" or "addons".',
    addonRight: 'Write "props.suffix", "props.suffixIcon" or "addons".',
  }),
]);

/** A config that was moved over from ngx-formly by hand. In `props`, which take any key, nothing else would tell. */
export function warnOfFormlyLeftovers({ plan, warn }: Review): void {
  const say = (place: string, key: string, advice: string | undefined) =>
    advice && warn('formly-leftover', `${place}.${key}`, `"${key}" is ngx-formly's, and has no effect here. ${advice}`);

  for (const [field, place] of writtenFields(plan.config as unknown as Values)) {
    const { type, props, template, validators } = field;
    for (const key of Object.keys(field)) say(place, key, KEYS.get(key));
    if (typeof template === 'string') say(place, 'template', 'Write the type "html", with "labelHtml".');
    if (isObject(validators) && Array.isArray(validators['validation']))
      say(place, 'validators.validation', 'Write the list as "validators" itself.');
    // A type of the application's may read any prop.
    if (!isObject(props) || (typeof type === 'string' && !ɵisBuiltInType(type))) continue;
    for (const prop of Object.keys(props)) {
      const isScale = type === 'slider' && (prop === 'min' || prop === 'max');
      if (!isScale) say(place, `props.${prop}`, FORMLY_PROPS.get(prop));
    }
  }
}
