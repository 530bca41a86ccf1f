import { NONE } from '../../data/values';
import { rawErrorsOf, routers } from '../../kernel/tree/field-errors';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Work } from '../../kernel/tree/ports';
import { currentReader } from '../../kernel/tree/reading';

declare module '../../kernel/tree/ports' {
  interface LiveRules {
    /** The works that derive its settings. */
    readonly settingWorks?: readonly Work[];
  }
}

/**
 * A field's verdict as the running rule may know it: less the parts that wait for that rule. Such a ring must not
 * close, because Angular would leave the signals in it throwing for good, the form's `valid` among them.
 */
export function verdictSeen(field: FieldNode, flag: 'valid' | 'invalid' | 'pending'): boolean {
  const reader = currentReader();
  if (!reader || reader.field.role === 'button' || reader.field.role === 'display') return field[flag]();
  const { field: owner, rule } = reader;
  const { hidden, disabled, readonly, validators, settings } = owner.plan;
  const [hides, disables, locks] = [hidden, disabled, readonly].map((rules) => rules.includes(rule));
  const stopsValidation = hides || disables || (locks && field.tree.plan.options.validateWhenReadonly === false);
  const validates = validators.some((entry) => entry.rule === rule || entry.when.includes(rule));
  const isOwn = field.contains(owner);
  if ((isOwn && (stopsValidation || validates || rule.deriving)) || (stopsValidation && owner.contains(field)))
    throw new Error(`this rule reads whether "${field.path()}" is valid or pending, which depends on the rule.`);

  const changesValue =
    hides ||
    rule.deriving ||
    (disables && settings.excludeValueIfDisabled) ||
    (locks && settings.excludeValueIfReadonly);
  const without: unknown[] = routers(field.parent).filter((router) =>
    changesValue ? router.contains(owner) : validates && router === owner,
  );
  if (isOwn && owner.plan.hasDerivedSettings) without.push(...(owner.live.get()?.settingWorks ?? NONE));
  if (!without.length) return field[flag]();

  const found = { invalid: false, pending: false };
  field.walk((inner) => {
    found.invalid ||= rawErrorsOf(inner, without).some(({ severity }) => severity === 'error');
    found.pending ||= !!inner.live.get()?.works.some((work) => !without.includes(work) && work.pending?.());
  });
  return flag === 'valid' ? !found.invalid && !found.pending : found[flag];
}
