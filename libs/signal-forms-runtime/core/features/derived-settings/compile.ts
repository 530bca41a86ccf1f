import { NONE, isUnsafeKey, own } from '../../data/values';
import { advice } from '../../data/wording';
import { at, type Compilation } from '../../kernel/compile/compilation';
import type { Services } from '../../kernel/compile/compile-feature';
import { addRequired } from '../../kernel/compile/field-rules';
import type { FieldPlan } from '../../kernel/compile/plan';
import { makeRule, siteOf } from '../../kernel/compile/rules';
import { plainValidator } from '../../kernel/compile/validators';
import type {} from '../choices/list-source';
import type { DerivationPlan } from '../derivations/compile';

declare module '../../kernel/compile/plan' {
  interface Formulas {
    setting: { readonly target: string };
  }
  interface FieldPlan {
    /** Derivations by `targetProperty`. */
    properties?: Map<string, DerivationPlan[]>;
  }
}

export const addSetting: Services['deriveSetting'] = (compilation, owner, target, derivation, place) => {
  const keys = typeof target === 'string' ? target.split('.') : NONE;
  const fits =
    keys.length > 0 && keys.length <= 2 && !keys.some(isUnsafeKey) && keys[0] !== 'type' && keys[0] !== 'key';
  if (!compilation.expect(fits, place, advice`a setting such as "label" or "props.hint"`, target)) return;
  if (compilation.lacks('keys', keys[0], place)) return;
  const properties = (owner.properties ??= new Map());
  properties.set(target, [...(properties.get(target) ?? NONE), derivation]);
  owner.hasDerivedSettings = owner.hasWork = true;
  if (target === 'options') owner.derivesOptions = true;
};

/** A state or a limit that a `targetProperty` derives takes the place of the one in the config. */
export function followSetting(compilation: Compilation, plan: FieldPlan, target: string): void {
  const place = at(plan.place, target);
  const rule = makeRule(compilation, siteOf(plan), place, () => ({ op: 'setting', target }));
  const { types, keys, rules } = compilation.features;
  const [key, prop] = target.split('.');
  const { propRules } = own(types, plan.type) ?? {};
  const short = own(keys, propRules && key === 'props' ? prop : target);
  const name = typeof short === 'string' ? short : undefined;
  if (target === 'hidden' || target === 'disabled' || target === 'readonly') {
    plan[target] = [...plan[target].filter((other) => other.place !== place), rule];
  } else if (plan.role === 'value' && (name || target === 'required')) {
    plan.validators = plan.validators.filter((other) => other.rule.place !== place);
    if (!name) return addRequired(compilation, plan, rule);
    const check = { type: 'builtIn', definition: rules[name], argument: undefined, limit: rule } as const;
    plan.validators = [...plan.validators, plainValidator({ owner: plan }, name, check, place)];
  }
}
