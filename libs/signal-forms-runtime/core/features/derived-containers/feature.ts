import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { NONE } from '../../data/values';
import { offer, type Feature } from '../../kernel/tree/feature';
import { keep } from '../../kernel/tree/ports';
import { type ArrayNode } from '../arrays/array-node';
import { Deriver } from '../derivations/deriver';
import { DERIVATIONS } from '../derivations/feature';
import { findSelfReads, shareOut } from './compile';
import { DERIVED_CONTAINERS_OUTLINE } from './outline';
import { followRows } from './rows';
import { runShare } from './share';

export const DERIVED_CONTAINERS: Feature = {
  outline: DERIVED_CONTAINERS_OUTLINE,
  brings: [DERIVATIONS],
  services: {
    deriveContainer(plan, derivation) {
      plan.wholeDerivations = [...(plan.wholeDerivations ?? NONE), derivation];
      plan.hasWork = true;
    },
  },
  finishField: shareOut,
  link: findSelfReads,
  formulas: { share: runShare },
  startField(field, live) {
    const { wholeDerivations, derivesRows } = field.plan;
    if (wholeDerivations) live.whole = keep(live, new Deriver(field, wholeDerivations, () => false));
    if (derivesRows) keep(live, followRows(field as ArrayNode));
  },
};

/** Derivations on a group or an array, such as "same as billing". */
export const withDerivedContainers = (): SignalFormsFeature => offer(DERIVED_CONTAINERS);
