export { withAllFeatures, withDiagnostics } from './assembly/all-features';
export { createForm } from './assembly/create-form';
export { ngForgeDefaults } from './assembly/ng-forge-defaults';
export type { Catalogue, CatalogueEntries, LocaleCatalogue, PluralForms } from './config/catalogue';
export type {
  Action,
  ActionContext,
  AsyncContext,
  CustomFnConfig,
  FieldContext,
  FieldFlags,
  HttpValidator,
  NamedAsyncValidator,
  NamedValidator,
  OptionSource,
  ResourceValidator,
  RuleContext,
  Uploader,
  ValidatorResult,
  Values,
} from './config/context';
export { ConfigError, type Diagnostic } from './config/diagnostic';
export type { ArrayField, Choices, Field, FieldError, GroupField, Option, Upload } from './config/field';
export type {
  AddonConfig,
  Col,
  FieldConfig,
  LiveConfig,
  RowConfig,
  ShowErrors,
  UpdateOn,
  Use,
  WrapperConfig,
} from './config/field-config';
export type { FieldKind, FieldKindFactory, FieldKinds, Parsed } from './config/field-kind';
export type {
  ActionError,
  Conflict,
  CreateFormOptions,
  Explanation,
  Form,
  FormEvent,
  Reason,
  SavedDraft,
  SaveState,
  Snapshot,
  StateExplanation,
  SubmitAction,
  SubmitContext,
  SubmitOptions,
  SubmitResult,
  Wizard,
} from './config/form';
export type { FormConfig, FormOptions, IfJson, JsonConfig } from './config/form-config';
export type { RegisteredContainers, RegisteredFieldTypes, RegisteredFunctions } from './config/registry';
export type {
  ActionLogic,
  ActionRef,
  AsyncOptions,
  Condition,
  DerivationLogic,
  HttpConfig,
  Logic,
  Operator,
  Schemas,
  StateLogic,
  Validator,
  ValidatorObject,
  Validators,
} from './config/rules';
export type { SignalFormsFeature } from './config/signal-forms-feature';
export type { ErrorInput, Message, Messages, Severity, Text } from './config/text';
export type { DeepPartial, FieldAt, PathOf } from './config/value-paths';
export { standardSchema } from './data/standard-schema';
export { withActions } from './features/actions/feature';
export { withArrays } from './features/arrays/feature';
export type { ArrayButton } from './features/arrays/keys';
export { withAsync } from './features/async/feature';
export { withAutosave } from './features/autosave/feature';
export { withButtons } from './features/buttons/feature';
export { withChoices } from './features/choices/feature';
export type { OptionConfig } from './features/choices/keys';
export { withConditions } from './features/conditions/feature';
export { withCrossFieldRules } from './features/cross-field-rules/feature';
export { withDates, withDays } from './features/dates/feature';
export { withDatetime } from './features/datetime/feature';
export { withDefinitions } from './features/definitions/feature';
export { withDerivations } from './features/derivations/feature';
export { withDerivedContainers } from './features/derived-containers/feature';
export { withDerivedSettings } from './features/derived-settings/feature';
export { withDrafts } from './features/drafts/feature';
export type { DraftStorage, Migration, PersistOptions } from './features/drafts/keys';
export { withEmptyValues } from './features/empty-values/feature';
export { withExplain } from './features/explain/feature';
export { withExpressions, withExpressionsOnly } from './features/expressions/feature';
export { withFieldStates } from './features/field-states/feature';
export { withFiles, type UploadedFile } from './features/files/feature';
export { withJsonSchema } from './features/json-schema/feature';
export { withMasks, type Mask } from './features/masks/feature';
export { applyMask, maskTokens, type MaskResult, type MaskToken } from './features/masks/mask';
export { withMatrix, type QuestionConfig } from './features/matrix/feature';
export { rowError } from './features/ng-forge/row-error';
export { withNumbers } from './features/numbers/feature';
export { withOptionSources } from './features/option-sources/feature';
export type { ItemSource, OptionsFrom } from './features/option-sources/keys';
export { withOtherChoice, type OtherConfig } from './features/other-choice/feature';
export { withPages } from './features/pages/feature';
export { withPhone } from './features/phone/feature';
export { withPreviousRow } from './features/previous-row/feature';
export { withRanking } from './features/ranking/feature';
export { withRating } from './features/rating/feature';
export { withRebase } from './features/rebase/feature';
export { withRecords } from './features/records/feature';
export { serverErrors } from './features/records/server-errors';
export { withRuleSets } from './features/rule-sets/feature';
export type { RuleSet, RuleSetUse } from './features/rule-sets/keys';
export { withSchemas } from './features/schemas/feature';
export { withSignature } from './features/signature/feature';
export { withTabs } from './features/tabs/feature';
export { withTextRules } from './features/text-rules/feature';
export type { UploadConfig } from './features/uploads/compile';
export { withUploads } from './features/uploads/feature';
export { defineValidator } from './features/validator-functions/define-validator';
export { withValidatorFunctions } from './features/validator-functions/feature';
export { withVariants } from './features/variants/feature';
export { defineForm, defineFormFor, type DefinedForm } from './inference/define-form';
export type { FormChanges, RowChanges } from './inference/form-changes';
export type { FormOutput, FormValue } from './inference/form-value';
export type {
  AsyncCustomValidator,
  CustomValidator,
  EvaluationContext,
  HttpCustomValidator,
  InferFormValue,
} from './inference/ng-forge-types';

// What the package's other entries need. None of it is part of the contract.
export { createFormIn as ɵcreateForm, createLeanForm as ɵcreateLeanForm } from './assembly/create-form';
export { ENGLISH as ɵENGLISH } from './assembly/english';
export { isBuiltInRule as ɵisBuiltInRule, isBuiltInType as ɵisBuiltInType } from './assembly/features-from';
export { inspectConfig as ɵinspect, inspectExpression as ɵparseExpression } from './assembly/inspect';
export { didYouMean as ɵdidYouMean } from './data/did-you-mean';
export { LIMITS as ɵLIMITS } from './data/limits';
export { setPatternGuard as ɵsetPatternGuard } from './data/pattern';
export { deepEqual as ɵdeepEqual, splitPath as ɵsplitPath } from './data/values';
export { maskerOf as ɵmaskerOf } from './features/masks/masker';
export { withNgForge as ɵwithNgForge } from './features/ng-forge/feature';
export { pathOfPlan as ɵpathOfPlan } from './features/rules/names';
export { planAt as ɵplanAt } from './features/rules/paths';
export { readsOf as ɵreadsOf } from './features/rules/rings';
export { withSchemaCallbacks as ɵwithSchemaCallbacks } from './features/signal-forms/feature';
export { controlBeside as ɵcontrolBeside } from './features/validator-functions/control-view';
export type { InferDraft as ɵInferDraft } from './inference/ng-forge-types';
export {
  commitEdits as ɵcommitEdits,
  followField as ɵfollowField,
  outcomeOf as ɵoutcomeOf,
  untouch as ɵuntouch,
} from './kernel/form/for-bridges';
export {
  bindRecord as ɵbindRecord,
  catchUp as ɵcatchUp,
  fieldOf as ɵfindField,
  lendAction as ɵlendAction,
  stateNames as ɵstateNames,
  textFor as ɵtextFor,
} from './kernel/form/for-renderers';
export {
  FORM_ENVIRONMENT as ɵFORM_ENVIRONMENT,
  type FormEnvironment as ɵFormEnvironment,
} from './kernel/tree/environment';
export { judge as ɵjudge } from './verdict/verdict';
export { visiblePart as ɵvisiblePart } from './verdict/visible-part';
