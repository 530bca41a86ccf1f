import { InjectionToken, type Type } from '@angular/core';

/**
 * Draws HTML from a config. What a lazy chunk uses of Angular lands in the first bundle, even if that chunk never loads,
 * so a label does not import the sanitizer, but is provided with it.
 */
export const RICH_TEXT = /* @__PURE__ */ new InjectionToken<Type<unknown>>('RICH_TEXT');
