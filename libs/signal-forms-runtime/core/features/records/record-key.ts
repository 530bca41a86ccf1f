import { contentKey, own } from '../../data/values';
import { Submission } from '../../kernel/form/submission';
import type { Tree } from '../../kernel/tree/tree';

declare module '../../config/form-config' {
  interface FormOptions {
    /** The key that tells another record from a newer version of the same. `'id'` by default. */
    readonly recordKey?: string;
  }
}

/** The key of a record, and that of the one which the form has. Either may have none. */
export function recordKeys({ root, plan }: Tree, record: unknown): (string | undefined)[] {
  const name = plan.options.recordKey ?? 'id';
  const keys = [own(record, name), own(root.baseExtras, name) ?? root.member(name)?.record];
  return keys.map((key) => (key === undefined || key === null ? undefined : contentKey(key)));
}

/** Whether a record is the answer to a save of the one before, which a load has replaced since. */
export function isLateAnswer(tree: Tree, record: unknown): boolean {
  const submission = tree.part(Submission);
  const [theirs, mine] = recordKeys(tree, record);
  return !!theirs && !!mine && theirs !== mine && submission.running.peek() > submission.acted().length;
}
