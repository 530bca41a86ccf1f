import type { Signal } from '@angular/core';
import type { Values } from './context';
import type { LiveConfig, RowConfig } from './field-config';
import type { Form, SubmitAction, SubmitOptions, SubmitResult } from './form';
import type { ActionRef, Validator, Validators } from './rules';
import type { ErrorInput, Severity, Text } from './text';

/** Something wrong with a field's value. */
export interface FieldError {
  readonly kind: string;
  readonly path: string;
  readonly message: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly severity: Severity;
}

/** A choice, with its texts in the form's locale. */
export interface Option {
  readonly value: unknown;
  readonly label: string;
  readonly description?: string;
  readonly group?: string;
  readonly icon?: string;
  readonly color?: string;
  readonly disabled?: boolean;
  readonly image?: string;
  /** Not yet sanitized. */
  readonly labelHtml?: string;
  readonly exclusive?: boolean;
  /** What the option was made from: a source's item, or the entry of `options`. */
  readonly item: unknown;
}

/** What a control needs in order to draw a list of choices. */
export interface Choices {
  /** `idle`: the source waits for its params, or for enough search text. */
  readonly status: Signal<'idle' | 'loading' | 'ready' | 'failed'>;
  /** The options of the current value, with their labels, also those on no loaded page. */
  readonly chosen: Signal<readonly Option[]>;
  /** Those of `chosen` that are known to be on offer no longer, such as a retired choice in a stored record. */
  readonly retired: Signal<readonly Option[]>;
  readonly searchText: Signal<string>;
  readonly hasMore: Signal<boolean>;
  /** Narrows `options`: by the source if it has `search`, else here, ignoring case and accents. */
  search(text: string): void;
  /**
   * Gives `found` the options among which a typed name would be, as soon as the source has answered for it. Until then the
   * field is pending. If a load or a later choice comes first, `found` gets nothing.
   */
  lookUp(name: string, found: (options?: readonly Option[]) => void): void;
  loadMore(): void;
  /** Puts a new multiple choice in order. What stays keeps its order, and what comes back takes its place in the baseline. */
  arrange(values: readonly unknown[]): unknown[];
  /** Whether two values are the same choice. */
  same(a: unknown, b: unknown): boolean;
}

/** A file on its way to the server. It leaves the list when it has arrived and is part of the value. */
export interface Upload {
  readonly file: File;
  readonly status: Signal<'checking' | 'uploading' | 'done' | 'failed' | 'rejected' | 'cancelled'>;
  /** From 0 to 1. */
  readonly progress: Signal<number>;
  /** Why the file was rejected or failed. */
  readonly errors: Signal<readonly FieldError[]>;
  /** Stops the upload and takes it off the list. */
  cancel(): void;
  retry(): void;
}

/** The live state of one entry of a config: a value, a container, a text or a button. */
export interface Field<T = unknown> {
  readonly form: Form;
  /** The container that it is drawn in, which may be a layout. */
  readonly parent: Field | undefined;
  /** `layout`: a row, container, section, page or variant. `display`: anything else that has no value. */
  readonly role: 'value' | 'group' | 'array' | 'layout' | 'button' | 'display';
  /**
   * The field type that draws it. An `input` of type number is `number`, and every kind of button but `submit` is
   * `button`. The form itself, a row of an array and a case of a variant are `container`.
   */
  readonly type: string;
  readonly key: string;
  /** Of a button: what a press is for. `action` is one that runs the application's own. */
  readonly purpose: 'submit' | 'next' | 'previous' | 'add' | 'remove' | 'action' | undefined;
  /** The config has no entry for it: an array's own buttons, and the container of a row or of a case. */
  readonly implied: boolean;
  /** Unique in the page, and the same for the field's whole life. It is the id of the control. */
  readonly id: string;
  /** Dotted, with row indexes, and with a key that has a dot in quotes: `meta["log.level"]`. A layout or a button has its key under the nearest group or row. */
  readonly path: Signal<string>;
  /** The config's entry, with `targetProperty` derivations applied, and what it refers to by `use` put in. */
  readonly config: Signal<LiveConfig>;
  /** `props` over `defaultProps`, with derivations applied and `hint`, `prefix`, `suffix` and `title` as strings. */
  readonly props: Signal<Readonly<Record<string, unknown>>>;
  /** What to draw inside it, hidden ones too. For an array, its rows. */
  readonly children: Signal<readonly Field[]>;

  readonly value: Signal<T>;
  /** What the control shows: an edit that `updateOn` holds back, else the value. */
  readonly shownValue: Signal<T>;
  /** Whether the value can be relied on. Else it is an old one: an answer or a file is on its way, or has failed. */
  readonly valueStatus: Signal<'ready' | 'pending' | 'failed'>;
  /** What a text box shows: the text as typed, else the value in the form's locale. */
  readonly text: Signal<string>;
  readonly label: Signal<string>;
  readonly placeholder: Signal<string>;
  /** Empty while there is no mask. */
  readonly mask: Signal<string>;
  readonly options: Signal<readonly Option[]>;
  /** The chosen option's whole item, or a list of them for a multiple choice. */
  readonly selected: Signal<unknown>;
  readonly choices: Choices;
  /** Whether it takes several choices, or several files. */
  readonly multiple: Signal<boolean>;
  readonly uploads: Signal<readonly Upload[]>;

  readonly hidden: Signal<boolean>;
  readonly disabled: Signal<boolean>;
  readonly readonly: Signal<boolean>;
  readonly required: Signal<boolean>;
  /** These five cover everything inside a container too. */
  readonly valid: Signal<boolean>;
  readonly invalid: Signal<boolean>;
  readonly pending: Signal<boolean>;
  readonly dirty: Signal<boolean>;
  readonly touched: Signal<boolean>;
  /** Whether the value differs from the baseline. */
  readonly changed: Signal<boolean>;
  /** Whether a button's action, or the submit that it started, is running. */
  readonly busy: Signal<boolean>;
  /** Whether a section, or a container of your own, is open. Of a tab, whether it is the selected one. */
  readonly expanded: Signal<boolean>;

  /** Its own errors, without those of the fields inside it. */
  readonly errors: Signal<readonly FieldError[]>;
  readonly warnings: Signal<readonly FieldError[]>;
  /** The errors, then the warnings, that `showErrors` and `errorDisplay` let a person see now. */
  readonly shownErrors: Signal<readonly FieldError[]>;
  /** `shownErrors` of this field and of all inside it, in field order and without warnings. */
  readonly allShownErrors: Signal<readonly FieldError[]>;

  /** A user's change. It is ignored while the field is disabled or read-only. */
  edit(value: T): void;
  /** A user's typed text, read as the field's kind in the form's locale. */
  editText(text: string): void;
  /** A program's change. It does not make the field dirty. */
  patch(value: T extends readonly unknown[] | Date ? T : T extends object ? Partial<T> : T): void;
  /** Returns the field to its baseline. */
  reset(): void;
  /** The user left the field: it is touched, and an edit held for `blur` is committed. */
  blur(): void;
  /** Opens the page, the tabs and the other containers around the field, and asks whatever draws it to focus it. */
  focus(): void;
  /** Presses a button. */
  press(event?: unknown): Promise<void>;
  /** Opens or closes a section or a container of your own, or selects a tab. */
  expand(open: boolean): void;
  /** Adds picked or dropped files to a file field, and sends them if it has `upload`. */
  addFiles(files: readonly File[]): void;
  /** Reports an event of the control, such as `focus`, `toggle` or a DOM event, to `form.on` and the field's `on`. */
  emit(type: string, event?: unknown): void;
  /** Runs an action with this field as its context. A failure is reported, not thrown. */
  run(action: ActionRef, event?: unknown): Promise<void>;
  /** A text in the form's locale, with its `{{ expressions }}` filled in, and with `html` escaped. Reactive. */
  resolveText(text: Text | undefined, options?: { readonly html?: boolean }): string;
  /** The current limit of a built-in rule that applies and blocks, such as `maxLength` or `minDate`. Reactive. */
  limit(rule: string): unknown;

  /** Asks again whatever failed. */
  retry(): void;
  /** Ends its conflict, if it has one, with this user's value or with the stored one. */
  resolve(side: 'mine' | 'theirs'): void;
  /** Ends a user's override of a derived value. */
  followDerivation(): void;
  /** Errors that last until the next edit. Takes a list, or a map as Reactive Forms has it. */
  setErrors(errors: readonly ErrorInput[] | Readonly<Record<string, unknown>> | null): void;
  hasValidator(kind: string): boolean;
  addValidators(validators: Validator | Validators): void;
  /** Takes error kinds, or the functions that were added. */
  removeValidators(kind: Validator | readonly Validator[]): void;
  setValidators(validators: Validator | Validators | null): void;
}

/** A field that holds an object. */
export interface GroupField<T = Values> extends Field<T> {
  /** Passes this group alone through the submit gate. */
  submit(action?: SubmitAction<T>, options?: SubmitOptions): Promise<SubmitResult<T>>;
}

/** A field that holds a list. Each method is a user's edit. */
export interface ArrayField<Row = unknown, T = Row[]> extends Field<T> {
  /** A row keeps its identity when others come, go or move. */
  readonly rows: Signal<readonly Field<Row>[]>;
  add(value?: Row extends object ? Partial<Row> : Row, index?: number, template?: RowConfig): void;
  remove(index: number): void;
  move(from: number, to: number): void;
  duplicate(index: number): void;
}
