import type { Values } from '../config/context';
import { isRecord, own, REST } from '../data/values';
import type { ArrayNode } from '../features/arrays/array-node';

/** The other entries of a group, as a payload has them. `undefined` where a change leaves them alone. */
export function sentEntries(rest: ArrayNode, given: Values | undefined, partial: boolean): unknown {
  let sent = own(given, REST);
  if (partial && sent === given) {
    if (!rest.itemsOf(given)?.length) return undefined;
    sent = { ...(rest.record as Values), ...given };
  }
  // With no button to add one, a user can only keep an entry or remove it.
  if (rest.plan.config.addButton !== false || !isRecord(sent)) return sent;
  return Object.fromEntries(Object.entries(sent).filter(([key]) => own(rest.record, key) !== undefined));
}
