import type { FieldConfig } from '../../config/field-config';
import type { FieldKind } from '../../config/field-kind';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { noteTexts } from '../../kernel/compile/rules';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { plainKind } from '../../kernel/values/kinds';
import { ChoiceList } from './choice-list';
import type {} from './keys';
import { CHOICES_MESSAGES } from './messages';
import { CHOICES_OUTLINE } from './outline';

const listKind = (): FieldKind => plainKind('list', [], Array.isArray);
const singleKind = (): FieldKind => plainKind('choice', null, () => true, true);
const choiceKind = ({ props, multiple }: FieldConfig): FieldKind =>
  (props?.['multiple'] ?? multiple) ? listKind() : singleKind();

function offList({ choices }: FieldNode): RawError | undefined {
  const isGone = (value: unknown): boolean => choices.includes(value) === false || !!choices.find(value)?.disabled;
  return choices.values().some(isGone) ? engineError('option') : undefined;
}

export const CHOICES: Feature = {
  outline: CHOICES_OUTLINE,
  types: {
    select: { kind: choiceKind },
    radio: { kind: singleKind },
    'multi-checkbox': { kind: listKind },
    autocomplete: { kind: choiceKind },
    chips: { kind: listKind },
  },
  keys: {
    options(compilation, plan, options: readonly unknown[], place) {
      plan.hasFixedOptions = true;
      const list = compilation.list(options, place);
      if (!compilation.features.services.checkTemplate)
        list.forEach((option, index) =>
          noteTexts(compilation, option, ['label', 'description', 'group'], `${place}[${index}]`),
        );
    },
  },
  finishField(_compilation, plan) {
    const { compareBy, props } = plan.config;
    const compare = compareBy ?? props?.['compareWith'];
    if (compare) plan.compareBy = compare;
    if (!plan.hasFixedOptions && !plan.listSource) return;
    plan.editEvent ??= 'select';
    // Chips are typed, and their options only suggest.
    if (plan.type !== 'chips') plan.traits = { ...plan.traits, offList };
  },
  services: { choices: (field) => new ChoiceList(field) },
  messages: CHOICES_MESSAGES,
};

/** The key `options`, and the types that choose from them. */
export const withChoices = (): SignalFormsFeature => offer(CHOICES);
