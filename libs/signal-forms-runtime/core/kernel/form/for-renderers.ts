import type { Field } from '../../config/field';
import type { Form, SubmitAction } from '../../config/form';
import type { FieldNode } from '../tree/field-node';
import { flagNames } from '../tree/status';
import type { Tree } from '../tree/tree';
import { findField } from './find-field';
import type { LiveForm } from './live-form';
import { Submission } from './submission';

// What the component that draws a form needs besides the public API.

const treeOf = (form: Form): Tree => (form as LiveForm).tree;

/** Any field by its path, or `undefined`. */
export const fieldOf = (form: Form, path: string): Field | undefined => findField(treeOf(form), path);

/** Has a form take in the signals that have changed, such as its config, now and not in a microtask. */
export const catchUp = (form: Form): void => treeOf(form).transactions.flush();

/** The flags of a field that hold, with a space before each. Reactive. */
export const stateNames = (field: Field): string => flagNames(field as FieldNode);

/** What a field's box would show for a value. */
export const textFor = (field: Field, value: unknown): string =>
  (field as FieldNode).plan.kind?.format?.(value, field.form.locale()) ?? '';

/** Lets the component that draws a form supply its action. The result undoes that. */
export function lendAction(form: Form, action: () => SubmitAction | undefined): () => void {
  const submission = treeOf(form).part(Submission);
  submission.lent = action;
  return () => {
    if (submission.lent === action) submission.lent = undefined;
  };
}

/** Gives a form the record that it is bound to: another one is a load, and the same one again a rebase. */
export const bindRecord = (form: Form, record: unknown): void => treeOf(form).use('rebase')(treeOf(form), record, true);
