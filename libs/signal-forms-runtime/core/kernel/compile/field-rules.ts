import type { Values } from '../../config/context';
import type { AddonConfig, FieldConfig, UpdateOn } from '../../config/field-config';
import type { Condition, StateLogic, Validators } from '../../config/rules';
import { NONE, own, toList } from '../../data/values';
import { wording } from '../../data/wording';
import { addressKind } from '../values/kinds';
import { at, nameOf, type Compilation } from './compilation';
import type { CompileTables, KeyStep } from './compile-feature';
import type { FieldPlan, Rule, ValidatorPlan } from './plan';
import { checkText, conditionRule, noteTexts, siteOf } from './rules';
import { suggest } from './suggest';
import { compileShorthand, compileValidators } from './validators';

const BUILT_IN_WRAPPERS = ['css', 'row', 'field-errors'];

/** Compiles what one entry says besides its structure. Keys are taken as written, since errors come in that order. */
export function compileFieldRules(compilation: Compilation, plan: FieldPlan): void {
  const { config } = plan;
  for (const key of Object.keys(config) as (keyof FieldConfig)[]) {
    const value = config[key] as never;
    if (value === undefined || value === null || key === 'key' || key === 'type') continue;
    const place = at(plan.place, key);
    const step = own(compilation.features.keys, key);
    if (typeof step === 'string') addShorthand(compilation, plan, step, value, place);
    else if (step) step(compilation, plan, value, place);
    else compilation.lacks('keys', key, place);
  }
  compilation.features.services.afterKeys?.(compilation, plan);
  const isAddress = (name: unknown) => name === 'email' || name === 'url';
  if (plan.kind?.name === 'text' && !plan.kind.parse && !plan.traits.layout)
    if (isAddress(config.props?.['type']) || plan.validators.some(({ name }) => isAddress(name)))
      plan.kind = addressKind(plan.kind);
}

export function addToValidators(plan: FieldPlan, validators: readonly ValidatorPlan[]): void {
  if (validators.length) plan.validators = plan.validators.concat(validators);
}

function addShorthand(compilation: Compilation, plan: FieldPlan, name: string, value: unknown, place: string): void {
  if (plan.role === 'value' || plan.array)
    addToValidators(plan, compileShorthand(compilation, { owner: plan }, name, value, place));
}

const stateKey =
  (state: StateLogic['type']): KeyStep =>
  (compilation, plan, condition: Condition, place) => {
    if (state === 'required' && condition === true && plan.role === 'value')
      addShorthand(compilation, plan, state, undefined, place);
    else if (condition !== false)
      addState(compilation, plan, state, conditionRule(compilation, siteOf(plan), condition, place));
  };

/** The keys that every form can compile. */
export const KERNEL_KEYS: CompileTables['keys'] = {
  hidden: /* @__PURE__ */ stateKey('hidden'),
  disabled: /* @__PURE__ */ stateKey('disabled'),
  readonly: /* @__PURE__ */ stateKey('readonly'),
  required: /* @__PURE__ */ stateKey('required'),
  minLength: 'minLength',
  maxLength: 'maxLength',
  pattern: 'pattern',
  email: (compilation, plan, wanted: boolean, place) =>
    wanted && addShorthand(compilation, plan, 'email', undefined, place),
  validators: (compilation, owner, validators: Validators, place) =>
    addToValidators(owner, compileValidators(compilation, { owner }, validators, place)),
  asyncValidators: (compilation, owner, validators: Validators, place) =>
    addToValidators(owner, compileValidators(compilation, { owner, async: true }, validators, place)),
  label: checkText,
  labelHtml: checkText,
  placeholder: checkText,
  props(compilation, plan, props: Values, place) {
    checkText(compilation, plan, props['hint'], `${place}.hint`);
    noteTexts(compilation, props, ['prefix', 'suffix', 'title', 'rowLabel'], place);
    for (const [prop, rule] of Object.entries(own(compilation.features.types, plan.type)?.propRules ?? {}))
      if (props[prop] !== undefined) addShorthand(compilation, plan, rule, props[prop], `${place}.${prop}`);
  },
  addons: (compilation, _plan, addons: readonly AddonConfig[], place) =>
    compilation.each(addons, place, (addon, addonPlace) => {
      noteTexts(compilation, addon, ['text', 'label', 'ariaLabel'], addonPlace);
      if (addon.actionRef ?? addon.action)
        compilation.use('checkAction', addonPlace)?.(compilation, addon.actionRef, `${addonPlace}.actionRef`);
    }),
  wrappers: (compilation, _plan, wrappers: FieldConfig['wrappers'], place) =>
    checkWrappers(compilation, wrappers, place),
  updateOn: (compilation, _plan, when: UpdateOn, place) =>
    typeof when === 'string' || compilation.duration(when.debounceMs ?? -1, `${place}.debounceMs`, 0),
};

export function addState(compilation: Compilation, owner: FieldPlan, state: StateLogic['type'], rule: Rule): void {
  if (state !== 'required') {
    owner[state] = [...owner[state], rule];
    return;
  }
  if (owner.role !== 'value') owner.requiredInside = [...(owner.requiredInside ?? NONE), rule];
  if (owner.role === 'value' || owner.array) addRequired(compilation, owner, rule);
}

export function addRequired(compilation: Compilation, owner: FieldPlan, rule: Rule): void {
  const always = rule.formula.op === 'value';
  if (rule.formula.op === 'value' && !rule.formula.value) return;
  const added = compileShorthand(
    compilation,
    { owner, when: always ? undefined : [rule] },
    'required',
    undefined,
    rule.place,
  );
  addToValidators(owner, added);
}

/** Adds the states that a field takes from the containers around it. */
export function inheritStates(plan: FieldPlan): void {
  const { parent, settings } = plan;
  plan.mayHide ||= plan.hidden.length > 0 || !!parent?.mayHide;
  for (let above = parent; above; above = above.parent) {
    const outer = above.settings;
    if (outer === settings) continue;
    above.keepsSome ||= (['excludeValueIfHidden', 'excludeValueIfDisabled', 'excludeValueIfReadonly'] as const).some(
      (key) => outer[key] && !settings[key],
    );
  }
}

/** Adds the validators that a value takes from the config and the containers around it. */
export function inheritValidators(compilation: Compilation, plan: FieldPlan): void {
  if (plan.role === 'value' && plan.type !== 'hidden') {
    const { config, validators: ownValidators } = plan;
    const { defaultValidators } = compilation.config;
    plan.validators = NONE;
    if (
      config.required === undefined &&
      !plan.decidesRequired &&
      !ownValidators.some(({ name }) => name === 'required')
    ) {
      let above = plan.parent;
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
  plan.hasWork ||= plan.validators.some(mayWait);
}

export const mayWait = ({ timing, check }: ValidatorPlan): boolean => !!(timing ?? check.mayWait);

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
      wording`no wrapper "${nameOf(type)}".${suggest(compilation, nameOf(type), () => known)}`,
    );
  });
}
