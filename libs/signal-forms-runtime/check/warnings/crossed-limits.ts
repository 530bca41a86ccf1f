import type { ValidatorPlan } from './plan-types';
import type { Review } from './review';

/** The rules that bound one measure from below, and those that bound it from above. */
const BOUNDS = [
  [
    ['min', 'greaterThan'],
    ['max', 'lessThan'],
  ],
  [
    ['minLength', 'minItems'],
    ['maxLength', 'maxItems'],
  ],
  [['minDate'], ['maxDate']],
  [['minFileSize'], ['maxFileSize', 'maxTotalSize']],
];

interface Bound {
  readonly validator: ValidatorPlan;
  /** A number, or a day, which sorts as text. */
  readonly limit: number | string;
}

/** A lower limit above an upper one lets no value pass. */
export function warnOfCrossedLimits({ plan, warn }: Review): void {
  for (const { validators } of plan.fields) {
    if (validators.length < 2) continue;
    for (const [lower, upper] of BOUNDS) {
      const [lows, highs] = [boundsOf(validators, lower), boundsOf(validators, upper)];
      lows.reverse();
      // Two limits that each have a condition may never apply together.
      const always = (bounds: Bound[]) => bounds.find(({ validator }) => !validator.when.length);
      for (const [low, high] of [
        [always(lows), highs.at(0)],
        [lows.at(0), always(highs)],
      ]) {
        if (!low || !high) continue;
        const open = low.validator.name === 'greaterThan' || high.validator.name === 'lessThan';
        if (open ? low.limit < high.limit : low.limit <= high.limit) continue;
        const [from, to] = [low, high].map(({ validator, limit }) => `${validator.name} ${limit}`);
        warn(
          'min-above-max',
          low.validator.rule.place,
          `${from} is ${open ? 'not below' : 'above'} ${to}, so no value can pass both.`,
        );
      }
    }
  }
}

/** From the lowest limit to the highest. */
function boundsOf(validators: readonly ValidatorPlan[], names: readonly string[]): Bound[] {
  return validators
    .flatMap((validator): Bound[] => {
      const { name, check, severity, each } = validator;
      const limit = check.type === 'builtIn' && names.includes(name) && severity === 'error' && !each && check.argument;
      return typeof limit === 'number' || typeof limit === 'string' ? [{ validator, limit }] : [];
    })
    .sort((a, b) => (a.limit < b.limit ? -1 : Number(a.limit > b.limit)));
}
