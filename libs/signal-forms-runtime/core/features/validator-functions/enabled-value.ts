import { isList, own } from '../../data/values';
import type { Rule } from '../../kernel/compile/plan';
import type { FieldNode } from '../../kernel/tree/field-node';
import { lazyObject } from '../../kernel/tree/group-node';
import { read } from '../../kernel/tree/reading';
import type {} from '../rules/feature';

/** A rule that goes by a verdict may wait for the very validator that asks, and such a ring must not close. */
const readsStates = ({ tree }: FieldNode, { paths, formula }: Rule): boolean =>
  /ieldState|stateOf/.test(`${formula.op === 'function' ? tree.functions.lookUp(formula.fn) : paths}`);

/** Whether Reactive Forms would have it disabled: by a rule of its own, or because all that is in it is. */
export function isOff(field: FieldNode | undefined): boolean {
  return (
    !!field &&
    (field.plan.disabled.some((rule) => !readsStates(field, rule) && field.passes(rule)) ||
      field.bridged('disabled') ||
      (field.role !== 'value' &&
        field.memo('allOff', () => field.valueFields().length > 0 && field.valueFields().every(isOff))()))
  );
}

/** A control's `value` in Reactive Forms: without what is disabled, unless all of it is. */
export function enabledValue(field: FieldNode): unknown {
  if (field.role === 'value' || isOff(field)) return read(field);
  const keys = (): string[] => Object.keys(field.view() as object).filter((key) => !isOff(field.member(key)));
  const part = (key: string): unknown => {
    const member = field.member(key);
    return member ? enabledValue(member) : own(field.view(), key);
  };
  // Every field of a large form may ask for the same container's.
  const value = field.memo('enabled', () => (isList(field.view()) ? keys().map(part) : lazyObject(keys(), part)))();
  return isList(value) ? [...value] : value;
}
