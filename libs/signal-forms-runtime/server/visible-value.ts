import { ɵvisiblePart, type FormConfig, type IfJson, type Values } from 'signal-forms-runtime/core';
import { installPatternGuard } from './pattern-guard';
import type { ValidateOptions } from './validate-data';

/** What `visibleValue` takes besides the config and the record: the same as `validateData` is given for this user. */
export type VisibleOptions = Pick<
  ValidateOptions,
  'externalData' | 'customFnConfig' | 'fieldKinds' | 'options' | 'onError'
>;

/**
 * What to send of a stored record: all but the fields that are hidden whatever this user enters. It asks no server, so a
 * field that only an async condition hides is in the result.
 */
export function visibleValue<const Json = never>(
  config: FormConfig | IfJson<Json>,
  record: object,
  { onError, ...rest }: VisibleOptions = {},
): Values {
  installPatternGuard();
  return ɵvisiblePart(config as FormConfig, { ...rest, value: record as Values }, { report: onError });
}
