import { ACTIONS_OUTLINE } from '../features/actions/outline';
import { ARRAYS_OUTLINE } from '../features/arrays/outline';
import { ASYNC_OUTLINE } from '../features/async/outline';
import { BUTTONS_OUTLINE } from '../features/buttons/outline';
import { CASCADES_OUTLINE, CHOICES_OUTLINE } from '../features/choices/outline';
import { CONDITIONS_OUTLINE } from '../features/conditions/outline';
import { CROSS_FIELD_RULES_OUTLINE } from '../features/cross-field-rules/outline';
import { DATES_OUTLINE } from '../features/dates/outline';
import { DERIVATIONS_OUTLINE } from '../features/derivations/outline';
import { DERIVED_SETTINGS_OUTLINE } from '../features/derived-settings/outline';
import { DRAFTS_OUTLINE } from '../features/drafts/outline';
import { EMPTY_VALUES_OUTLINE } from '../features/empty-values/outline';
import { EXPLAIN_OUTLINE } from '../features/explain/outline';
import { EXPRESSIONS_OUTLINE } from '../features/expressions/outline';
import { FILES_OUTLINE } from '../features/files/outline';
import { JSON_SCHEMA_OUTLINE } from '../features/json-schema/outline';
import { MASKS_OUTLINE } from '../features/masks/outline';
import { NUMBERS_OUTLINE } from '../features/numbers/outline';
import { OPTION_SOURCES_OUTLINE } from '../features/option-sources/outline';
import { PAGES_OUTLINE } from '../features/pages/outline';
import { PHONE_OUTLINE } from '../features/phone/outline';
import { RECORDS_OUTLINE } from '../features/records/outline';
import { RULE_SETS_OUTLINE } from '../features/rule-sets/outline';
import { RULES_OUTLINE } from '../features/rules/outline';
import { SCHEMAS_OUTLINE } from '../features/schemas/outline';
import { SIGNAL_FORMS_OUTLINE } from '../features/signal-forms/outline';
import { TASKS_OUTLINE } from '../features/tasks/outline';
import { TEXT_RULES_OUTLINE } from '../features/text-rules/outline';
import { UPLOADS_OUTLINE } from '../features/uploads/outline';
import { VALIDATOR_FUNCTIONS_OUTLINE } from '../features/validator-functions/outline';
import { VARIANTS_OUTLINE } from '../features/variants/outline';
import type { Outline } from '../kernel/compile/compile-feature';
import { KERNEL_OUTLINE } from '../kernel/form/outline';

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
  MASKS_OUTLINE,
  TEXT_RULES_OUTLINE,
  PHONE_OUTLINE,
  FILES_OUTLINE,
  UPLOADS_OUTLINE,
  TASKS_OUTLINE,
  ASYNC_OUTLINE,
  DRAFTS_OUTLINE,
  EXPLAIN_OUTLINE,
] as const satisfies readonly Outline[];
