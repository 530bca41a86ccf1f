import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { RULES } from '../rules/feature';
import { checkCrossField } from './check';
import { compileCrossField, findVerdictRings } from './compile';
import { CROSS_FIELD_RULES_MESSAGES } from './messages';
import { CROSS_FIELD_RULES_OUTLINE } from './outline';

export const CROSS_FIELD_RULES: Feature = {
  outline: CROSS_FIELD_RULES_OUTLINE,
  brings: [RULES],
  validators: {
    equalsToField: compileCrossField,
    differentToField: compileCrossField,
    requiresField: compileCrossField,
    requiresValidField: compileCrossField,
    unique: compileCrossField,
    someRow: compileCrossField,
    everyRow: compileCrossField,
    filledCount: compileCrossField,
  },
  checks: { crossField: { find: checkCrossField } },
  link: findVerdictRings,
  messages: CROSS_FIELD_RULES_MESSAGES,
};

/** The rules that look at other fields, such as `equalsToField`, `unique` and `filledCount`. */
export const withCrossFieldRules = (): SignalFormsFeature => offer(CROSS_FIELD_RULES);
