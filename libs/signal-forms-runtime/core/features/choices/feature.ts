import type { FieldConfig } from '../../config/field-config';
import type { FieldKind } from '../../config/field-kind';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isList, own } from '../../data/values';
import { type Compilation } from '../../kernel/compile/compilation';
import type { FieldPlan } from '../../kernel/compile/plan';
import { noteTexts } from '../../kernel/compile/rules';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { plainKind } from '../../kernel/values/kinds';
import { ChoiceList } from './choice-list';
import type {} from './keys';
import { CHOICES_MESSAGES } from './messages';
import { CHOICES_OUTLINE } from './outline';

declare module '../../kernel/compile/compile-feature' {
  interface Services {
    otherChoice(compilation: Compilation, plan: FieldPlan): void;
  }
}

export const listKind = (): FieldKind => plainKind('list', [], isList);
const singleKind = (): FieldKind => plainKind('choice', null, () => true, true);
const choiceKind = ({ props, multiple }: FieldConfig): FieldKind =>
  (props?.['multiple'] ?? multiple) ? listKind() : singleKind();

function offList({ choices }: FieldNode): RawError | undefined {
  const isGone = (value: unknown): boolean => choices.includes(value) === false || !!choices.find(value)?.disabled;
  return choices.values().some(isGone) ? engineError('option') : undefined;
}

function notAlone(field: FieldNode): RawError | undefined {
  const values = field.choices.values();
  const option =
    values.length > 1 &&
    !field.locked() &&
    values.map((value) => field.choices.find(value)).find((each) => each?.exclusive);
  return option ? engineError('exclusive', { name: option.label }) : undefined;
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
      if (own(options, 'use')) compilation.use('expand', place);
      const list = compilation.list(options, place);
      if (!compilation.features.services.checkTemplate)
        list.forEach((option, index) =>
          noteTexts(compilation, option, ['label', 'labelHtml', 'description', 'group'], `${place}[${index}]`),
        );
    },
  },
  finishField(compilation, plan) {
    // An application's own type may have a key of this name.
    if (own(plan.config, 'other') && /^(radio|multi-checkbox|select|autocomplete)$/.test(plan.type))
      compilation.use('otherChoice', `${plan.place}.other`)?.(compilation, plan);

    const { compareBy, props } = plan.config;
    const compare = compareBy ?? props?.['compareWith'];
    if (compare) plan.compareBy = compare;
    if (!plan.hasFixedOptions && !plan.listSource) return;
    plan.editEvent ??= 'select';
    if (plan.role !== 'value') return;
    plan.answer ??= 'choose';
    // Chips are typed, and their options only suggest.
    if (plan.type !== 'chips') plan.traits = { ...plan.traits, offList };
    if (plan.kind?.name === 'list') plan.traits = { malformed: notAlone, ...plan.traits };
  },
  services: { choices: (field) => new ChoiceList(field) },
  messages: CHOICES_MESSAGES,
};

/** The key `options`, and the types that choose from them. */
export const withChoices = (): SignalFormsFeature => offer(CHOICES);
