// The lean entry, with everything included.
export * from 'signal-forms-runtime/lean';

export {
  createForm,
  rowError,
  type AsyncCustomValidator,
  type CustomValidator,
  type EvaluationContext,
  type HttpCustomValidator,
  type InferFormValue,
} from 'signal-forms-runtime/core';
export { SfForm } from './form';
export { arrayEvent } from './ng-forge/array-event';
export { DynamicForm } from './dynamic-form';
export { hasFormValue } from './ng-forge/form-events';
export { provideDynamicForm, provideSignalForms } from './providers';
