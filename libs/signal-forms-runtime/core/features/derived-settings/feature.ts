import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { NONE } from '../../data/values';
import { offer, type Feature } from '../../kernel/tree/feature';
import { CASCADES } from '../choices/choice-keeper';
import { DERIVATIONS } from '../derivations/feature';
import { addSetting, followSetting } from './compile';
import { deriveSettings } from './derived-settings';
import { DERIVED_SETTINGS_OUTLINE } from './outline';

export const DERIVED_SETTINGS: Feature = {
  outline: DERIVED_SETTINGS_OUTLINE,
  brings: [DERIVATIONS, CASCADES],
  services: {
    deriveSetting: addSetting,
    afterKeys(compilation, plan) {
      for (const target of plan.properties?.keys() ?? NONE) followSetting(compilation, plan, target);
    },
  },
  formulas: { setting: (field, _rule, { target }) => field.live.get()?.setting?.(target) },
  startField: deriveSettings,
};

/** Derivations with a `targetProperty`, such as a label or a list of options. */
export const withDerivedSettings = (): SignalFormsFeature => offer(DERIVED_SETTINGS);
