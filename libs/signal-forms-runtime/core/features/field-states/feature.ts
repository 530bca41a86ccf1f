import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { RULES } from '../rules/feature';
import { descend } from '../rules/names';
import { FIELD_STATES_OUTLINE } from './outline';
import { findStateRings } from './rings';

export const FIELD_STATES: Feature = {
  outline: FIELD_STATES_OUTLINE,
  brings: [RULES],
  // State is not a value: only the name is checked.
  services: {
    fieldStates: (compilation, group, key, place, home) => descend(compilation, undefined, [group], key, place, home),
  },
  link: findStateRings,
};

/** The name `formFieldState` in expressions and in `dependsOn`: rules that follow the state of other fields. */
export const withFieldStates = (): SignalFormsFeature => offer(FIELD_STATES);
