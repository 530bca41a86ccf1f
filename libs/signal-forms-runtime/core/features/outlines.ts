import type { Outline } from '../kernel/compile/compile-feature';
import { KERNEL_OUTLINE } from '../kernel/form/outline';
import { ACTIONS_OUTLINE } from './actions/outline';
import { ARRAYS_OUTLINE } from './arrays/outline';
import { ASYNC_OUTLINE } from './async/outline';
import { AUTOSAVE_OUTLINE } from './autosave/outline';
import { BUTTONS_OUTLINE } from './buttons/outline';
import { CASCADES_OUTLINE, CHOICES_OUTLINE } from './choices/outline';
import { CONDITIONS_OUTLINE } from './conditions/outline';
import { CROSS_FIELD_RULES_OUTLINE } from './cross-field-rules/outline';
import { DATES_OUTLINE, TIMES_OUTLINE } from './dates/outline';
import { DATETIME_OUTLINE } from './datetime/outline';
import { DEFINITIONS_OUTLINE } from './definitions/outline';
import { DERIVATIONS_OUTLINE } from './derivations/outline';
import { DERIVED_CONTAINERS_OUTLINE } from './derived-containers/outline';
import { DERIVED_SETTINGS_OUTLINE } from './derived-settings/outline';
import { DRAFTS_OUTLINE } from './drafts/outline';
import { EMPTY_VALUES_OUTLINE } from './empty-values/outline';
import { EXPLAIN_OUTLINE } from './explain/outline';
import { EXPRESSIONS_OUTLINE } from './expressions/outline';
import { FIELD_STATES_OUTLINE } from './field-states/outline';
import { FILES_OUTLINE } from './files/outline';
import { JSON_SCHEMA_OUTLINE } from './json-schema/outline';
import { MASKS_OUTLINE } from './masks/outline';
import { MATRIX_OUTLINE } from './matrix/outline';
import { NG_FORGE_OUTLINE } from './ng-forge/outline';
import { NUMBERS_OUTLINE } from './numbers/outline';
import { OPTION_SOURCES_OUTLINE } from './option-sources/outline';
import { OTHER_CHOICE_OUTLINE } from './other-choice/outline';
import { PAGES_OUTLINE } from './pages/outline';
import { PHONE_OUTLINE } from './phone/outline';
import { PREVIOUS_ROW_OUTLINE } from './previous-row/outline';
import { RANKING_OUTLINE } from './ranking/outline';
import { RATING_OUTLINE } from './rating/outline';
import { REBASE_OUTLINE } from './rebase/outline';
import { RECORDS_OUTLINE } from './records/outline';
import { RULE_SETS_OUTLINE } from './rule-sets/outline';
import { RULES_OUTLINE } from './rules/outline';
import { SCHEMAS_OUTLINE } from './schemas/outline';
import { SIGNAL_FORMS_OUTLINE } from './signal-forms/outline';
import { SIGNATURE_OUTLINE } from './signature/outline';
import { TABS_OUTLINE } from './tabs/outline';
import { TASKS_OUTLINE } from './tasks/outline';
import { TEXT_RULES_OUTLINE } from './text-rules/outline';
import { UPLOADS_OUTLINE } from './uploads/outline';
import { VALIDATOR_FUNCTIONS_OUTLINE } from './validator-functions/outline';
import { VARIANTS_OUTLINE } from './variants/outline';

/**
 * Every feature, provided or not. Their steps run in this order, and a field's works start in it, which is also the
 * order of their errors.
 */
export const OUTLINES = [
  KERNEL_OUTLINE,
  CONDITIONS_OUTLINE,
  RULE_SETS_OUTLINE,
  EXPRESSIONS_OUTLINE,
  DERIVATIONS_OUTLINE,
  CROSS_FIELD_RULES_OUTLINE,
  RULES_OUTLINE,
  CHOICES_OUTLINE,
  CASCADES_OUTLINE,
  ACTIONS_OUTLINE,
  BUTTONS_OUTLINE,
  PAGES_OUTLINE,
  SCHEMAS_OUTLINE,
  JSON_SCHEMA_OUTLINE,
  SIGNAL_FORMS_OUTLINE,
  DERIVED_SETTINGS_OUTLINE,
  OPTION_SOURCES_OUTLINE,
  VALIDATOR_FUNCTIONS_OUTLINE,
  EMPTY_VALUES_OUTLINE,
  RECORDS_OUTLINE,
  VARIANTS_OUTLINE,
  ARRAYS_OUTLINE,
  NUMBERS_OUTLINE,
  DATES_OUTLINE,
  TIMES_OUTLINE,
  MASKS_OUTLINE,
  TEXT_RULES_OUTLINE,
  PHONE_OUTLINE,
  FIELD_STATES_OUTLINE,
  FILES_OUTLINE,
  UPLOADS_OUTLINE,
  TASKS_OUTLINE,
  ASYNC_OUTLINE,
  DATETIME_OUTLINE,
  DEFINITIONS_OUTLINE,
  DERIVED_CONTAINERS_OUTLINE,
  MATRIX_OUTLINE,
  OTHER_CHOICE_OUTLINE,
  PREVIOUS_ROW_OUTLINE,
  RANKING_OUTLINE,
  RATING_OUTLINE,
  SIGNATURE_OUTLINE,
  TABS_OUTLINE,
  REBASE_OUTLINE,
  AUTOSAVE_OUTLINE,
  DRAFTS_OUTLINE,
  EXPLAIN_OUTLINE,
  NG_FORGE_OUTLINE,
] as const satisfies readonly Outline[];
