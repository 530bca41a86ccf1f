import { LIMITS } from '../../data/limits';
import { isList, isRecord, own } from '../../data/values';
import { BUILT_IN_RULES } from '../../validators/built-in-rules';
import type { ValueNode } from '../fields/value-node';
import { engineFault, type Fault } from './fault';

export function hasLongText(value: unknown): boolean {
  if (typeof value === 'string') return value.length > LIMITS.text;
  return (isList(value) || isRecord(value)) && Object.values(value).some(hasLongText);
}

/** Why a field's control could not have given a value of its kind. Settings may be derived, so ask when all is in. */
export function beyondControl(field: ValueNode, value: unknown): Fault | undefined {
  const { type, upload } = field.plan;
  const { step, props } = field.settings();
  if (isList(value) && field.kind.name === 'files') {
    if (value.length > 1 && !field.takesSeveral())
      return engineFault('maxItems', { limit: 1, actual: value.length, part: 'items' });
    return upload && value.some((file) => own(file, 'ref') === undefined) ? engineFault('type') : undefined;
  }
  if (typeof value !== 'number' || field.derived()) return undefined;
  const decimals = field.plan.config.props?.['decimals'];
  if (type === 'number' && typeof decimals === 'number')
    return onStep(value, Number(`1e-${decimals}`), 0)
      ? undefined
      : engineFault('step', { step: Number(`1e-${decimals}`), actual: value });
  const size = step ?? props?.['step'];
  if (type !== 'slider' || typeof size !== 'number' || !(size > 0) || value === field.limit('max')) return undefined;
  const base = Number(field.limit('min') ?? 0);
  return onStep(value, size, base)
    ? undefined
    : engineFault('step', { step: size, actual: value, ...(base && { part: 'base', base }) });
}

const onStep = (value: number, step: number, base: number): boolean =>
  !BUILT_IN_RULES['step'].check(value, { step, base });

/** Whether {@link beyondControl} can have anything to say about a field. */
export const hasLimitedControl = ({ plan }: ValueNode): boolean =>
  plan.type === 'slider' ||
  plan.kind?.name === 'files' ||
  (plan.type === 'number' && plan.config.props?.['decimals'] != null);
