import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { textOf } from '../../data/text-of';
import { isRecord, joinPath } from '../../data/values';
import type { Compilation } from '../../kernel/compile/compilation';
import { addToValidators } from '../../kernel/compile/field-rules';
import type { FieldPlan } from '../../kernel/compile/plan';
import { checkText } from '../../kernel/compile/rules';
import { compileValidator } from '../../kernel/compile/validators';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { RawError } from '../../kernel/tree/raw-error';
import { BUTTONS } from '../buttons/feature';
import { holdsNothing } from '../empty-values/emptiness';
import { ArrayNode } from './array-node';
import { compileAddButton, compileArray } from './compile';
import { ARRAYS_MESSAGES } from './messages';
import { ARRAYS_OUTLINE } from './outline';
import { rowButtonTypes } from './row-buttons';
import { rowsIn } from './row-template';
import { shareAmongRows } from './shared-parts';

/** An entry with no key is not submitted, so one that holds something needs a key. */
function lacksEntryKey(field: FieldNode): RawError | undefined {
  const row = field.scope;
  if (!/^(__proto__)?$/.test(textOf(field.draft()))) return undefined;
  const value = row?.member(row.parent?.plan.asRecord?.value ?? '');
  return value && !holdsNothing(value) ? { kind: 'required', params: {}, severity: 'error' } : undefined;
}

function finishEntries(compilation: Compilation, plan: FieldPlan): void {
  const { asRecord, scope, place } = plan;
  // Two entries with one key would collapse into one without a word.
  if (isRecord(asRecord))
    addToValidators(
      plan,
      compileValidator(compilation, { owner: plan }, ['unique', joinPath('', asRecord.key)], `${place}.asRecord.key`),
    );
  if (scope?.isRow && !plan.isRow && scope.parent?.asRecord?.key === plan.key)
    plan.traits = { ...plan.traits, incomplete: lacksEntryKey };
}

function nameRow(compilation: Compilation, row: FieldPlan): void {
  const label = row.isRow && row.parent?.config.rowLabel;
  if (!label) return;
  row.config = { ...row.config, label };
  row.looksInside = true;
  checkText(compilation, row, label, `${row.parent?.place}.rowLabel`);
}

export const ARRAYS: Feature = {
  outline: ARRAYS_OUTLINE,
  brings: [BUTTONS],
  types: /* @__PURE__ */ Object.assign(/* @__PURE__ */ rowButtonTypes(), {
    array: { role: 'array', compile: compileArray, follower: compileAddButton } as const,
  }),
  finishField(compilation, plan) {
    finishEntries(compilation, plan);
    nameRow(compilation, plan);
  },
  nodes: { array: ArrayNode },
  services: { countRows: rowsIn, shareAmongRows },
  messages: ARRAYS_MESSAGES,
};

/** The type `array`, and the buttons that add and remove its rows. */
export const withArrays = (): SignalFormsFeature => offer(ARRAYS);
