import type { RuleFn } from '../../config/rules';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { keep } from '../../kernel/tree/ports';
import type { ValueNode } from '../../kernel/tree/value-node';
import { CONDITIONS } from '../conditions/feature';
import { addDerivation } from './compile';
import { DerivedValue } from './derived-value';
import { DERIVATIONS_OUTLINE } from './outline';

export const DERIVATIONS: Feature = {
  outline: DERIVATIONS_OUTLINE,
  brings: [CONDITIONS],
  keys: {
    derivation: (compilation, plan, source: string | RuleFn, place) =>
      addDerivation(
        compilation,
        plan,
        { type: 'derivation', [typeof source === 'function' ? 'fn' : 'expression']: source },
        place,
        true,
      ),
  },
  services: { derivationLogic: addDerivation },
  startField(field, live) {
    const { derivations } = field.plan;
    if (!derivations) return;
    live.derived = keep(live, new DerivedValue(field as ValueNode, derivations));
    keep(live, live.derived.deriver);
  },
};

/** Values that follow from others. */
export const withDerivations = (): SignalFormsFeature => offer(DERIVATIONS);
