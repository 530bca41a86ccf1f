import type { Field } from 'signal-forms-runtime/core';

const BLOCK_SIZE = 24;

/**
 * Shares out a list among blocks, and returns each position's block. Fields stay in their block where they can, since
 * moving one costs its DOM a reflow. A new block starts only where a line of the grid ends.
 */
export function assignBlocks<Block>(
  before: readonly Field[],
  owners: readonly Block[],
  fields: readonly Field[],
  first: Block,
  create: () => Block,
): Block[] {
  const common = Math.min(before.length, fields.length);
  let tail = 0;
  while (tail < common && before.at(-1 - tail) === fields.at(-1 - tail)) tail++;
  const next = owners.slice(0, common - tail);
  let block = next.at(-1) ?? first;
  const split = block;
  let size = 0;
  let columns = 0;
  const from = next.includes(block) ? next.indexOf(block) : 0;
  for (let i = from; i < fields.length - tail; i++) {
    // Twelve fields with one responsive `col` fill whole lines at any width.
    const { col = 12 } = fields[i].config();
    const span = typeof col === 'number' ? col : 1;
    if (columns + span > 12) columns = 0;
    if (i >= next.length) {
      if (size >= BLOCK_SIZE && !columns) [block, size] = [create(), 0];
      next.push(block);
    }
    size++;
    columns += span;
  }
  // What followed in a block that was split goes with the last of the new ones.
  return next.concat(owners.slice(owners.length - tail).map((owner) => (owner === split ? block : owner)));
}
