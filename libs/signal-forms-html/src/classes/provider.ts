import { inject, InjectionToken } from '@angular/core';
import { withProviders, type SignalFormsFeature } from 'signal-forms-runtime/lean';
import type { ClassesOf, HtmlClasses } from './parts';

const NONE: HtmlClasses = {};

export const CLASSES = /* @__PURE__ */ new InjectionToken<() => HtmlClasses>('CLASSES', { factory: () => () => NONE });

const BOXED = /^(select|chips)$/;
const CONTROL = /^(control|select|chips|check)$/;

/** Gives the parts of the HTML kit classes, such as `bootstrapClasses`. They may come from a signal. */
export function withHtmlClasses(classes: HtmlClasses | (() => HtmlClasses)): SignalFormsFeature {
  return withProviders({ provide: CLASSES, useValue: typeof classes === 'function' ? classes : () => classes });
}

/** Every part has the class `sfh-<part>`, and `sfh-is-<state>` for each state. The application's follow. */
export function injectClasses(): ClassesOf {
  const current = inject(CLASSES);
  return (part, ...states) => {
    const given = current() as Readonly<Record<string, string | undefined>>;
    const of = (state: string) => given[part + state] ?? (BOXED.test(part) ? given[`control${state}`] : '');
    const all = [`sfh-${part}`, of('')];
    for (const state of states) {
      if (state) all.push(`sfh-is-${state}`, of(`.${state}`));
      if (state === 'invalid' && CONTROL.test(part)) all.push(given['invalid']);
    }
    return all.filter(Boolean).join(' ');
  };
}
