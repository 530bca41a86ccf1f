export * from 'signal-forms-runtime/core';

export { SfAddon } from './drawing/addon';
export { SfEach, type EachContext } from './drawing/each';
export { fieldAround } from './drawing/field-hosts';
export { SfFields } from './drawing/fields';
export { listenOnHost } from './drawing/listen-on-host';
export { SfNative } from './drawing/native-control';
export { SfOutlet } from './drawing/outlet';
export { SfWrapped } from './drawing/wrapped';
export { SfForm } from './form/form';
export { SfControl } from './interop/control';
export { formField } from './interop/form-field';
export { SfErrors } from './layout/errors';
export { SfField } from './layout/field';
export { SfRest } from './layout/rest';
export { SfTemplate } from './layout/template';
export { EventDispatcher } from './ng-forge/event-dispatcher';
export * from './ng-forge/events';
export * from './ng-forge/providers';
export {
  combineFeatures,
  withAddons,
  withDefaults,
  withFieldTypes,
  withFunctions,
  withMessages,
  withWrappers,
  type AddonType,
  type ComponentLoader,
  type ComponentSource,
  type FieldType,
  type SignalFormsFeature,
  type WrapperType,
} from './providers/features';
export { provideSignalForms } from './providers/provide-signal-forms';
