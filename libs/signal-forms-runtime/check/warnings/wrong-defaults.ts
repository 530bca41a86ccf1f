import { ɵpathOfPlan } from 'signal-forms-runtime/core';
import { quote } from '../description/parts';
import type { Review } from './review';

/** A default that no user could have entered, such as `"5"` for a number, is refused when it reaches a server. */
export function warnOfWrongDefaults({ plan, warn }: Review): void {
  for (const field of plan.fields) {
    const { kind, initial } = field;
    if (!kind || initial === undefined || initial === '') continue;
    const value = kind.normalize ? kind.normalize(initial) : initial;
    if (value === null || kind.accepts(value)) continue;
    const message = `${quote(initial)} is not a value that "${ɵpathOfPlan(field)}", of type "${field.type}", can hold.`;
    warn('wrong-default', `${field.place}.value`, message);
  }
}
