import type { FieldConfig } from 'signal-forms-runtime/core';
import { plainText } from '../common/expression-text';
import { compact } from '../common/source-json';
import type { FieldRules } from './field-rules';
import type { SourceField } from './source-fields';
import { messagesOf } from './validation';

/** A field from its parts. A later one wins where it says anything, and props and logic add up. */
export function layered(base: FieldConfig, ...parts: Partial<FieldConfig>[]): FieldConfig {
  const whole = parts.reduce<FieldConfig>((field, { props, logic = [], ...part }) => {
    const sums = { logic: [...(field.logic ?? []), ...logic], props: { ...field.props, ...compact(props ?? {}) } };
    return compact({ ...field, ...compact(part), ...sums });
  }, base);
  const { key, type, label, fields, template, ...rest } = whole;
  return compact({ key, type, label, ...rest, fields, template });
}

/** Whether these fields stand side by side and each has a rule that hides it, so that they can take turns. */
export function alike(fields: readonly SourceField[]): boolean {
  return fields.every(({ parent, expressions }) => parent === fields[0].parent && expressions.has('hide'));
}

/** The texts and states that fields of every type have. */
export function presentationOf(field: SourceField, rules: FieldRules): Partial<FieldConfig> {
  const { settings, props, role, slot } = field;
  const others = settings.list('wrappers')?.filter((name) => name !== 'form-field' && name !== 'addons');
  if (others?.length)
    settings.warn(
      'unsupported',
      'wrappers',
      `Your wrappers are left out: ${JSON.stringify(others)}. Give ours in "overrides".`,
    );
  const label = plainText(props.text('label'));
  const { hidden } = rules;
  const resets = settings.flag('resetOnHide');
  if (resets && hidden)
    settings.warn('approximated', 'resetOnHide', 'A hidden value is not submitted, but is back when its field is.');
  // Formly resets a value when its field becomes hidden, and one that is hidden from the start never does.
  const keeps = hidden === true || (resets === false && !!slot && role !== 'group');
  const texts = { 'props.label': 'label', 'props.description': 'props.hint', className: 'className' };
  return {
    label,
    hidden,
    excludeValueIfHidden: keeps ? false : undefined,
    readonly: role === 'value' ? rules.state('readonly') : undefined,
    logic: rules.settings(role === 'value' ? { ...texts, 'props.placeholder': 'placeholder' } : texts),
    props: { hint: plainText(props.text('description')) },
  };
}

/** How a field starts, takes edits and shows errors. */
export function valueSettingsOf({ settings, role, slot }: SourceField): Partial<FieldConfig> {
  const [model, validation] = [settings.object('modelOptions'), settings.object('validation')];
  const debounceMs = model.object('debounce').number('default');
  const event = model.text('updateOn');
  const value = settings.any('defaultValue');
  const fits =
    role === 'value' ||
    (role === 'array' || slot?.isIndexed ? Array.isArray(value) : typeof value === 'object' && !Array.isArray(value));
  if (value !== undefined && !fits)
    settings.warn('invalid-default', 'defaultValue', 'This field cannot hold its default, which is left out.');
  const result = compact<Partial<FieldConfig>>({
    // Formly gives a hidden field no default.
    value: fits && (!settings.any('hide') || settings.any('resetOnHide') === false) ? value : undefined,
    updateOn:
      event === 'blur' || event === 'submit' ? event : debounceMs && debounceMs > 0 ? { debounceMs } : undefined,
    showErrors: validation.flag('show') ? 'always' : undefined,
    validationMessages: messagesOf(validation),
  });
  model.finish();
  validation.finish();
  return result;
}
