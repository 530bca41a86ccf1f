import type { Logic } from '../../config/rules';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { toList } from '../../data/values';
import { currentPage } from '../../kernel/form/find-field';
import { Submission } from '../../kernel/form/submission';
import { compute, holds } from '../../kernel/tree/evaluate';
import { offer, type Feature } from '../../kernel/tree/feature';
import { currentTrace } from '../../kernel/tree/reading';
import { BLOCKING } from '../../kernel/tree/status';
import { RULES } from '../rules/feature';
import { readPath } from '../rules/read-path';
import { conditionFormula } from './conditions';
import { compileLogic } from './logic';
import { CONDITIONS_OUTLINE } from './outline';

export const CONDITIONS: Feature = {
  outline: CONDITIONS_OUTLINE,
  brings: [RULES],
  keys: {
    logic(compilation, plan, logic: readonly Logic[], place) {
      compileLogic(compilation, plan, logic, place);
      if (toList(logic).some((entry) => entry?.type === 'required')) plan.decidesRequired = true;
    },
  },
  services: { condition: conditionFormula },
  formulas: {
    compare: (field, rule, { test, path }) => test(readPath(field, rule, path)),
    and: (field, rule, { parts }, locals) =>
      parts.length > 0 && parts.every((part) => compute(field, rule, part, locals)),
    or: (field, rule, { parts }, locals) => parts.some((part) => compute(field, rule, part, locals)),
    not: (field, rule, { part }, locals) => !compute(field, rule, part, locals),
    rule: (field, _rule, { rule }) => holds(field, rule, currentTrace()),
    form({ tree }, _rule, { state }) {
      if (state === 'formSubmitting') return tree.part(Submission).acting.get();
      const scope = (state === 'pageInvalid' && currentPage(tree)) || tree.root;
      return (scope.status() & BLOCKING) !== 0;
    },
  },
};

/** Conditions as objects and functions, and the key `logic`. */
export const withConditions = (): SignalFormsFeature => offer(CONDITIONS);
