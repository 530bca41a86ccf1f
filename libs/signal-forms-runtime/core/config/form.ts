import type { Injector, Signal } from '@angular/core';
import type { Eventual } from '../data/eventual';
import type { Catalogue } from './catalogue';
import type { CustomFnConfig, Values } from './context';
import type { Diagnostic } from './diagnostic';
import type { Field, FieldError, GroupField } from './field';
import type { FieldKinds } from './field-kind';
import type { FormConfig, FormOptions } from './form-config';
import type { ErrorInput } from './text';
import type { CheckedPath, DeepPartial, FieldAt, PathOf } from './value-paths';

/** An error that a submit action returns. Without a path, it is the form's. */
export interface ActionError extends ErrorInput {
  readonly path?: string;
}

/** What a submit action gets besides the value. */
export interface SubmitContext<Changes = Values> {
  /** The value before the schema transformed it: what a server that runs `validateData` wants. */
  readonly input: Values;
  readonly changes: Changes;
  readonly abortSignal: AbortSignal;
  /** A UUID that stays the same while the same changes are tried again: an idempotency key. */
  readonly submitId: string;
}

/** How a submit goes about it. */
export interface SubmitOptions {
  /** It shows no new error, moves no focus, announces nothing, and leaves alone the box that is being typed in. */
  readonly quiet?: boolean;
}

/** What this form's user and somebody else have changed in different ways. A row that one has removed is `undefined`. */
export interface Conflict {
  /** The field that shows it, and whose `resolve()` ends it. */
  readonly path: string;
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/** How the user's work stands with the server. */
export type SaveState = 'saved' | 'unsaved' | 'saving' | 'failed';

/**
 * Saves a value. It refuses by returning a list of {@link ActionError}, a schema's issues, `{ ok: false, errors }` or a
 * failed response. Anything else is a success.
 */
export type SubmitAction<T = Values, Changes = Values> = {
  run(value: T, context: SubmitContext<Changes>): Eventual<unknown>;
}['run'];

/** The verdict on a value. A cancelled submit has no errors. */
export type SubmitResult<T = Values> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly errors: readonly FieldError[] };

/** The pages of a form. With no pages, `pages` is empty and `index` is 0. */
export interface Wizard {
  readonly index: Signal<number>;
  /** All pages. A hidden one keeps its index. */
  readonly pages: Signal<readonly Field[]>;
  /** Each resolves to whether it reached the page. */
  next(): Promise<boolean>;
  previous(): Promise<boolean>;
  goTo(index: number, options?: { readonly validate?: boolean }): Promise<boolean>;
}

/** Something that happened in a form. */
export interface FormEvent {
  /** `change focus blur toggle search select open close click validate upload submit reset page clear dispatch`, or a DOM event. */
  readonly type: string;
  readonly path: string;
  /** The field's value. For `submit` its {@link SubmitResult}, for `page` the index, for `search` the text. */
  readonly value: unknown;
  /** The DOM event, if one caused it. For `dispatch`, the instance of a button's `event` class. */
  readonly event?: unknown;
}

/** One rule's part in a field's state. */
export interface Reason {
  /** The rule's place in the config. */
  readonly place: string;
  /** The path of the field that has the rule, which may be a container around the one explained. */
  readonly path: string;
  /** The rule in short: its expression, function or kind. */
  readonly rule: string;
  readonly result: unknown;
  /** The values that it read, by path. */
  readonly reads: Readonly<Record<string, unknown>>;
}

/** Whether a state holds, and each rule that has a say in it. */
export interface StateExplanation {
  readonly state: boolean;
  readonly reasons: readonly Reason[];
}

/** Why a field is as it is. */
export interface Explanation {
  readonly path: string;
  readonly hidden: StateExplanation;
  readonly disabled: StateExplanation;
  readonly readonly: StateExplanation;
  readonly required: StateExplanation;
  readonly invalid: StateExplanation;
  readonly value: {
    readonly current: unknown;
    readonly origin: 'default' | 'load' | 'edit' | 'patch' | 'derivation' | 'override' | 'options';
    readonly reasons: readonly Reason[];
  };
  /** The same in English sentences. */
  readonly sentences: readonly string[];
}

/** A form's state as JSON. It holds no password and no file. */
export interface Snapshot {
  readonly format: number;
  /** The config's `version`. */
  readonly version: number;
  readonly savedAt: number;
  readonly draft: Values;
  readonly baseline: Values;
  /** The paths of derived fields that hold a user's value. */
  readonly overrides: readonly string[];
  readonly page: number;
  /** What else it takes to go on exactly where the form left off. Store it as it is. */
  readonly details?: unknown;
}

/** The draft that `persist` found in its storage. */
export interface SavedDraft {
  readonly available: Signal<boolean>;
  restore(): void;
  discard(): void;
}

/** A live form. `V` is its draft, `Output` what a submit hands over, and `Changes` what differs from the baseline. */
export interface Form<V = Values, Output = V, Changes = Values> {
  /** The draft: all fields, hidden ones too. */
  readonly value: Signal<V>;
  /** The draft less what is excluded. */
  readonly activeValue: Signal<DeepPartial<V>>;
  readonly changes: Signal<Changes>;
  /** Whether `changes` holds anything. */
  readonly changed: Signal<boolean>;
  /** In field order. */
  readonly conflicts: Signal<readonly Conflict[]>;
  readonly saveState: Signal<SaveState>;
  readonly valid: Signal<boolean>;
  readonly invalid: Signal<boolean>;
  readonly pending: Signal<boolean>;
  readonly dirty: Signal<boolean>;
  readonly touched: Signal<boolean>;
  readonly submitting: Signal<boolean>;
  /** Of all fields, in field order. */
  readonly errors: Signal<readonly FieldError[]>;
  readonly warnings: Signal<readonly FieldError[]>;
  readonly wizard: Wizard;
  readonly savedDraft: SavedDraft;

  /** The field at the path `''`, whose `children` are the config's `fields`. */
  readonly root: GroupField;
  /** The running config. */
  readonly config: Signal<FormConfig>;
  readonly options: Signal<FormOptions>;
  readonly locale: Signal<string>;
  readonly dir: Signal<'ltr' | 'rtl'>;
  /** The running config's warnings, or the errors of a new config that was refused. */
  readonly diagnostics: Signal<readonly Diagnostic[]>;
  /** The latest field to be focused. Each request is a new object. */
  readonly focusRequest: Signal<{ readonly field: Field } | undefined>;
  /** The latest text for a screen reader. Each announcement is a new object. */
  readonly announcement: Signal<{ readonly text: string } | undefined>;

  /** Throws on a path that names nothing. */
  field<P extends PathOf<V>, Written extends string = never>(path: CheckedPath<V, P, Written>): FieldAt<V, P>;
  /** Replaces the whole value and starts a new baseline. */
  load(value: DeepPartial<V>): void;
  /** Takes in a newer version of the stored record. Untouched fields follow it, and the user's edits stay. */
  rebase(record: DeepPartial<V>): readonly Conflict[];
  patch(value: DeepPartial<V>): void;
  reset(): void;
  clear(): void;
  submit(action?: SubmitAction<Output, Changes>, options?: SubmitOptions): Promise<SubmitResult<Output>>;
  /** Makes a saved record the baseline, by default the draft. Fields that the user has changed since keep their values. */
  markSaved(value?: DeepPartial<V>): void;
  /** Disables or enables the whole form. */
  setDisabled(disabled: boolean): void;
  /** Marks every field touched. */
  markAllTouched(): void;
  /** Resolves when no work is pending. */
  settled(): Promise<void>;
  explain(path: PathOf<V>): Explanation;
  snapshot(): Snapshot;
  /** Listens to one type of event, or with `'*'` to all. Returns a function that stops listening. */
  on(type: string, listener: (event: FormEvent) => void): () => void;
  /** A text of the message catalogue in the form's locale, such as `ui.add`. Reactive. */
  translate(key: string, params?: Readonly<Record<string, unknown>>): string;
  announce(text: string): void;
  destroy(): void;
}

/** What `createForm` takes besides the config. */
export interface CreateFormOptions<V = Values, Output = V, Changes = Values> {
  readonly value?: DeepPartial<V>;
  readonly action?: SubmitAction<Output, Changes>;
  /** An object of values or signals, or a signal of one. */
  readonly externalData?: Readonly<Values> | Signal<Readonly<Values> | undefined>;
  readonly locale?: string | Signal<string | undefined>;
  readonly customFnConfig?: CustomFnConfig<V>;
  readonly options?: FormOptions | Signal<FormOptions | undefined>;
  readonly fieldKinds?: FieldKinds;
  /** Catalogues over the application's and ours. Later ones win. */
  readonly messages?: readonly Catalogue[];
  readonly snapshot?: Snapshot;
  readonly injector?: Injector;
}

/** A config, or a signal of one that may change at any time. */
export type ConfigSource<C extends FormConfig = FormConfig> = C | Signal<C>;
