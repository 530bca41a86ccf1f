import { untracked, type Signal } from '@angular/core';
import type { Field } from '../../config/field';
import type { TypeDefinition } from '../../kernel/compile/compile-feature';
import { FieldNode } from '../../kernel/tree/field-node';
import { BLOCKING } from '../../kernel/tree/status';

/** What one sort of button does. */
export interface ButtonBehaviour {
  /** What disables it besides its own rules. */
  disabled?(button: FieldNode): boolean;
  /** What hides it besides its own rules. */
  hidden?(button: FieldNode): boolean;
  /** It is `busy` until what this returns has settled. */
  readonly staysBusy?: boolean;
  press(button: FieldNode, event: unknown): unknown;
}

interface ButtonPlan {
  readonly purpose: NonNullable<Field['purpose']>;
  /** @internal */
  readonly behaviour: ButtonBehaviour;
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    button?: ButtonPlan;
  }
}

declare module '../../kernel/tree/field-state' {
  interface Notes {
    readonly busy?: boolean;
  }
}

export class ButtonNode extends FieldNode {
  private get button(): ButtonPlan {
    return this.planNow().button as ButtonPlan;
  }

  override get purpose(): ButtonPlan['purpose'] {
    return this.button.purpose;
  }

  override labelNow(): string {
    const { purpose } = this;
    return this.settings().label === undefined && purpose !== 'action'
      ? this.tree.translate(`ui.${purpose}`)
      : super.labelNow();
  }

  override get hidden(): Signal<boolean> {
    return this.memo('buttonHidden', () => super.hidden() || !!this.button.behaviour.hidden?.(this));
  }

  override get disabled(): Signal<boolean> {
    return this.memo('buttonDisabled', () => this.is('disabled') || !!this.button.behaviour.disabled?.(this));
  }

  override get busy(): Signal<boolean> {
    return this.memo('busy', () => !!this.notes.get().busy || (this.type === 'submit' && this.form.submitting()));
  }

  override async press(event?: unknown): Promise<void> {
    if (!this.alive || untracked(() => this.disabled() || this.hidden() || this.notes.peek().busy)) return;
    const { behaviour } = this.plan.button as ButtonPlan;
    this.emit('click', event);
    if (behaviour.staysBusy) this.note({ busy: true });
    try {
      await behaviour.press(this, event);
    } finally {
      this.note({ busy: false });
    }
  }
}

/** The type of a button that needs nothing compiled but what it does. */
export function buttonType(purpose: ButtonPlan['purpose'], behaviour: ButtonBehaviour): TypeDefinition {
  return {
    role: 'button',
    drawnAs: purpose === 'submit' ? purpose : 'button',
    compile: (_compilation, plan) => (plan.button = { purpose, behaviour }),
  };
}

/** Whether the options disable a button that leads through the gate. One with a `disabled` rule of its own goes by that alone. */
export function isHeldBack(
  button: FieldNode,
  whileSubmitting: boolean | undefined,
  invalidScope: FieldNode | false | undefined,
): boolean {
  if (button.plan.disabled.length) return false;
  return (
    (!!whileSubmitting && button.form.submitting()) || (!!invalidScope && (invalidScope.status() & BLOCKING) !== 0)
  );
}
