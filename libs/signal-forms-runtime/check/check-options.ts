import {
  ngForgeDefaults,
  ɵinspect,
  type CustomFnConfig,
  type FieldKinds,
  type FormConfig,
  type FormOptions,
  type SignalFormsFeature,
} from 'signal-forms-runtime/core';
import { isObject } from './description/parts';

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
  /** What an application on `/lean` provides. Each function that the config needs besides is then an error. */
  readonly features?: readonly SignalFormsFeature[];
  /** Languages that each translated text needs, besides those that the config's other texts have. */
  readonly locales?: readonly string[];
}

/** Compiles any value as the application would, and gives the form's options along with the result. */
export function compileWith(
  config: unknown,
  settings: CheckOptions,
): ReturnType<typeof ɵinspect> & { options: FormOptions } {
  const { preset, options, customFnConfig, fieldKinds, wrappers, features } = settings;
  const defaults = preset === 'ng-forge' ? ngForgeDefaults : undefined;
  // Plans are cached by their config's identity, and an editor may have changed this one in place.
  const copy = (isObject(config) ? { ...config } : config) as FormConfig;
  const own = isObject(config) && isObject(config['options']) ? copy.options : undefined;
  return {
    ...ɵinspect(copy, { defaults, options, fieldKinds, functions: [customFnConfig], wrappers, bridge: true }, features),
    options: { ...defaults, ...own, ...options } as FormOptions,
  };
}
