import { NONE, isRecord, toList } from '../data/values';
import { BUILT_IN_RULES } from '../validators/built-in-rules';
import { at, nameOf, type Compilation } from './compilation';
import { conditionRule } from './conditions';
import { addDerivation, addRequired, addState, applyRuleSets, checkAction, compileLogic } from './logic';
import type { FieldPlan, ValidatorPlan } from './plan';
import { checkText, expressionRule, makeRule, siteOf } from './rules';
import { compileOptionsFrom, compileUpload } from './sources';
import { compileSchemas, compileShorthand, compileValidator, compileValidators, plainValidator } from './validators';

const BUILT_IN_WRAPPERS = ['css', 'row', 'field-errors'];

/** The keys that are short for a validator, and the rule that each stands for. */
const SHORTHANDS = /* @__PURE__ */ new Map([
  ['min', 'min'],
  ['max', 'max'],
  ['minLength', 'minLength'],
  ['maxLength', 'maxLength'],
  ['pattern', 'pattern'],
  ['minValue', 'min'],
  ['maxValue', 'max'],
  ['minDate', 'minDate'],
  ['maxDate', 'maxDate'],
  ['accept', 'fileType'],
]);

/** Compiles what one entry says besides its structure. Keys are taken as written, since errors come in that order. */
export function compileFieldRules(compilation: Compilation, plan: FieldPlan): void {
  const { config } = plan;
  const site = { owner: plan };
  const add = (validators: readonly ValidatorPlan[]): void => {
    plan.validators = plan.validators.concat(validators);
  };
  const shorthand = (name: string, value: unknown, place: string): void => {
    if (plan.role === 'value' || plan.array) add(compileShorthand(compilation, site, name, value, place));
  };

  for (const key of Object.keys(config) as (keyof typeof config)[]) {
    const value = config[key] as never;
    if (value === undefined || value === null || key === 'key' || key === 'type') continue;
    const place = at(plan.place, key);
    switch (key) {
      case 'hidden':
      case 'disabled':
      case 'readonly':
      case 'required':
        if (key === 'required' && value === true && plan.role === 'value') shorthand(key, undefined, place);
        else if (value !== false)
          addState(compilation, plan, key, conditionRule(compilation, siteOf(plan), value, place));
        break;
      case 'email':
        if (value) shorthand('email', undefined, place);
        break;
      case 'validators':
      case 'asyncValidators':
        add(compileValidators(compilation, { owner: plan, async: key !== 'validators' }, value, place));
        break;
      case 'schema':
        add(compileSchemas(compilation, plan, value, place));
        break;
      case 'schemas':
        applyRuleSets(compilation, plan, value, place);
        break;
      case 'logic':
        compileLogic(compilation, plan, value, place);
        break;
      case 'derivation':
        addDerivation(
          compilation,
          plan,
          { type: key, [typeof value === 'function' ? 'fn' : 'expression']: value },
          place,
          true,
        );
        break;
      case 'loadExpression':
        if (plan.scope && !plan.isRow) {
          const rule = expressionRule(compilation, siteOf(plan, { locals: ['loaded'] }), value, place);
          (plan.scope.loadRules ??= new Map()).set(plan.key, rule);
        }
        break;
      case 'options':
        compilation.list(value, place);
        break;
      case 'optionsFrom':
        if (compilation.expect(isRecord(value), place, 'an object', value))
          plan.options = compileOptionsFrom(compilation, plan, value, place);
        break;
      case 'upload':
        if (compilation.expect(isRecord(value), place, 'an object', value))
          plan.upload = compileUpload(compilation, plan, value, place);
        break;
      case 'mask':
        compileMask(compilation, plan, place);
        break;
      case 'label':
      case 'labelHtml':
      case 'placeholder':
        checkText(compilation, plan, value, place);
        break;
      case 'props':
        checkText(compilation, plan, value['hint'], `${place}.hint`);
        for (const limit of plan.type === 'slider' ? ['min', 'max'] : NONE) {
          if (value[limit] !== undefined) shorthand(limit, value[limit], `${place}.${limit}`);
        }
        break;
      case 'action':
        checkAction(compilation, value, place);
        break;
      case 'on':
        for (const [event, action] of Object.entries(compilation.record(config.on, place)))
          checkAction(compilation, action, `${place}.${event}`);
        break;
      case 'addons':
        compilation.each(config.addons, place, (addon, addonPlace) =>
          checkAction(compilation, addon.actionRef, `${addonPlace}.actionRef`),
        );
        break;
      case 'wrappers':
        checkWrappers(compilation, value, place);
        break;
      case 'updateOn':
        if (typeof value !== 'string') compilation.duration(value['debounceMs'] ?? -1, `${place}.debounceMs`, 0);
        break;
      default: {
        const rule = SHORTHANDS.get(key);
        if (rule) shorthand(rule, value, place);
      }
    }
  }
  for (const target of plan.properties?.keys() ?? NONE) followSetting(compilation, plan, target);
}

/** A state or a limit that a `targetProperty` derives takes the place of the one in the config. */
function followSetting(compilation: Compilation, plan: FieldPlan, target: string): void {
  const place = at(plan.place, target);
  const rule = makeRule(compilation, siteOf(plan), place, () => ({ op: 'setting', target }));
  const name = SHORTHANDS.get(plan.type === 'slider' ? target.replace(/^props\./, '') : target);
  if (target === 'hidden' || target === 'disabled' || target === 'readonly') {
    plan[target] = [...plan[target].filter((other) => other.place !== place), rule];
  } else if (plan.role === 'value' && (name || target === 'required')) {
    plan.validators = plan.validators.filter((other) => other.rule.place !== place);
    if (!name) return addRequired(compilation, plan, rule);
    const check = { type: 'builtIn', definition: BUILT_IN_RULES[name], argument: undefined, limit: rule } as const;
    plan.validators = [...plan.validators, plainValidator({ owner: plan }, name, check, place)];
  }
}

/** Adds what a field takes from the config and the containers around it, once all of them are compiled. */
export function inheritRules(compilation: Compilation, plan: FieldPlan): void {
  const { config, parent, settings } = plan;
  plan.mayHide = plan.hidden.length > 0 || !!plan.angularSchemas || !!parent?.mayHide;
  plan.mayVacate = parent?.mayVacate || (plan.role !== 'value' && (config.whenEmpty ?? 'keep') !== 'keep');
  for (let holder: FieldPlan | undefined = plan; config.whenEmpty && holder; holder = holder.parent)
    holder.hasWhenEmpty = true;
  for (let above = parent; above; above = above.parent) {
    const outer = above.settings;
    if (outer === settings) continue;
    above.keepsSome ||= (['excludeValueIfHidden', 'excludeValueIfDisabled', 'excludeValueIfReadonly'] as const).some(
      (key) => outer[key] && !settings[key],
    );
  }
  if (plan.isRow && parent) {
    plan.validators = [
      ...plan.validators,
      ...compileSchemas(compilation, plan, parent.config.rowSchema, `${parent.place}.rowSchema`),
    ];
  }
  const record = config.asRecord;
  if (plan.array && isRecord(record)) {
    // Two entries with one key would collapse into one without a word.
    plan.validators = [
      ...plan.validators,
      ...compileValidator(compilation, { owner: plan }, ['unique', record.key], `${plan.place}.asRecord.key`),
    ];
  }
  if (plan.role !== 'value' || plan.type === 'hidden') return;
  const ownValidators = plan.validators;
  const { defaultValidators } = compilation.config;
  plan.validators = NONE;
  const decides = config.required !== undefined || toList(config.logic).some((entry) => entry?.type === 'required');
  if (!decides && !ownValidators.some(({ name }) => name === 'required')) {
    let above = parent;
    while (above && !above.requiredInside && above.config.required !== false) above = above.parent;
    for (const rule of above?.requiredInside ?? NONE) addRequired(compilation, plan, rule);
  }
  const defaults =
    defaultValidators === undefined
      ? NONE
      : compileValidators(compilation, { owner: plan }, defaultValidators, 'defaultValidators');
  plan.validators =
    plan.validators.length || defaults.length ? [...plan.validators, ...ownValidators, ...defaults] : ownValidators;
}

function compileMask(compilation: Compilation, plan: FieldPlan, place: string): void {
  const { pattern, expression, store } =
    typeof plan.config.mask === 'string'
      ? { pattern: plan.config.mask, expression: undefined, store: undefined }
      : (plan.config.mask ?? {});
  if (
    expression === undefined &&
    !compilation.expect(typeof pattern === 'string', place, 'a pattern or an expression', pattern)
  )
    return;
  const rule =
    expression === undefined
      ? makeRule(compilation, siteOf(plan), place, () => ({ op: 'value', value: pattern }))
      : expressionRule(compilation, siteOf(plan), expression, `${place}.expression`);
  plan.mask = { rule, storeRaw: store === 'raw' };
}

export function checkWrappers(
  compilation: Compilation,
  wrappers: FieldPlan['config']['wrappers'],
  place: string,
): void {
  const registered = compilation.host.wrappers;
  compilation.each(wrappers, place, ({ type }, wrapperPlace) => {
    const known = [...BUILT_IN_WRAPPERS, ...toList(registered)];
    if (!registered || known.includes(type)) return;
    compilation.report(
      'unknown-wrapper',
      `${wrapperPlace}.type`,
      `no wrapper "${nameOf(type)}".${compilation.suggest(nameOf(type), () => known)}`,
    );
  });
}
