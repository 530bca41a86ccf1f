import type { Trace } from '../../kernel/tree/reading';
import { DIRTY, RESTED, TOUCHED } from '../../kernel/tree/status';
import type { ValueNode } from '../../kernel/tree/value-node';

// What a derived value takes over from the fields that it has read.

/** How many derivations lead to the deepest. */
export function depthOf({ sources }: Trace): number {
  let depth = 0;
  for (const input of sources)
    if (typeof input !== 'string') depth = Math.max(depth, input.live.peek()?.derived?.depth ?? 0);
  return depth;
}

export function marksOf({ sources }: Trace): number {
  let marks = 0;
  for (const input of sources) {
    if (typeof input === 'string') continue;
    const own = input.marks.get();
    marks |=
      input.role === 'array' && own & DIRTY
        ? own | TOUCHED | RESTED
        : own | (input.live.get()?.derived?.marksOfInputs() ?? 0);
  }
  return marks;
}

export const isAwaited = (trace: Trace): boolean => trace.some((input) => !!input.live.get()?.derived?.awaiting());

export const hasFailed = (trace: Trace): boolean => trace.some((input) => input.valueStatus() === 'failed');

export const isTainted = (trace: Trace): boolean => trace.some((input) => (input as ValueNode).tainted);
