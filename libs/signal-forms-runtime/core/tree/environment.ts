import { InjectionToken, type Injector, type Signal } from '@angular/core';
import type { Field } from '../api/field';
import type { Form } from '../api/form';
import type { CustomFnConfig } from '../config/context';
import type { FormOptions } from '../config/form-config';
import type { ErrorInput } from '../config/text';
import type { FieldKinds } from '../kinds/field-kind';
import type { Catalogue } from '../messages/catalogue';
import type { Clock, Transport } from '../tasks/ports';

/** A running schema callback of Angular's Signal Forms. Paths start at the field that has the schema. */
export interface BridgedSchema {
  readonly errors: Signal<readonly (ErrorInput & { readonly path: string })[]>;
  readonly pending: Signal<boolean>;
  /** Reactive. Flags affect drawing, validation and `activeValue`, never what rules read. */
  flag(path: string, name: 'hidden' | 'disabled' | 'readonly' | 'required'): boolean;
  destroy(): void;
}

/** What `/core` needs of Angular's Signal Forms, which it cannot import. */
export interface SignalFormsBridge {
  /** Runs a schema callback over `field.value`. */
  schema(callback: (path: never) => void, field: Field, injector: Injector): BridgedSchema;
  /** The `FieldTree` of the whole form, for ng-forge's `submission.action`. */
  fieldTree(form: Form, injector: Injector): Promise<unknown>;
}

/** What surrounds a form: the application's providers, a server's request or a scenario. */
export interface FormEnvironment {
  /** Later entries win, and the config's and `createForm`'s win over all. */
  readonly functions?: readonly CustomFnConfig[];
  readonly defaults?: FormOptions;
  readonly fieldKinds?: FieldKinds;
  /** The registered wrappers. If given, any other name is a mistake in the config. */
  readonly wrappers?: readonly string[];
  readonly messages?: readonly Catalogue[];
  readonly locale?: string | Signal<string>;
  readonly clock?: Clock;
  /** `fetch` by default. Origins are checked before it is called. */
  readonly transport?: Transport;
  /** What relative URLs are resolved against, and so the page's own origin. `location` by default. */
  readonly baseUrl?: string;
  readonly bridge?: SignalFormsBridge;
  /** The form only judges a value: it runs no action, changes no choice and keeps no draft. */
  readonly passive?: boolean;
  /** Gets what rules throw. Angular's `ErrorHandler` by default, else the console. */
  readonly report?: (error: unknown) => void;
}

/** How `provideSignalForms` reaches `createForm`. */
export const FORM_ENVIRONMENT = /* @__PURE__ */ new InjectionToken<FormEnvironment>('FORM_ENVIRONMENT');
