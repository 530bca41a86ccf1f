import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { wording } from '../../data/wording';
import { compileChildren } from '../../kernel/compile/fields';
import { currentPage } from '../../kernel/form/find-field';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { Tree } from '../../kernel/tree/tree';
import { buttonType, isHeldBack, type ButtonBehaviour } from '../buttons/button-node';
import { BUTTONS } from '../buttons/feature';
import { PAGES_MESSAGES } from './messages';
import { PAGES_OUTLINE } from './outline';
import { Pager } from './pager';

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    /** Goes to a page, and tells nobody. */
    openPage(tree: Tree, index: number): void;
  }
}

const NEXT: ButtonBehaviour = {
  staysBusy: true,
  disabled(button) {
    const { disableWhileSubmitting, disableWhenPageInvalid } = button.tree.options().nextButton ?? {};
    return isHeldBack(button, disableWhileSubmitting, disableWhenPageInvalid && currentPage(button.tree));
  },
  press: (button) => button.form.wizard.next(),
};

export const PAGES: Feature = {
  outline: PAGES_OUTLINE,
  brings: [BUTTONS],
  types: {
    page: {
      role: 'layout',
      compile(compilation, plan) {
        if (plan.parent?.parent)
          compilation.report('shape', plan.place, wording`a page belongs at the top of the form.`);
        compileChildren(compilation, plan, plan.config.fields, `${plan.place}.fields`);
      },
    },
    next: /* @__PURE__ */ buttonType('next', NEXT),
    previous: /* @__PURE__ */ buttonType('previous', { press: (button) => button.form.wizard.previous() }),
  },
  services: { wizard: (tree) => tree.part(Pager), openPage: (tree, index) => tree.part(Pager).open(index) },
  part: Pager,
  messages: PAGES_MESSAGES,
};

/** Wizards: the types `page`, `next` and `previous`. */
export const withPages = (): SignalFormsFeature => offer(PAGES);
