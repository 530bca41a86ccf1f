import { InjectionToken, type Signal } from '@angular/core';
import type { Catalogue } from '../../config/catalogue';
import type { CustomFnConfig } from '../../config/context';
import type { FieldKinds } from '../../config/field-kind';
import type { FormOptions } from '../../config/form-config';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import type { Clock } from '../signals/clock';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Bridge {}

/** What surrounds a form: the application's providers, a server's request or a scenario. */
export interface FormEnvironment {
  /** What the application has provided. */
  readonly features?: readonly SignalFormsFeature[];
  /** Later entries win, and the config's and `createForm`'s win over all. */
  readonly functions?: readonly CustomFnConfig[];
  readonly defaults?: FormOptions;
  readonly fieldKinds?: FieldKinds;
  /** The registered wrappers. If given, any other name is a mistake in the config. */
  readonly wrappers?: readonly string[];
  readonly messages?: readonly Catalogue[];
  readonly locale?: string | Signal<string>;
  readonly clock?: Clock;
  /** What runs rules from outside the config. Its feature says what it is. */
  readonly bridge?: Bridge;
  /** The form only judges a value: it runs no action, changes no choice and keeps no draft. */
  readonly passive?: boolean;
  /** Gets what rules throw. Angular's `ErrorHandler` by default, else the console. */
  readonly report?: (error: unknown) => void;
}

/** How `provideSignalForms` reaches `createForm`. */
export const FORM_ENVIRONMENT = /* @__PURE__ */ new InjectionToken<FormEnvironment>('FORM_ENVIRONMENT');
