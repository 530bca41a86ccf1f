import type { Diagnostic } from 'signal-forms-runtime/core';
import { compileWith, type CheckOptions } from './check-options';
import { isObject } from './description/parts';
import { shapeDiagnostics } from './shape-diagnostics';
import { findWarnings } from './warnings/find-warnings';

const DECLARE =
  ' If the application registers it, give the checker its functions: customFnConfig, or --functions for the command.';

/** Every mistake in a config, and warnings of what runs but is unlikely to be meant. It takes any value and never throws. */
export function checkConfig(config: unknown, settings: CheckOptions = {}): Diagnostic[] {
  const compiled = compileWith(config, settings);
  if (!isObject(config) || compiled.diagnostics.some(({ code }) => code === 'limit')) return [...compiled.diagnostics];

  const { plan, options } = compiled;
  const declared = settings.customFnConfig !== undefined || isObject(config['customFnConfig']);
  const order = new Intl.Collator('en', { numeric: true });
  return [
    ...compiled.diagnostics.map((diagnostic) =>
      !declared && (diagnostic.code === 'missing-function' || diagnostic.code === 'unknown-action')
        ? { ...diagnostic, message: diagnostic.message + DECLARE, severity: 'warning' as const }
        : diagnostic,
    ),
    ...shapeDiagnostics(config, compiled.diagnostics, options.strict !== false, settings.fieldKinds),
    ...(plan ? findWarnings(plan, options, settings.locales ?? [], settings.fieldKinds ?? {}) : []),
  ].sort((a, b) => order.compare(a.path, b.path));
}
