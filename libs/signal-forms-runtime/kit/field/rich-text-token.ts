import { InjectionToken, type Type } from '@angular/core';
import { withProviders, type SignalFormsFeature } from 'signal-forms-runtime/lean';

/** `component` is there once it has loaded. */
export interface RichTextSource {
  component?: Type<unknown>;
  readonly load?: () => Promise<Type<unknown>>;
}

/**
 * Draws HTML from a config. What a lazy chunk uses of Angular lands in the first bundle, even if that chunk never loads,
 * so a label does not import the sanitizer, but is provided with it.
 */
export const RICH_TEXT = /* @__PURE__ */ new InjectionToken<RichTextSource>('RICH_TEXT');

/** As `withRichText`, with a component that is loaded when a label first needs it. */
export const withLazyRichText = (load: () => Promise<Type<unknown>>): SignalFormsFeature =>
  withProviders({ provide: RICH_TEXT, useValue: { load } });
