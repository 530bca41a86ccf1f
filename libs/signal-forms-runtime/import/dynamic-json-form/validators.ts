import { ɵisBuiltInRule, type FieldConfig, type ValidatorObject } from 'signal-forms-runtime/core';
import { ALWAYS, flag, type Test } from '../common/expression-text';
import { patternArgument } from '../common/pattern-argument';
import { spellRules } from '../common/rules';
import type { Settings } from '../common/settings';
import { compact, isObject } from '../common/source-json';

/** Our `email` passes `a@b`, and the source's wants a dot in the domain. */
const DOTTED_DOMAIN = { type: 'pattern', value: '^(?![^@]+@[^@.]+$)', kind: 'email' };

/** Of two validators with one name, the last counts. */
function byName(entries: readonly Settings[]): Map<string, Settings> {
  const named = new Map<string, Settings>();
  for (const entry of entries) {
    const name = entry.text('name');
    if (!name) entry.error('name', 'A validator needs a "name". It is left out.');
    else {
      named.get(name)?.warn('replaced', 'name', `A later "${name}" replaces this one.`);
      named.set(name, entry);
    }
  }
  return named;
}

function builtInRules(name: string, entry: Settings, type: string): ValidatorObject[] | undefined {
  const refuse = (wanted: string) => (entry.error('value', `"${name}" needs ${wanted}. It is left out.`), []);
  switch (name) {
    case 'required':
      // The source's `required` accepts an unticked box, and any group.
      if (type === 'group')
        return (entry.warn('unsupported', 'name', 'A group always passes "required", so it is left out.'), []);
      return type === 'checkbox' || type === 'toggle'
        ? [{ type: 'custom', expression: '!isEmpty(fieldValue)', kind: name }]
        : [{ type: name }];
    case 'requiredTrue':
      return [{ type: name }];
    case 'email':
      return [{ type: name }, DOTTED_DOMAIN];
    case 'pattern': {
      const value = patternArgument(entry.any('value'), entry.text('flags'));
      return value === undefined ? refuse('a regular expression') : [{ type: name, value }];
    }
    case 'min':
    case 'max':
    case 'minLength':
    case 'maxLength': {
      const value = parseFloat(String(isObject(entry.any('value')) ? '' : entry.any('value')));
      if (!Number.isFinite(value)) return refuse('a number');
      return name.endsWith('Length') && (value < 0 || value % 1)
        ? refuse('a whole number from 0')
        : [{ type: name, value }];
    }
    default:
      return undefined;
  }
}

/** A control's rules and their messages. It takes the tests that switch a validator out of `conditions`. */
export function validationOf(
  control: Settings,
  type: string,
  conditions: Map<string, Test>,
  implied: readonly ValidatorObject[],
): Partial<FieldConfig> {
  const lists = { validators: [...implied], asyncValidators: [] as ValidatorObject[] };
  const messages: [string, string][] = [];
  let required: FieldConfig['required'];

  for (const list of ['validators', 'asyncValidators'] as const) {
    for (const [name, entry] of byName(control.objects(list))) {
      const switches = [`${list.slice(0, -1)}.${name}`, `validator.${name}`];
      const test = switches.map((key) => conditions.get(key)).find((each) => each) ?? ALWAYS;
      for (const key of switches) conditions.delete(key);
      const when = test.yes === 'true' ? undefined : test.yes;
      const value = entry.any('value');
      const message = entry
        .text('message')
        ?.replace(/{{\s*validatorValue\s*}}/g, () =>
          typeof value === 'object' ? JSON.stringify(value) : String(value ?? ''),
        );

      const rules = list === 'validators' ? builtInRules(name, entry, type) : undefined;
      if (!rules) lists[list].push(...hostRule(name, entry, compact({ type: name, value, when, message })));
      else if (rules[0]?.type === 'required') required = flag(test);
      else lists[list].push(...rules.map((rule) => compact({ ...rule, when })));
      if (rules?.length && message) messages.push([name, message]);
      entry.finish();
    }
  }
  return compact({
    required,
    ...spellRules(lists.validators),
    asyncValidators: lists.asyncValidators,
    validationMessages: messages.length ? Object.fromEntries(messages) : undefined,
  });
}

function hostRule(name: string, entry: Settings, rule: ValidatorObject): ValidatorObject[] {
  // Under the name of one of our rules, ours would run in its place, with arguments that were not meant for it.
  const taken = ɵisBuiltInRule(name);
  const type = taken ? `own${name[0].toUpperCase()}${name.slice(1)}` : name;
  const how = rule.value === undefined ? '() => yourValidator' : '(value) => yourValidator';
  entry.warn(
    'needs-function',
    'name',
    `Register ${taken ? `your "${name}" under the name ` : ''}"${type}" in customFnConfig.validatorFactories, as ${how}. Until then it does not run.`,
  );
  return [{ ...rule, type }];
}
