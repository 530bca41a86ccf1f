import { untracked } from '@angular/core';
import { isArrayVerb } from '../../compile/buttons';
import { emptyRule, siteOf } from '../../compile/rules';
import type { ButtonPlan } from '../../compile/plan';
import type { ActionRef } from '../../config/rules';
import { NONE, toList } from '../../data/values';
import { firstValue, isPromise, isSubscribable } from '../../tasks/eventual';
import { fieldAt } from '../rules/field-lookup';
import type { ArrayNode } from './array-node';
import type { FieldNode } from './field-node';
import { BLOCKING } from './status';

function arrayOf(button: FieldNode): ArrayNode | undefined {
  const { plan } = button;
  const path = plan.button?.array ?? NONE;
  const array = path.length ? fieldAt(button, emptyRule(siteOf(plan), plan.place), path) : button.row()?.parent;
  return array?.role === 'array' ? (array as ArrayNode) : undefined;
}

export function buttonLabel(button: FieldNode): string {
  const { verb } = button.plan.button as ButtonPlan;
  if (verb === 'custom') return '';
  const key = !isArrayVerb(verb) ? verb : /remove|pop|shift/.test(verb) ? 'remove' : 'add';
  return button.form.translate(`ui.${key}`);
}

/** What disables a button besides its own rules. A button with a `disabled` rule of its own goes by that alone. */
export function buttonDisabled(button: FieldNode): boolean {
  const { form, plan } = button;
  const { verb } = plan.button as ButtonPlan;
  if (isArrayVerb(verb)) return arrayOf(button)?.locked() ?? false;
  if (plan.disabled.length || (verb !== 'submit' && verb !== 'next')) return false;
  const { submitButton, nextButton } = form.options();
  const [whenInvalid, scope] =
    verb === 'submit'
      ? [submitButton?.disableWhenInvalid, form.root]
      : [nextButton?.disableWhenPageInvalid, form.wizard.page()];
  return (
    (!!(verb === 'submit' ? submitButton : nextButton)?.disableWhileSubmitting && form.submitting()) ||
    (!!whenInvalid && !!scope && (scope.status() & BLOCKING) !== 0)
  );
}

/** Runs actions in order. While they are synchronous, so is this. */
export async function runAction(field: FieldNode, action: ActionRef, event: unknown): Promise<void> {
  const { form } = field;
  try {
    for (const entry of toList(action)) {
      const ref = typeof entry === 'string' ? ({ table: 'actions', name: entry } as const) : { inline: entry };
      // An unknown action has had its warning when the config was compiled.
      const result = untracked(() => form.functions.find(ref)?.({ form, field, value: field.draft(), event }));
      if (isPromise(result) || isSubscribable(result)) await firstValue(result, form.lifetime, true);
    }
  } catch (error) {
    if (!form.destroyed) form.report(new Error(`${field.plan.place}: an action failed.`, { cause: error }));
  }
}

export async function press(button: FieldNode, event: unknown): Promise<void> {
  const { form, plan } = button;
  if (!plan.button) throw new Error(`"${button.path()}" is not a button.`);
  if (!button.alive || untracked(() => button.disabled() || button.hidden() || button.notes.peek().busy)) return;
  const { verb } = plan.button;
  const { action, validate } = plan.config;
  button.emit('click', event);
  if (isArrayVerb(verb)) return untracked(() => pressArrayButton(button));
  if (verb === 'submit') return void (await form.submit());
  if (verb === 'previous') return void (await form.wizard.previous());

  button.note({ busy: true });
  try {
    if (verb === 'next') return void (await form.wizard.next());
    if (validate && (await form.gate.pass(button.scope as FieldNode, () => true)) !== true) return;
    untracked(() => dispatch(button));
    if (action) await runAction(button, action, event);
  } finally {
    button.note({ busy: false });
  }
}

/** Makes an instance of a button's `event` class, with ng-forge's tokens filled in. */
function dispatch(button: FieldNode): void {
  const { event: EventClass, eventArgs, template } = button.plan.config;
  if (typeof EventClass !== 'function') return;
  const row = button.row();
  const tokens = new Map<unknown, () => unknown>([
    ['$key', () => button.key],
    ['$index', () => row?.index()],
    ['$arrayKey', () => row?.parent?.key],
    ['$template', () => template],
    ['formValue', () => button.form.value()],
  ]);
  const args = toList(eventArgs).map((arg) => (tokens.has(arg) ? tokens.get(arg)?.() : arg));
  const instance = new EventClass(...(args as never[]));
  if (button.form.options().emitFormValueOnEvents) Object.assign(instance, { formValue: button.form.value() });
  button.emit('dispatch', instance);
}

function pressArrayButton(button: FieldNode): void {
  const array = arrayOf(button);
  if (!array) return;
  const { verb, template } = button.plan.button as ButtonPlan;
  const count = array.childFields().length;
  if (verb === 'add' || verb === 'prepend' || verb === 'insert') {
    const index =
      verb === 'prepend'
        ? 0
        : Math.max(0, Math.min((verb === 'insert' ? button.plan.config.index : undefined) ?? count, count));
    if (!array.plan.array?.templates.length) return;
    array.insert(undefined, index, template === undefined ? undefined : array.plan.array.templates[template]);
    return array.childFields()[index]?.focus();
  }
  let ownRow: FieldNode | undefined = button;
  while (ownRow && ownRow.parent !== array) ownRow = ownRow.parent;
  const index = verb === 'shift' ? 0 : ((verb === 'remove' ? ownRow?.index() : undefined) ?? count - 1);
  if (!count) return;
  array.remove(index);
  // A button outside the rows is still there, and keeps the focus.
  if (ownRow?.alive !== false) return;
  const rows = array.childFields();
  const addButton = array.parent?.inside.find(
    (sibling) => sibling.plan.button?.verb === 'add' && arrayOf(sibling) === array,
  );
  (rows[index] ?? rows.at(-1) ?? addButton ?? array).focus();
}
