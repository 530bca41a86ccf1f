import { ConfigError } from 'signal-forms-runtime/core';

/** The error for something that has to be added to `provideSignalForms`. */
export const missing = (path: string, message: string): ConfigError =>
  new ConfigError([{ code: 'missing-feature', path, message, severity: 'error' }]);

export const needsReactiveForms = (what: string): ConfigError =>
  missing('', `${what} needs withReactiveForms(). Add it to provideSignalForms().`);
