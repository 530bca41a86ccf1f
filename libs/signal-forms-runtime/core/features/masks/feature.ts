import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { deepEqual, isEmpty } from '../../data/values';
import { advice } from '../../data/wording';
import type { Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan, Rule } from '../../kernel/compile/plan';
import { expressionRule, makeRule, siteOf } from '../../kernel/compile/rules';
import { evaluate } from '../../kernel/tree/evaluate';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { TextLayout } from '../../kernel/tree/ports';
import type { RawError } from '../../kernel/tree/raw-error';
import type { ValueNode } from '../../kernel/tree/value-node';
import { applyMask } from './mask';
import type {} from './masker';
import { MASKS_MESSAGES } from './messages';
import { MASKS_OUTLINE } from './outline';

/** In a pattern `0` is a digit, `A` and `a` a letter, `*` either, `[…]` optional, and `\` escapes. */
export type Mask =
  string | { readonly pattern?: string; readonly expression?: string; readonly store?: 'raw' | 'masked' };

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly mask?: Mask;
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    mask?: { readonly rule: Rule; readonly storeRaw: boolean };
  }
}

const MASK_LAYOUT: TextLayout = {
  pattern(field) {
    const pattern = field.plan.mask && evaluate(field, field.plan.mask.rule);
    return typeof pattern === 'string' ? pattern : '';
  },
  fitted(field, value) {
    const fitted = typeof value === 'string' && field.mask() ? applyMask(field.mask(), value) : undefined;
    return !fitted?.fits || !value ? value : field.plan.mask?.storeRaw ? fitted.raw : fitted.masked;
  },
  shown(field, text) {
    const fitted = field.mask() ? applyMask(field.mask(), text) : undefined;
    return fitted?.fits ? fitted.masked : text;
  },
  commit(field: ValueNode) {
    if (field.derived()) return;
    const value = this.fitted(field, field.draft());
    const isNew = field.entered() && !deepEqual(field.draft(), field.asStored(field.record));
    if (isNew && value !== field.draft()) field.tree.write('edit', () => field.store(value, field.origin()));
  },
};

function misfitOfMask(field: FieldNode): RawError | undefined {
  const [value, mask] = [field.draft(), field.mask()];
  if (!mask || isEmpty(value)) return undefined;
  const { fits, complete } = applyMask(mask, String(value));
  return fits && complete
    ? undefined
    : { kind: fits ? 'maskIncomplete' : 'maskMismatch', params: { mask }, severity: 'error' };
}

function compileMask(compilation: Compilation, plan: FieldPlan, mask: Mask, place: string): void {
  const { pattern, expression, store }: Exclude<Mask, string> = typeof mask === 'string' ? { pattern: mask } : mask;
  if (
    expression === undefined &&
    !compilation.expect(typeof pattern === 'string', place, advice`a pattern or an expression`, pattern)
  )
    return;
  const rule =
    expression === undefined
      ? makeRule(compilation, siteOf(plan), place, () => ({ op: 'value', value: pattern }))
      : expressionRule(compilation, siteOf(plan), expression, `${place}.expression`);
  plan.mask = { rule, storeRaw: store === 'raw' };
  plan.traits = { ...plan.traits, layout: MASK_LAYOUT, malformed: misfitOfMask };
}

export const MASKS: Feature = {
  outline: MASKS_OUTLINE,
  keys: { mask: compileMask },
  services: { applyMask },
  messages: MASKS_MESSAGES,
};

/** Texts that are laid out as they are typed: the key `mask`. */
export const withMasks = (): SignalFormsFeature => offer(MASKS);
