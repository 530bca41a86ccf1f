import type { Option } from '../../config/field';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { contentKey, isList, own } from '../../data/values';
import { offer, type Feature } from '../../kernel/tree/feature';
import { type FieldNode } from '../../kernel/tree/field-node';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { BUTTONS } from '../buttons/feature';
import { CHOICES, listKind } from '../choices/feature';
import type { Choice } from '../choices/keys';
import { RANKING_MESSAGES } from './messages';
import { RANKING_OUTLINE } from './outline';

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    ranking: Choice<F>[];
  }
}

/** A ranking is empty, or has each option once. One that is no option is dealt with as in any choice. */
function incomplete(field: FieldNode): RawError | undefined {
  const { choices } = field;
  const values = choices.values();
  // A person could do nothing about one that is locked.
  if (!values.length || field.locked() || choices.status() !== 'ready') return undefined;
  const ranked = new Set(values.map((value) => choices.listed(value) ?? contentKey(value)));
  const isWhole =
    ranked.size === values.length &&
    choices.all().every((option) => option.disabled || ranked.has(choices.listed(option.value) as Option));
  return isWhole ? undefined : engineError('ranking');
}

export const RANKING: Feature = {
  outline: RANKING_OUTLINE,
  brings: [BUTTONS, CHOICES],
  types: {
    ranking: {
      yields: true,
      kind: listKind,
      compile(compilation, plan) {
        const { config, place } = plan;
        if (!own(config, 'optionsFrom'))
          compilation.expect(isList(config.options), `${place}.options`, 'a list', config.options);
        plan.traits = { ...plan.traits, incomplete };
        plan.answer = 'ranking';
      },
    },
  },
  messages: RANKING_MESSAGES,
};

/** The type `ranking`: options that are put in order. */
export const withRanking = (): SignalFormsFeature => offer(RANKING);
