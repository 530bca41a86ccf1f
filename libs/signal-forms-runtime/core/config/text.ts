import type { Signal } from '@angular/core';
import type { Subscribable } from '../data/eventual';

/** Text for people: a string that may hold `{{ expression }}`, strings by language, a signal or an Observable. */
export type Text = string | { readonly [language: string]: string } | Signal<string> | Subscribable<string>;

/** What is wrong with a value, before it has a message. Other keys are the message's params. */
export interface ErrorInput {
  readonly kind: string;
  readonly message?: string;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly severity?: Severity;
}

/** An error blocks a submit. A warning is shown and blocks nothing. */
export type Severity = 'error' | 'warning';

/** A message: text with `{{param}}` holes, or a function of the error's kind and params. */
export type Message = Text | ((error: { readonly kind: string } & Readonly<Record<string, unknown>>) => Text);

/** Messages by error kind. The key `default` catches the rest. */
export type Messages = Readonly<Record<string, Message>>;
