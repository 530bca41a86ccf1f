import type { SignalFormsFeature } from '../config/signal-forms-feature';
import { keepWording } from '../data/wording';
import { ACTIONS } from '../features/actions/feature';
import { ARRAYS } from '../features/arrays/feature';
import { ASYNC } from '../features/async/feature';
import { AUTOSAVE } from '../features/autosave/feature';
import { BUTTONS } from '../features/buttons/feature';
import { CHOICES } from '../features/choices/feature';
import { CONDITIONS } from '../features/conditions/feature';
import { CROSS_FIELD_RULES } from '../features/cross-field-rules/feature';
import { DATES, TIMES } from '../features/dates/feature';
import { DATETIME } from '../features/datetime/feature';
import { DEFINITIONS } from '../features/definitions/feature';
import { DERIVATIONS } from '../features/derivations/feature';
import { DERIVED_CONTAINERS } from '../features/derived-containers/feature';
import { DERIVED_SETTINGS } from '../features/derived-settings/feature';
import { DRAFTS } from '../features/drafts/feature';
import { EMPTY_VALUES } from '../features/empty-values/feature';
import { EXPLAIN } from '../features/explain/feature';
import { EXPRESSIONS } from '../features/expressions/feature';
import { FIELD_STATES } from '../features/field-states/feature';
import { FILES } from '../features/files/feature';
import { JSON_SCHEMA } from '../features/json-schema/feature';
import { MASKS } from '../features/masks/feature';
import { MATRIX } from '../features/matrix/feature';
import { withNgForge } from '../features/ng-forge/feature';
import { NUMBERS } from '../features/numbers/feature';
import { OPTION_SOURCES } from '../features/option-sources/feature';
import { OTHER_CHOICE } from '../features/other-choice/feature';
import { PAGES } from '../features/pages/feature';
import { PHONE } from '../features/phone/feature';
import { PREVIOUS_ROW } from '../features/previous-row/feature';
import { RANKING } from '../features/ranking/feature';
import { RATING } from '../features/rating/feature';
import { REBASE } from '../features/rebase/feature';
import { RECORDS } from '../features/records/feature';
import { RULE_SETS } from '../features/rule-sets/feature';
import { SCHEMAS } from '../features/schemas/feature';
import { withSchemaCallbacks } from '../features/signal-forms/feature';
import { SIGNATURE } from '../features/signature/feature';
import { TABS } from '../features/tabs/feature';
import { TEXT_RULES } from '../features/text-rules/feature';
import { UPLOADS } from '../features/uploads/feature';
import { VALIDATOR_FUNCTIONS } from '../features/validator-functions/feature';
import { VARIANTS } from '../features/variants/feature';
import { offer, type Features } from '../kernel/tree/feature';
import { featuresFrom } from './features-from';

/** Every feature of the engine, for configs that come from a server. The bridges to Angular are not among them. */
export const withAllFeatures = (): SignalFormsFeature =>
  offer(
    ACTIONS,
    ARRAYS,
    ASYNC,
    AUTOSAVE,
    BUTTONS,
    CHOICES,
    CONDITIONS,
    CROSS_FIELD_RULES,
    DATES,
    DATETIME,
    DEFINITIONS,
    DERIVATIONS,
    DERIVED_CONTAINERS,
    DERIVED_SETTINGS,
    DRAFTS,
    EMPTY_VALUES,
    EXPLAIN,
    EXPRESSIONS,
    FIELD_STATES,
    FILES,
    JSON_SCHEMA,
    MASKS,
    MATRIX,
    NUMBERS,
    OPTION_SOURCES,
    OTHER_CHOICE,
    PAGES,
    PHONE,
    PREVIOUS_ROW,
    RANKING,
    RATING,
    REBASE,
    RECORDS,
    RULE_SETS,
    SCHEMAS,
    SIGNATURE,
    TABS,
    TEXT_RULES,
    TIMES,
    UPLOADS,
    VALIDATOR_FUNCTIONS,
    VARIANTS,
  );

/**
 * Keeps the full wording of a config's mistakes in a production build, for the whole application. Without it, such a build on `/lean`
 * gives each mistake's place, its code and the names that it is about.
 */
export function withDiagnostics(): SignalFormsFeature {
  keepWording();
  return offer();
}

let every: Features | undefined;

/** What a form has that was not made through `/lean`. */
export const everyFeature = (): Features =>
  (every ??= featuresFrom([withAllFeatures(), withSchemaCallbacks(), withNgForge(), withDiagnostics()]));
