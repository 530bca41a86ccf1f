import { untracked } from '@angular/core';
import type { FieldConfig } from '../../config/field-config';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { own, toList } from '../../data/values';
import { passGate } from '../../kernel/form/gate';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { ACTIONS, runAction } from '../actions/feature';
import { ButtonNode, buttonType, isHeldBack, type ButtonBehaviour } from './button-node';
import { BUTTONS_MESSAGES } from './messages';
import { BUTTONS_OUTLINE } from './outline';

declare module '../../config/field-config' {
  interface FieldConfig {
    /** The button passes the submit gate before its action runs. */
    readonly validate?: boolean;
    readonly event?: new (...args: never[]) => object;
    readonly eventArgs?: readonly unknown[];
  }
}

declare module '../../config/form-config' {
  interface FormOptions {
    readonly submitButton?: { readonly disableWhenInvalid?: boolean; readonly disableWhileSubmitting?: boolean };
    readonly emitFormValueOnEvents?: boolean;
  }
}

const SUBMIT: ButtonBehaviour = {
  disabled(button) {
    const { disableWhileSubmitting, disableWhenInvalid } = button.tree.options().submitButton ?? {};
    return isHeldBack(button, disableWhileSubmitting, disableWhenInvalid && button.tree.root);
  },
  press: (button) => button.form.submit(),
};

/** A button that does what its entry in the config says. */
function ownBehaviour(config: FieldConfig): ButtonBehaviour {
  const { action, validate } = config;
  return {
    staysBusy: true,
    async press(button, event) {
      if (validate && (await passGate(button.scope as FieldNode, () => true)) !== true) return;
      untracked(() => dispatch(button, config));
      if (action) await runAction(button, action, event);
    },
  };
}

/** Makes an instance of a button's `event` class, with ng-forge's tokens filled in. */
function dispatch(button: FieldNode, config: FieldConfig): void {
  const { event: EventClass, eventArgs } = config;
  if (typeof EventClass !== 'function') return;
  const row = button.row();
  const tokens = new Map<unknown, () => unknown>([
    ['$key', () => button.key],
    ['$index', () => row?.index()],
    ['$arrayKey', () => row?.parent?.key],
    ['$template', () => own(config, 'template')],
    ['formValue', () => button.form.value()],
  ]);
  const args = toList(eventArgs).map((arg) => (tokens.has(arg) ? tokens.get(arg)?.() : arg));
  const instance = new EventClass(...(args as never[]));
  if (button.tree.options().emitFormValueOnEvents) Object.assign(instance, { formValue: button.form.value() });
  button.emit('dispatch', instance);
}

export const BUTTONS: Feature = {
  outline: BUTTONS_OUTLINE,
  brings: [ACTIONS],
  types: {
    submit: /* @__PURE__ */ buttonType('submit', SUBMIT),
    button: {
      role: 'button',
      compile: (_compilation, plan) => (plan.button = { purpose: 'action', behaviour: ownBehaviour(plan.config) }),
    },
  },
  nodes: { button: ButtonNode },
  messages: BUTTONS_MESSAGES,
};

/** The types `submit` and `button`. */
export const withButtons = (): SignalFormsFeature => offer(BUTTONS);
