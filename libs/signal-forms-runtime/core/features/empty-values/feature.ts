import type { FieldConfig } from '../../config/field-config';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import type { FieldPlan } from '../../kernel/compile/plan';
import { offer, type Feature } from '../../kernel/tree/feature';
import { EMPTY_VALUES_OUTLINE } from './outline';
import { SPELLING } from './spelling';

export const EMPTY_VALUES: Feature = {
  outline: EMPTY_VALUES_OUTLINE,
  keys: {
    whenEmpty(_compilation, plan, whenEmpty: FieldConfig['whenEmpty']) {
      plan.whenEmpty = whenEmpty;
      plan.isOptional = plan.role !== 'value' && whenEmpty !== 'keep';
      for (let holder: FieldPlan | undefined = plan; whenEmpty && holder; holder = holder.parent)
        holder.spellsEmpty = true;
    },
  },
  finishField(_compilation, plan) {
    if (plan.isOptional || plan.parent?.inOptional) plan.inOptional = true;
  },
  services: { spelling: SPELLING },
};

/** How empty values are submitted: the option `emptyValues` and the key `whenEmpty`. */
export const withEmptyValues = (): SignalFormsFeature => offer(EMPTY_VALUES);
