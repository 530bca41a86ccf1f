import { ɵisBuiltInRule, type FieldConfig, type ValidatorObject } from 'signal-forms-runtime/core';
import { at } from '../common/report';
import { spellRules } from '../common/rules';
import { compact, isObject } from '../common/source-json';
import type { Settings } from '../common/settings';
import { patternArgument } from '../common/pattern-argument';
import type { FieldRules } from './field-rules';
import type { SourceField } from './source-fields';

const KINDS = new Map([
  ['minlength', 'minLength'],
  ['maxlength', 'maxLength'],
]);

export interface NamedRules {
  readonly validators: ValidatorObject[];
  readonly asyncValidators: ValidatorObject[];
}

/** The validators that are the application's functions. Each keeps its name, and its options are its argument. */
export function namedRules(settings: Settings): NamedRules {
  const rulesOf = (list: Settings) =>
    list.keys.flatMap((key) =>
      key === 'validation'
        ? (list.list(key) ?? []).flatMap((entry, index) =>
            namedRule(entry, undefined, at(list.place, key, index), list),
          )
        : namedRule(list.any(key), key, at(list.place, key), list),
    );
  return {
    validators: rulesOf(settings.object('validators')),
    asyncValidators: rulesOf(settings.object('asyncValidators')),
  };
}

function namedRule(entry: unknown, key: string | undefined, place: string, { report }: Settings): ValidatorObject[] {
  // What was a function has been reported, and has left this behind.
  if (entry == null) return [];
  const { name = key, options, message } = isObject(entry) ? entry : { name: entry };
  if (typeof name !== 'string' || !name)
    return (report.error('invalid-source', place, 'A validator needs a name. It is left out.'), []);
  // Under the name of one of our rules, ours would run in its place.
  const isTaken = ɵisBuiltInRule(name) || /^(custom|async|http)$/.test(name);
  const type = isTaken ? `own${name[0].toUpperCase()}${name.slice(1)}` : name;
  const how = `(${options === undefined ? '' : 'options'}) => yourValidator`;
  const advice = `Register "${type}" in customFnConfig.validatorFactories, as ${how}. Until then it does not run.`;
  report.warn('needs-function', place, advice);
  return [compact({ type, value: options, message: typeof message === 'string' ? message : undefined })];
}

export function messagesOf(validation: Settings): FieldConfig['validationMessages'] {
  const messages = validation.object('messages');
  const entries = messages.keys.map((key) => [KINDS.get(key) ?? key, messages.text(key)]).filter(([, text]) => text);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** The rules that formly makes of a field's props, and then the named ones. */
export function rulesOf(
  field: SourceField,
  type: string,
  rules: FieldRules,
  named: ValidatorObject[],
): Partial<FieldConfig> {
  const { props } = field;
  const limit = (prop: string, rule: string, read: () => unknown): ValidatorObject[] => {
    const [value, expression] = [read(), rules.expression(`props.${prop}`)];
    if (expression !== undefined) return [{ type: rule, expression }];
    return value === undefined ? [] : [{ type: rule, value }];
  };
  const ends = (['min', 'max'] as const).flatMap((end) => {
    if (type === 'datepicker') return limit(end, `${end}Date`, () => dayOf(props, end));
    return /^(slider|array|time|datetime)$/.test(type) ? [] : limit(end, end, () => props.number(end));
  });
  const lengths = ['minLength', 'maxLength'].flatMap((prop) =>
    limit(prop, prop, () => {
      const count = props.number(prop);
      return count === undefined ? undefined : Math.max(0, Math.trunc(count));
    }),
  );
  const all = [...ends, ...lengths, ...(type === 'array' ? [] : patternOf(props, rules)), ...named];
  const takesShorthands = type === 'number' || (/^(input|textarea)$/.test(type) && !ends.length);
  return takesShorthands ? spellRules(all) : compact({ validators: all });
}

/** Angular matches a pattern that is a text against the whole value. */
function patternOf(props: Settings, rules: FieldRules): ValidatorObject[] {
  const given = props.any('pattern');
  const expression = rules.expression('props.pattern');
  if (expression !== undefined)
    return [{ type: 'pattern', expression: `(${expression}) ? '^' + (${expression}) + '$' : null` }];
  if (!given) return [];
  const whole =
    typeof given === 'string' ? `${given.startsWith('^') ? '' : '^'}${given}${given.endsWith('$') ? '' : '$'}` : given;
  const value = patternArgument(whole);
  if (value === undefined) props.error('pattern', '"pattern" must be a regular expression. It is left out.');
  return value === undefined ? [] : [{ type: 'pattern', value }];
}

function dayOf(props: Settings, end: 'min' | 'max'): string | undefined {
  const picker = props.any('datepickerOptions');
  const given = props.any(end) ?? (isObject(picker) ? picker[end] : undefined);
  if (isObject(picker) && Object.keys(picker).some((key) => key !== 'min' && key !== 'max'))
    props.warn('unsupported', 'datepickerOptions', 'Of these, only "min" and "max" are carried over.');
  if (given == null) return undefined;
  const day = typeof given === 'string' && /^\d{4}-\d\d-\d\d/.exec(given)?.[0];
  if (day && new Date(day).toJSON()?.startsWith(day)) return day;
  props.error(end, `"${end}" must be a day such as 2030-01-31. It is left out.`);
  return undefined;
}
