import { aligned, toDecimal } from '../../data/decimal';
import { isEmpty, isList, isRecord } from '../../data/values';
import { advice } from '../../data/wording';
import { needs, numberArgument, settingsArgument, toNumber } from '../../kernel/values/rule-argument';
import type { RuleDefinition, RuleDefinitions } from '../../kernel/values/rule-definition';

/** As in Angular, text counts as the number that it starts with, and what is no number passes every comparison. */
const amountOf = (value: unknown) => parseFloat(String(value));

function bound(name: string, fails: (actual: number, limit: number) => boolean): RuleDefinition {
  return {
    argument: numberArgument,
    check(value, limit: number) {
      const actual = amountOf(value);
      return fails(actual, limit) ? { [name]: limit, limit, actual } : null;
    },
  };
}

export const NUMBER_RULES: RuleDefinitions = {
  number: { check: (value) => (Number.isFinite(toNumber(value)) ? null : {}) },
  integer: { check: (value) => (Number.isInteger(toNumber(value)) ? null : {}) },
  min: /* @__PURE__ */ bound('min', (actual, limit) => actual < limit),
  max: /* @__PURE__ */ bound('max', (actual, limit) => actual > limit),
  greaterThan: /* @__PURE__ */ bound('min', (actual, limit) => actual <= limit),
  lessThan: /* @__PURE__ */ bound('max', (actual, limit) => actual >= limit),
  range: {
    argument(raw) {
      const ends = isRecord(raw) ? [settingsArgument(raw, ['min', 'max'])['min'], raw['max']] : raw;
      if (!isList(ends) || ends.length !== 2) needs('[min, max]', raw);
      const [min, max] = ends.map((end, i) => (isEmpty(end) ? (i ? Infinity : -Infinity) : numberArgument(end)));
      return min > max ? needs(advice`a min that is not above its max`, raw) : [min, max];
    },
    check(value, [min, max]: [number, number]) {
      const actual = amountOf(value);
      if (!(actual < min || actual > max)) return null;
      if (min === -Infinity) return { part: 'max', max, actual };
      return max === Infinity ? { part: 'min', min, actual } : { min, max, actual };
    },
  },
  step: {
    argument(raw) {
      const { step, base = 0 } = isRecord(raw) ? settingsArgument(raw, ['step', 'base']) : { step: raw };
      const [size, start] = [numberArgument(step), numberArgument(base)];
      if (size <= 0 || !Number.isFinite(size + start)) needs(advice`a step above 0`, raw);
      return start ? { step: size, base: start } : size;
    },
    check(value, argument: number | { step: number; base: number }) {
      const { step, base } = typeof argument === 'number' ? { step: argument, base: 0 } : argument;
      const actual = amountOf(value);
      if (!Number.isFinite(actual)) return null;
      const [[amount, start, size]] = aligned([actual, base, step].map(toDecimal));
      return (amount - start) % size ? { step, limit: step, actual, ...(base && { part: 'base', base }) } : null;
    },
  },
};
