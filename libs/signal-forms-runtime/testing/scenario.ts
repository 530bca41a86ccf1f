import type { ActionError, FormConfig, Values } from 'signal-forms-runtime/core';

/** The answer to a request. The first stub that matches, and has `times` left, answers. */
export interface HttpStub {
  /** As the config writes it, with its values filled in. */
  readonly url: string;
  /** Any method by default. */
  readonly method?: string;
  /** What the request must send. Anything by default. */
  readonly body?: unknown;
  readonly reply?: unknown;
  /** 200 by default. Outside 200 to 299, the request fails. */
  readonly status?: number;
  /** In virtual milliseconds. */
  readonly delay?: number;
  readonly times?: number;
}

/** Stands in for a function of the application. Of those with its name, the first whose `when` holds answers. */
export interface FunctionStub {
  /** Where `customFnConfig` has it. */
  readonly table: 'actions' | 'customFunctions' | 'derivations' | 'asyncConditions' | 'asyncDerivations';
  readonly name: string;
  /** Keys of `formValue`, with the values that they must have. Not for an action. */
  readonly when?: Values;
  readonly reply?: unknown;
  /** It throws. */
  readonly fails?: boolean;
}

/** How a case's form is made. A case may override each key of its scenario. */
export interface ScenarioSetup {
  readonly name?: string;
  readonly description?: string;
  /** The config, or the path of its file. */
  readonly config?: FormConfig | string;
  readonly preset?: 'ng-forge';
  readonly value?: Values;
  readonly externalData?: Values;
  readonly locale?: string;
  /** Where virtual time starts, as an ISO date and time. The real time by default. */
  readonly now?: string;
  readonly http?: readonly HttpStub[];
  readonly functions?: readonly FunctionStub[];
}

/** What must hold at one point of a case. Maps go from a field's path to what is expected of it. */
export interface Expectation {
  readonly value?: Values;
  readonly hidden?: Readonly<Record<string, boolean>>;
  readonly disabled?: Readonly<Record<string, boolean>>;
  readonly readonly?: Readonly<Record<string, boolean>>;
  readonly required?: Readonly<Record<string, boolean>>;
  readonly invalid?: Readonly<Record<string, boolean>>;
  readonly pending?: Readonly<Record<string, boolean>>;
  readonly touched?: Readonly<Record<string, boolean>>;
  readonly dirty?: Readonly<Record<string, boolean>>;
  readonly label?: Readonly<Record<string, string>>;
  readonly rows?: Readonly<Record<string, number>>;
  /** The options' values. */
  readonly options?: Readonly<Record<string, readonly unknown[]>>;
  /** The kinds of the field's own errors, in order, shown or not. */
  readonly errors?: Readonly<Record<string, readonly string[]>>;
  readonly warnings?: Readonly<Record<string, readonly string[]>>;
  /** The messages of the field's own errors, then of its warnings. */
  readonly messages?: Readonly<Record<string, readonly string[]>>;
  readonly valid?: boolean;
  readonly page?: number;
  readonly activeValue?: Values;
  readonly changes?: Values;
  /** Every URL asked for so far. */
  readonly requests?: readonly string[];
  /** How often the submit action has run. */
  readonly submits?: number;
  /** The whole value of the last submit. */
  readonly submitted?: unknown;
  readonly submittedHas?: Values;
  readonly submittedLacks?: readonly string[];
}

/** Something that a user or the program does, a pause, or a check. */
export type ScenarioStep =
  | { readonly expect: Expectation }
  | { readonly wait: number }
  | ({ readonly settle?: boolean } & (
      | { readonly set: string; readonly to: unknown }
      | { readonly type: string; readonly text: string }
      | { readonly search: string; readonly text: string }
      | { readonly loadMore: string }
      | { readonly blur: string }
      | { readonly press: string }
      | { readonly add: string; readonly value?: unknown; readonly index?: number }
      | { readonly remove: string; readonly index: number }
      | { readonly duplicate: string; readonly index: number }
      | { readonly move: string; readonly from: number; readonly to: number }
      | { readonly load: Values }
      | { readonly patch: Values }
      | { readonly config: FormConfig | string }
      | { readonly externalData: Values }
      | { readonly locale: string }
      | { readonly reset: true }
      | { readonly next: true }
      | { readonly previous: true }
      | { readonly goTo: number }
      | { readonly submit: true | { readonly errors: readonly ActionError[] } }
    ));

/** Steps that run on a new form. */
export interface ScenarioCase extends ScenarioSetup {
  readonly steps: readonly ScenarioStep[];
}

/** Tests of a form, as data. */
export interface Scenario extends ScenarioSetup {
  readonly cases: readonly ScenarioCase[];
}
