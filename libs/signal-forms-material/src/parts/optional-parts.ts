import { InjectionToken, type Type } from '@angular/core';
import { ConfigError } from 'signal-forms-runtime/lean';

// What a lazy chunk uses of Angular lands in the first bundle, even if that chunk never loads. So the costly parts are
// not imported by the types that may show them, but provided.

/** Draws HTML from a config, which takes Angular's sanitizer. */
export const RICH_TEXT = /* @__PURE__ */ new InjectionToken<Type<unknown>>('RICH_TEXT');

/** The CSS classes of an icon font, by its alias or else the default. */
export type FontClasses = (alias: string | undefined) => readonly string[];

/** Loads the application's `MatIconRegistry`, which takes `HttpClient`. */
export const ICON_REGISTRY = /* @__PURE__ */ new InjectionToken<() => Promise<FontClasses>>('ICON_REGISTRY');

export const missingPart = (path: string, what: string, provider: string): ConfigError =>
  new ConfigError([
    {
      code: 'missing-feature',
      path,
      message: `${what} needs ${provider}(). Add it to provideSignalForms().`,
      severity: 'error',
    },
  ]);
