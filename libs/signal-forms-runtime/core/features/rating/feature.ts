import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { wording } from '../../data/wording';
import { type Compilation } from '../../kernel/compile/compilation';
import { addToValidators } from '../../kernel/compile/field-rules';
import type { FieldPlan } from '../../kernel/compile/plan';
import { noteTexts } from '../../kernel/compile/rules';
import { compileShorthand } from '../../kernel/compile/validators';
import { offer, type Feature } from '../../kernel/tree/feature';
import { plainKind } from '../../kernel/values/kinds';
import { NUMBERS } from '../numbers/feature';
import { RATING_MESSAGES } from './messages';
import { RATING_OUTLINE } from './outline';

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    rating: number | null;
  }
}

/** Each step is a button. */
const MAX_STEPS = 101;

function compileScale(compilation: Compilation, plan: FieldPlan): void {
  const { config, place } = plan;
  const { min = 1, max = 5 } = config;
  const fits = Number.isInteger(min) && Number.isInteger(max) && min < max && max - min < MAX_STEPS;
  if (!fits)
    return compilation.report(
      'argument',
      `${place}.max`,
      wording`a rating goes in whole steps from "min" up to "max", and has ${MAX_STEPS} at most.`,
    );
  // Its ends are rules whether or not they are written.
  plan.config = { ...config, min, max };
  plan.answer = 'choose';
  addToValidators(plan, compileShorthand(compilation, { owner: plan }, 'integer', undefined, place));
  noteTexts(compilation, config.props, ['minLabel', 'maxLabel'], `${place}.props`);
}

export const RATING: Feature = {
  outline: RATING_OUTLINE,
  brings: [NUMBERS],
  types: { rating: { yields: true, kind: () => plainKind('number', null, Number.isFinite), compile: compileScale } },
  messages: RATING_MESSAGES,
};

/** The type `rating`: stars, or a numbered scale. */
export const withRating = (): SignalFormsFeature => offer(RATING);
