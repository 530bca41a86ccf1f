import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { RULES } from '../rules/feature';
import { addValidators, carryValidators, removeValidators, setValidators } from './added-validators';
import { CONTROL_CHECK, NAMED_CHECK, functionValidator, hostValidator } from './checks';
import { VALIDATOR_FUNCTIONS_OUTLINE } from './outline';
import { guardVerdict } from './own-verdict';

const CHANGES = { add: addValidators, remove: removeValidators, set: setValidators };

export const VALIDATOR_FUNCTIONS: Feature = {
  outline: VALIDATOR_FUNCTIONS_OUTLINE,
  brings: [RULES],
  services: {
    functionValidator,
    hostValidator,
    carryValidators,
    guardVerdict,
    changeValidators: (field, how, given) => field.tree.write('outside', () => CHANGES[how](field, given as never)),
  },
  checks: { named: NAMED_CHECK, control: CONTROL_CHECK },
};

/** The application's own validators, inline or by name, and `addValidators()` with its kin. */
export const withValidatorFunctions = (): SignalFormsFeature => offer(VALIDATOR_FUNCTIONS);
