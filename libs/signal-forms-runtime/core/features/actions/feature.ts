import { untracked } from '@angular/core';
import type { ActionRef } from '../../config/rules';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { firstValue, isPromise, isSubscribable } from '../../data/eventual';
import { NONE, toList } from '../../data/values';
import type { Compilation } from '../../kernel/compile/compilation';
import { functionRef } from '../../kernel/compile/function-ref';
import type { Rule } from '../../kernel/compile/plan';
import { holds } from '../../kernel/tree/evaluate';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { keep, type Starting } from '../../kernel/tree/ports';
import type {} from '../conditions/logic';
import { ACTIONS_OUTLINE } from './outline';

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly on?: Readonly<Record<string, ActionRef>>;
    readonly action?: ActionRef;
  }
}

declare module '../../kernel/compile/plan' {
  interface FieldPlan {
    /** Each runs when its condition turns true. */
    actions?: readonly { readonly condition: Rule; readonly action: ActionRef }[];
  }
}

function checkAction(compilation: Compilation, action: ActionRef | undefined, place: string): void {
  for (const entry of toList(action)) {
    if (typeof entry !== 'function') functionRef(compilation, 'actions', undefined, entry, place);
  }
}

/** Runs actions in order. While they are synchronous, so is this. */
export async function runAction(field: FieldNode, action: ActionRef, event: unknown): Promise<void> {
  const { tree } = field;
  try {
    for (const entry of toList(action)) {
      const ref = typeof entry === 'string' ? ({ table: 'actions', name: entry } as const) : { inline: entry };
      // An unknown action has had its warning when the config was compiled.
      const result = untracked(() =>
        tree.functions.find(ref)?.({ form: field.form, field, value: field.draft(), event }),
      );
      if (isPromise(result) || isSubscribable(result)) await firstValue(result, tree.lifetime, true);
    }
  } catch (error) {
    if (!tree.destroyed) tree.report(new Error(`${field.plan.place}: an action failed.`, { cause: error }));
  }
}

function followConditions(field: FieldNode, live: Starting): void {
  const { tree, plan } = field;
  for (const { condition, action } of (!tree.environment.passive && plan.actions) || NONE) {
    let was = true;
    let now = true;
    const fire = (): void => {
      // A load is not something that a person did, and an action that answered it could wipe the record.
      if (now && !was && tree.transactions.stamp.cause !== 'load')
        tree.transactions.after(() => void field.run(action));
      was = now;
    };
    keep(
      live,
      tree.transactions.react(tree.plan.lastRank, () => (now = holds(field, condition)), fire),
    );
  }
}

export const ACTIONS: Feature = {
  outline: ACTIONS_OUTLINE,
  keys: {
    action: (compilation, _plan, action: ActionRef, place) => checkAction(compilation, action, place),
    on(compilation, plan, on: Readonly<Record<string, ActionRef>>, place) {
      plan.on = compilation.record(on, place);
      for (const [event, action] of Object.entries(plan.on)) checkAction(compilation, action, `${place}.${event}`);
    },
  },
  services: {
    checkAction,
    runAction,
    actionLogic(compilation, owner, condition, action, place) {
      checkAction(compilation, action ?? '', `${place}.action`);
      owner.actions = [...(owner.actions ?? NONE), { condition, action }];
      owner.hasWork = true;
    },
  },
  startField: followConditions,
};

/** Actions that events, conditions and addons set off. */
export const withActions = (): SignalFormsFeature => offer(ACTIONS);
