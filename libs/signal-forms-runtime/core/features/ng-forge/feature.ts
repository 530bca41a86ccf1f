import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { openContext } from './open-context';
import { NG_FORGE_OUTLINE } from './outline';
import { withOlderValidators } from './older-validators';

const NG_FORGE: Feature = {
  outline: NG_FORGE_OUTLINE,
  services: { functionTable: withOlderValidators, openContext },
};

/** The spellings in ng-forge's reference for `CustomFnConfig`. */
export const withNgForge = (): SignalFormsFeature => offer(NG_FORGE);
