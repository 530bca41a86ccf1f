import { untracked } from '@angular/core';
import { NONE } from '../../data/values';
import type { TypeDefinition } from '../../kernel/compile/compile-feature';
import { emptyRule, siteOf } from '../../kernel/compile/rules';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ButtonBehaviour } from '../buttons/button-node';
import { fieldAt } from '../rules/lookup';
import type { ArrayNode } from './array-node';
import { linkButton } from './compile';
import type { RowButtonPlan } from './keys';

function arrayOf(button: FieldNode): ArrayNode | undefined {
  const { plan } = button;
  const path = plan.rowButton?.array ?? NONE;
  const array = path.length ? fieldAt(button, emptyRule(siteOf(plan), plan.place), path) : button.row()?.parent;
  return array?.role === 'array' ? (array as ArrayNode) : undefined;
}

function pressArrayButton(button: FieldNode): void {
  const array = arrayOf(button);
  if (!array) return;
  const { verb, template, index: wanted } = button.plan.rowButton as RowButtonPlan;
  const count = array.childFields().length;
  if (verb === 'add' || verb === 'prepend' || verb === 'insert') {
    const index =
      verb === 'prepend' ? 0 : Math.max(0, Math.min((verb === 'insert' ? wanted : undefined) ?? count, count));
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
    (sibling) => sibling.plan.rowButton?.verb === 'add' && arrayOf(sibling) === array,
  );
  (rows[index] ?? rows.at(-1) ?? addButton ?? array).focus();
}

const ROW_BUTTON: ButtonBehaviour = {
  disabled(button) {
    const array = arrayOf(button);
    return !!array && (array.locked() || (button.purpose === 'add' && !!array.plan.traits.isFull?.(array)));
  },
  // The add button that an array brings along comes and goes with that array.
  hidden: (button) =>
    button.implied &&
    button.purpose === 'add' &&
    !!button.scope?.member(button.plan.rowButton?.array[0] ?? '')?.isHidden(),
  press: (button) => untracked(() => pressArrayButton(button)),
};

/** The types of the buttons that add and remove rows, each in ng-forge's two spellings. */
export function rowButtonTypes(): Record<string, TypeDefinition> {
  const types: Record<string, TypeDefinition> = {};
  for (const verb of ['add', 'prepend', 'insert', 'remove', 'pop', 'shift'] as const) {
    types[`${verb}-array-item`] = types[`${verb}ArrayItem`] = {
      role: 'button',
      drawnAs: 'button',
      compile(compilation, plan) {
        const button = (plan.rowButton = { verb, index: plan.config.index, array: NONE, template: undefined });
        plan.button = { purpose: /remove|pop|shift/.test(verb) ? 'remove' : 'add', behaviour: ROW_BUTTON };
        compilation.later.push(() => linkButton(compilation, plan, button));
      },
    };
  }
  return types;
}
