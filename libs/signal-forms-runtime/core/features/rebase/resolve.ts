import { resetField } from '../../kernel/tree/baseline';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { GroupNode } from '../../kernel/tree/group-node';
import { twinsOf } from '../../kernel/tree/twins';
import type { ArrayNode } from '../arrays/array-node';
import { conflictsOf, type Clash } from './conflicts';
import { mergedOrder, woven } from './row-order';

function takeTheirs(field: FieldNode, { part, row }: Clash): void {
  if (part === 'value' || part === 'affects') return resetField(field);
  const array = (part === 'removed' ? field.parent : field) as ArrayNode;
  const { baseRows, tree } = array;
  const rows = array.childFields();
  const wanted = new Set(rows);
  if (row && array.revive(row, baseRows.indexOf(row)) === row) resetField((wanted.add(row), row));
  if (part === 'removed') wanted.delete(field);
  const order = part === 'order' ? woven(baseRows, rows) : row ? mergedOrder(baseRows, rows, baseRows) : rows;
  array.replaceRows(order.filter((each) => wanted.has(each)));
  array.changedBy('patch');
  // The button that was pressed has gone with its row.
  if (part === 'removed' && tree.focusRequest.peek()?.field === field) array.focus();
}

/** A row that is stored again is a new one, and what the server gave the old one, such as its id, is gone. */
function dropUnclaimed(field: FieldNode): void {
  const group = field as GroupNode;
  if (field.role === 'group') group.extras.set((group.baseExtras = {}));
}

/** Ends a field's first conflict. Cases that share a key share it. */
export function resolve(field: FieldNode, side: 'mine' | 'theirs'): void {
  if (side !== 'mine' && side !== 'theirs') throw new Error(`resolve() takes "mine" or "theirs", not "${side}".`);
  field.tree.write('patch', () => {
    const [clash] = conflictsOf(field)?.open() ?? [];
    if (!clash) return;
    for (const twin of twinsOf(field)) {
      const all = conflictsOf(twin)?.all;
      if (!all?.peek().length) continue;
      all.set(twin === field ? all.peek().filter((other) => other !== clash) : []);
      if (side === 'theirs') takeTheirs(twin, clash);
      else if (clash.part === 'removed') twin.walk(dropUnclaimed);
    }
    field.tree.edited();
  });
}
