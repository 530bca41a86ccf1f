import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { plainCopy } from '../../data/plain-copy';
import { Submission } from '../../kernel/form/submission';
import { captureBaseline } from '../../kernel/tree/baseline';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { submitted } from '../../kernel/tree/record';
import type { Tree } from '../../kernel/tree/tree';
import { baseTwin, twinsOf } from '../../kernel/tree/twins';
import { EMPTY_VALUES } from '../empty-values/feature';
import { RECORDS_MESSAGES } from './messages';
import { RECORDS_OUTLINE } from './outline';
import { isLateAnswer } from './record-key';
import { takeSaved, undoPoint } from './saved-record';

declare module '../../config/form-config' {
  interface FormOptions {
    /** With `'kept'`, what still equals the loaded record is submitted exactly as the record had it. */
    readonly loadedValues?: 'completed' | 'kept';
  }
}

declare module '../../kernel/form/submission' {
  interface SubmitRun {
    /** The last record that `markSaved` was given meanwhile. */
    saved?: unknown;
  }
}

/** Whether a field belongs to the stored record: not to a new one, an added row, or a case that the user has picked. */
export function isStored(field: FieldNode): boolean {
  field.tree.baseline.get();
  if (field.isRow || !field.scope) return field.record !== undefined;
  return baseTwin(twinsOf(field)) === field && isStored(field.scope);
}

/** Inside an action, it means that what was sent has been saved, unless the action then fails. */
function markSaved(tree: Tree, saved: unknown): void {
  if (isLateAnswer(tree, saved)) return;
  const { root } = tree;
  const acting = tree.part(Submission).acted();
  for (const run of acting) {
    if (run.undo) continue;
    const undo = undoPoint(root);
    run.undo = () => (undo(), takeSaved(root, run.saved, false));
  }
  for (const run of acting) {
    run.commit?.();
    run.commit = undefined;
    run.saved = saved ?? run.saved;
  }
  if (saved === undefined) captureBaseline(root, plainCopy(submitted(root)))();
  else takeSaved(root, saved, true);
  tree.loaded = undefined;
  tree.afterWrite(() => tree.baselineChanged());
  if (acting.length) return;
  tree.part(Submission).unconfirmed = undefined;
  tree.tell('onChange');
}

export const RECORDS: Feature = {
  outline: RECORDS_OUTLINE,
  brings: [EMPTY_VALUES],
  messages: RECORDS_MESSAGES,
  services: { markSaved, keepsRecord: (field) => field.tree.options().loadedValues === 'kept' && isStored(field) },
};

/** For a form over a stored record: `loadedValues: 'kept'` and `markSaved()`. */
export const withRecords = (): SignalFormsFeature => offer(RECORDS);
