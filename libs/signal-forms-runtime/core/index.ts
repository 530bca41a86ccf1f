export type { ArrayField, Choices, Field, FieldError, GroupField, Option, Upload } from './api/field';
export type {
  ActionError,
  CreateFormOptions,
  Explanation,
  Form,
  FormEvent,
  Reason,
  SavedDraft,
  Snapshot,
  StateExplanation,
  SubmitAction,
  SubmitContext,
  SubmitResult,
  Wizard,
} from './api/form';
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
export { defineForm, type DefinedForm } from './config/define-form';
export { ConfigError, type Diagnostic } from './config/diagnostic';
export type {
  AddonConfig,
  ArrayButton,
  Col,
  FieldConfig,
  ItemSource,
  Mask,
  OptionConfig,
  OptionsFrom,
  RowConfig,
  ShowErrors,
  UpdateOn,
  UploadConfig,
  WrapperConfig,
} from './config/field-config';
export type { UploadedFile } from './config/field-value';
export {
  ngForgeDefaults,
  type DraftStorage,
  type FormConfig,
  type FormOptions,
  type Migration,
  type PersistOptions,
} from './config/form-config';
export type { FormOutput, FormValue } from './config/form-value';
export type { RegisteredFieldTypes, RegisteredFunctions } from './config/registry';
export type {
  ActionLogic,
  ActionRef,
  AsyncOptions,
  Condition,
  DerivationLogic,
  HttpConfig,
  Logic,
  Operator,
  RuleSet,
  RuleSetUse,
  Schemas,
  StateLogic,
  Validator,
  ValidatorObject,
  Validators,
} from './config/rules';
export type { ErrorInput, Message, Messages, Severity, Text } from './config/text';
export type { DeepPartial, FieldAt, PathOf } from './config/value-paths';
export type { FieldKind, FieldKindFactory, FieldKinds, Parsed } from './kinds/field-kind';
export { applyMask, maskTokens, type MaskResult, type MaskToken } from './kinds/mask';
export type { Catalogue, CatalogueEntries, LocaleCatalogue, PluralForms } from './messages/catalogue';
export { standardSchema } from './schema/standard-schema';
export { createForm } from './tree/create-form';
export { defineValidator } from './validators/define-validator';

// What the package's other entries need. None of it is part of the contract.
export { compile as ɵcompile } from './compile/compile';
export {
  homeOf as ɵhomeOf,
  isViewName as ɵisViewName,
  nearest as ɵnearest,
  pathOfPlan as ɵpathOfPlan,
  viewOf as ɵviewOf,
} from './compile/names';
export type {
  FieldPlan as ɵFieldPlan,
  Formula as ɵFormula,
  Plan as ɵPlan,
  Rule as ɵRule,
  ValidatorPlan as ɵValidatorPlan,
} from './compile/plan';
export { readsOf as ɵreadsOf } from './compile/rings';
export { didYouMean as ɵdidYouMean } from './data/did-you-mean';
export { LIMITS as ɵLIMITS } from './data/limits';
export { setPatternGuard as ɵsetPatternGuard } from './data/pattern';
export { deepEqual as ɵdeepEqual } from './data/values';
export { parse as ɵparseExpression } from './expression/parse';
export type { Node as ɵExpressionNode } from './expression/syntax';
export { BUILT_IN_KINDS as ɵBUILT_IN_KINDS } from './kinds/built-in-kinds';
export { ENGLISH as ɵENGLISH } from './messages/english';
export { replyOf as ɵreplyOf, responseTo as ɵresponseTo } from './tasks/failed-request';
export { requestInit as ɵrequestInit } from './tasks/fetch-transport';
export { ForbiddenRequest as ɵForbiddenRequest, checkOrigin as ɵcheckOrigin } from './tasks/http';
export type { Clock as ɵClock, HttpRequest as ɵHttpRequest, Transport as ɵTransport } from './tasks/ports';
export { createFormIn as ɵcreateForm, fieldOf as ɵfindField, lendAction as ɵlendAction } from './tree/create-form';
export {
  FORM_ENVIRONMENT as ɵFORM_ENVIRONMENT,
  type BridgedSchema as ɵBridgedSchema,
  type FormEnvironment as ɵFormEnvironment,
  type SignalFormsBridge as ɵSignalFormsBridge,
} from './tree/environment';
export { judge as ɵjudge } from './tree/verdict/verdict';
export { visiblePart as ɵvisiblePart } from './tree/verdict/visible-part';
export { TREE_RULES as ɵTREE_RULES } from './compile/plan';
export { BUILT_IN_RULES as ɵBUILT_IN_RULES } from './validators/built-in-rules';
export { stateNames as ɵstateNames } from './tree/fields/state-names';
