import { isEmpty, isRecord } from '../data/values';
import type { RuleDefinitions } from './rule-definition';

/** Whether a value passes `required`. A checkbox must be ticked and a range needs both days, but a radio's `false` is an answer. */
export function isFilled(value: unknown, kindName: string): boolean {
  if (kindName === 'daterange' && isRecord(value)) return !!value['start'] && !!value['end'];
  return !isEmpty(typeof value === 'string' ? value.trim() : value) && !(value === false && kindName === 'boolean');
}

export const REQUIRED_RULES: RuleDefinitions = {
  required: { runsOnEmpty: true, check: (value) => (isFilled(value, 'any') ? null : {}) },
  requiredTrue: { runsOnEmpty: true, check: (value) => (value === true ? null : {}) },
};
