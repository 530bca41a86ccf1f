/** A number one step on, within the limits that it has. */
export function stepped(value: number, step: number, min: unknown, max: unknown): number {
  // Binary fractions would make 0.30000000000000004 of 0.1 and 0.2.
  const next = Number((value + step).toFixed(10));
  return Math.min(typeof max === 'number' ? max : Infinity, Math.max(typeof min === 'number' ? min : -Infinity, next));
}
