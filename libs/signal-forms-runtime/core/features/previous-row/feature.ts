import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { wording } from '../../data/wording';
import type { FieldPlan } from '../../kernel/compile/plan';
import { offer, type Feature } from '../../kernel/tree/feature';
import { type FieldNode } from '../../kernel/tree/field-node';
import { currentTrace, read } from '../../kernel/tree/reading';
import { ARRAYS } from '../arrays/feature';
import { DERIVATIONS } from '../derivations/feature';
import { EXPRESSIONS } from '../expressions/feature';
import { PREVIOUS_ROW_OUTLINE } from './outline';
import { Relays } from './relays';
import { blockOf, rowBefore } from './rows';

const rowOf = (plan: FieldPlan | undefined): FieldPlan | undefined => (!plan || plan.isRow ? plan : rowOf(plan.parent));

function view(reader: FieldNode): unknown {
  const row = reader.row() as FieldNode | undefined;
  const previous = row && rowBefore(row);
  // The order of the rows is an input too, and the user's to change.
  currentTrace()?.add('previousRow', !!previous);
  if (!previous) return undefined;
  return blockOf(previous) === blockOf(row) ? read(previous) : row.tree.part(Relays).view(previous);
}

export const PREVIOUS_ROW: Feature = {
  outline: PREVIOUS_ROW_OUTLINE,
  brings: [ARRAYS, EXPRESSIONS, DERIVATIONS],
  services: {
    previousRow: {
      templates(compilation, field, place) {
        const templates = rowOf(field)?.parent?.array?.templates;
        if (!templates)
          compilation.report('unknown-path', place, wording`there is no previousRow outside the rows of an array.`);
        return templates;
      },
      view,
    },
  },
  part: Relays,
};

/** The name `previousRow` in expressions, as for a running balance. */
export const withPreviousRow = (): SignalFormsFeature => offer(PREVIOUS_ROW);
