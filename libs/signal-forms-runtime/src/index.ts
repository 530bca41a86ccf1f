// The lean entry, with everything included.
export * from 'signal-forms-runtime/lean';

export { createForm } from 'signal-forms-runtime/core';
export { SfForm } from './form';
export { provideDynamicForm, provideSignalForms } from './providers';
