import type { FormConfig } from 'signal-forms-runtime/core';
import { checkConfig } from './check-config';
import type { CheckOptions } from './check-options';
import { isObject } from './description/parts';
import type { LocatedDiagnostic } from './json/json-source';
import { readJson } from './json/read-json';

/** A config that was read from text. */
export interface ParsedConfig {
  /** There whenever the text holds a JSON object. It is fit to run only if no diagnostic is an error. */
  readonly config: FormConfig | undefined;
  /** In the order of the text. */
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** Reads a config from JSON, which may have comments and trailing commas, and checks it. It never throws. */
export function parseConfig(text: string, options?: CheckOptions): ParsedConfig {
  const { value, diagnostics, locate } = readJson(text);
  if (value === undefined) return { config: undefined, diagnostics };
  return {
    config: isObject(value) ? (value as unknown as FormConfig) : undefined,
    diagnostics: [...diagnostics, ...checkConfig(value, options).map(locate)].sort((a, b) => a.offset - b.offset),
  };
}
