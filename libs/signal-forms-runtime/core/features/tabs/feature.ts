import type { Signal } from '@angular/core';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { wording } from '../../data/wording';
import { compileChildren, definitionOf } from '../../kernel/compile/fields';
import { offer, type Feature } from '../../kernel/tree/feature';
import { FieldNode } from '../../kernel/tree/field-node';
import { TABS_OUTLINE } from './outline';

declare module '../../kernel/tree/field-state' {
  interface Notes {
    /** Of `tabs`: the one that was last selected. */
    readonly tab?: FieldNode;
  }
}

/** A hidden tab gives way to the next, or else to the one before. */
function selectedOf(tabs: FieldNode): FieldNode | undefined {
  return tabs.memo('selectedTab', () => {
    const all = tabs.childFields();
    const { tab } = tabs.notes.get();
    const from = Math.max(0, tab ? all.indexOf(tab) : all.findIndex(({ plan }) => plan.config.props?.['expanded']));
    const isShown = (each: FieldNode): boolean => !each.isHidden();
    return all.slice(from).find(isShown) ?? all.findLast(isShown);
  })();
}

class TabNode extends FieldNode {
  override get expanded(): Signal<boolean> {
    return this.memo('expanded', () => selectedOf(this.parent as FieldNode) === this);
  }

  /** A tab is closed by selecting another. */
  override expand(open: boolean): void {
    this.tree.write('outside', () => {
      if (!open || this.isHidden()) return;
      if (!this.expanded()) this.tree.events.emit('toggle', this, { value: true, byUser: true });
      this.parent?.note({ tab: this });
    });
  }

  override focus(): void {
    this.expand(true);
    super.focus();
  }
}

export const TABS: Feature = {
  outline: TABS_OUTLINE,
  types: {
    tabs: {
      role: 'layout',
      yields: true,
      compile(compilation, plan) {
        compileChildren(compilation, plan, plan.config.fields, `${plan.place}.fields`);
        for (const { traits, place } of plan.children)
          if (traits.node !== TabNode)
            compilation.report(
              'shape',
              place,
              wording`"tabs" holds only fields of the type "tab". Put this one in a tab.`,
            );
      },
    },
    tab: {
      role: 'layout',
      yields: true,
      compile(compilation, plan) {
        if (definitionOf(compilation, plan.parent?.type ?? '') !== TABS.types?.['tabs'])
          compilation.report('shape', plan.place, wording`a tab belongs in the fields of a "tabs".`);
        plan.traits = { node: TabNode };
        compileChildren(compilation, plan, plan.config.fields, `${plan.place}.fields`);
      },
    },
  },
};

/** The types `tabs` and `tab`. */
export const withTabs = (): SignalFormsFeature => offer(TABS);
