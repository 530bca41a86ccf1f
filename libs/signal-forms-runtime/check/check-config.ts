import {
  ngForgeDefaults,
  ɵcompile,
  type CustomFnConfig,
  type Diagnostic,
  type FieldKinds,
  type FormConfig,
  type FormOptions,
} from 'signal-forms-runtime/core';
import { isObject } from './description/parts';
import { shapeDiagnostics } from './shape-diagnostics';
import { findWarnings } from './warnings/find-warnings';

/** What the application gives a config at run time, and what else to look for. */
export interface CheckOptions {
  /** Checks the config as it runs under `ngForgeDefaults`. */
  readonly preset?: 'ng-forge';
  /** As `createForm` takes them, over the config's own. */
  readonly options?: FormOptions;
  /** With this, or with functions in the config, a name that is in neither is an error. Otherwise it is a warning. */
  readonly customFnConfig?: CustomFnConfig;
  readonly fieldKinds?: FieldKinds;
  /** The registered wrappers. Without the list, wrappers' names are not checked. */
  readonly wrappers?: readonly string[];
  /** Languages that each translated text needs, besides those that the config's other texts have. */
  readonly locales?: readonly string[];
}

const DECLARE =
  ' If the application registers it, give the checker its functions: customFnConfig, or --functions for the command.';

/** Every mistake in a config, and warnings of what runs but is unlikely to be meant. It takes any value and never throws. */
export function checkConfig(config: unknown, settings: CheckOptions = {}): Diagnostic[] {
  const { preset, customFnConfig, fieldKinds, wrappers, locales = [] } = settings;
  const defaults = preset === 'ng-forge' ? ngForgeDefaults : undefined;
  // Plans are cached by their config's identity, and an editor may have changed this one in place.
  const copy = (isObject(config) ? { ...config } : config) as FormConfig;
  const host = { defaults, options: settings.options, fieldKinds, functions: [customFnConfig], wrappers, bridge: true };
  const compiled = ɵcompile(copy, host);
  if (!isObject(config) || compiled.diagnostics.some(({ code }) => code === 'limit')) return [...compiled.diagnostics];

  const options: FormOptions = { ...defaults, ...(isObject(copy.options) && copy.options), ...settings.options };
  const declared = customFnConfig !== undefined || isObject(copy.customFnConfig);
  const order = new Intl.Collator('en', { numeric: true });
  return [
    ...compiled.diagnostics.map((diagnostic) =>
      !declared && (diagnostic.code === 'missing-function' || diagnostic.code === 'unknown-action')
        ? { ...diagnostic, message: diagnostic.message + DECLARE, severity: 'warning' as const }
        : diagnostic,
    ),
    ...shapeDiagnostics(copy, compiled.diagnostics, options.strict !== false),
    ...(compiled.plan ? findWarnings(compiled.plan, options, locales) : []),
  ].sort((a, b) => order.compare(a.path, b.path));
}
