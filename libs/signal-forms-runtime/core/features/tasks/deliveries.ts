import type { Stamp } from '../../kernel/signals/transactions';
import type { Tree } from '../../kernel/tree/tree';

/** A form's answers that are waiting to be written. */
class Deliveries {
  readonly batches = new Map<Stamp, { readonly writes: (() => void)[]; readonly done: Promise<void> }>();
}

/** Writes an answer. Those that arrive together share a transaction, so that a total over them is worked out once. */
export function deliver(tree: Tree, stamp: Stamp, write: () => void): Promise<void> {
  const { transactions } = tree;
  const { batches } = tree.part(Deliveries);
  let batch = batches.get(stamp);
  if (!batch) {
    const writes: (() => void)[] = [];
    const done = Promise.resolve().then(() => {
      batches.delete(stamp);
      transactions.run(stamp, () => writes.forEach((each) => transactions.guarded(each)));
    });
    batches.set(stamp, (batch = { writes, done }));
  }
  batch.writes.push(write);
  return batch.done;
}
