import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import type { Text } from '../../config/text';
import { isRecord, toList } from '../../data/values';
import { advice } from '../../data/wording';
import { checkText } from '../../kernel/compile/rules';
import { offer, type Feature } from '../../kernel/tree/feature';
import { type FieldNode } from '../../kernel/tree/field-node';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import { type ValueNode } from '../../kernel/tree/value-node';
import { ChoiceList } from '../choices/choice-list';
import { CHOICES } from '../choices/feature';
import { OTHER_CHOICE_MESSAGES } from './messages';
import { OTHER_CHOICE_OUTLINE } from './outline';

/** One more option, whose value is typed. */
export interface OtherConfig {
  readonly label?: Text;
  /** Of its text box. */
  readonly placeholder?: Text;
}

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly other?: OtherConfig;
  }
}

/** Choices of which one may be any text. */
class OpenChoiceList extends ChoiceList {
  /** Of several texts that are no options, as a record may have, the last is the typed one. The others are retired. */
  override includes(value: unknown): boolean | undefined {
    const isListed = super.includes(value);
    if (isListed !== false || !this.field.plan.config.other || typeof value !== 'string') return isListed;
    const values = toList(this.field.shownValue());
    return value === values.findLast((each) => typeof each === 'string' && !this.listed(each));
  }
}

/** While "Other" is chosen and nothing is typed, the value is a space. */
function incomplete(field: FieldNode): RawError | undefined {
  const { choices } = field;
  const values = choices.values();
  if (field.locked()) return undefined;
  if (values.some((value) => typeof value === 'string' && !value.trim() && !choices.listed(value)))
    return { kind: 'required', params: { part: 'other' }, severity: 'error' };
  // A text that spells an option is that option, and may be one that cannot be chosen.
  const isBarred = (value: unknown): boolean =>
    !!choices.listed(value)?.disabled && !toList(field.record).includes(value);
  return (field as ValueNode).edited() && values.some(isBarred) ? engineError('option') : undefined;
}

export const OTHER_CHOICE: Feature = {
  outline: OTHER_CHOICE_OUTLINE,
  brings: [CHOICES],
  services: {
    otherChoice(compilation, plan) {
      const other = plan.config.other as OtherConfig;
      const place = `${plan.place}.other`;
      if (!compilation.expect(isRecord(other), place, advice`an object, such as { label: "Other" }`, other)) return;
      for (const key of ['label', 'placeholder'] as const) checkText(compilation, plan, other[key], `${place}.${key}`);
      plan.traits = { ...plan.traits, incomplete };
    },
    // In place of the plain list, since its feature comes earlier.
    choices: (field) => new OpenChoiceList(field),
  },
  messages: OTHER_CHOICE_MESSAGES,
};

/** The key `other`: an option whose value is typed. */
export const withOtherChoice = (): SignalFormsFeature => offer(OTHER_CHOICE);
