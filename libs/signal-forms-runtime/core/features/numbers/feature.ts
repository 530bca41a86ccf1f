import type { Field } from '../../config/field';
import type { FieldConfig } from '../../config/field-config';
import type { FieldKind } from '../../config/field-kind';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { textOf } from '../../data/text-of';
import { offer, type Feature } from '../../kernel/tree/feature';
import type { FieldNode } from '../../kernel/tree/field-node';
import { engineError, type RawError } from '../../kernel/tree/raw-error';
import type { ValueNode } from '../../kernel/tree/value-node';
import { plainKind } from '../../kernel/values/kinds';
import { NUMBERS_MESSAGES } from './messages';
import { formatNumber, numberStyle, parseNumber } from './number-text';
import { NUMBERS_OUTLINE } from './outline';
import { NUMBER_RULES } from './rules';

declare module '../../config/field-config' {
  interface FieldConfig {
    readonly min?: number;
    readonly max?: number;
    readonly minValue?: number;
    readonly maxValue?: number;
    readonly step?: number;
  }
}

declare module '../../config/field-value' {
  interface BuiltInValues<F, Day> {
    number: number | null;
    slider: number;
  }
}

function unitsOf(field: Field): string[] {
  const { prefix, suffix } = field.props();
  return [prefix, suffix, ...(field.config().addons ?? []).map(({ text }) => text)].map(textOf);
}

function numberKind(field: FieldConfig, empty: unknown): FieldKind {
  const style = numberStyle(field.props);
  // Angular's builder turns a spread into code that is many times slower.
  return Object.assign<FieldKind, Partial<FieldKind>>(plainKind('number', empty, Number.isFinite), {
    // Digits alone read the same in every locale.
    parse: (typed, locale, box) =>
      /^\d{1,15}$/.test(typed) ? { value: +typed } : parseNumber(typed, locale, style, box ? unitsOf(box) : []),
    format: (value, locale, box) =>
      typeof value === 'number'
        ? formatNumber(value, locale, style, (box as ValueNode | undefined)?.derived())
        : String(value ?? ''),
  });
}

function offStep(field: FieldNode, value: unknown, step: number, base = 0): RawError | undefined {
  if (typeof value !== 'number' || (field as ValueNode).derived() || !NUMBER_RULES['step'].check(value, { step, base }))
    return undefined;
  return engineError('step', { step, actual: value, ...(base && { part: 'base', base }) });
}

function beyondSlider(field: FieldNode, value: unknown): RawError | undefined {
  const { step, props } = field.settings();
  const size = step ?? props?.['step'];
  if (typeof size !== 'number' || !(size > 0) || value === field.limit('max')) return undefined;
  return offStep(field, value, size, Number(field.limit('min') ?? 0));
}

export const NUMBERS: Feature = {
  outline: NUMBERS_OUTLINE,
  types: {
    number: {
      kind: (field) => numberKind(field, null),
      compile(_compilation, plan) {
        const decimals = plan.config.props?.['decimals'];
        if (typeof decimals === 'number')
          plan.traits = {
            ...plan.traits,
            beyondControl: (field, value) => offStep(field, value, Number(`1e-${decimals}`)),
          };
      },
    },
    slider: {
      kind: (field) => numberKind(field, field.minValue ?? field.min ?? field.props?.['min'] ?? 0),
      propRules: { min: 'min', max: 'max' },
      compile: (_compilation, plan) => (plan.traits = { ...plan.traits, beyondControl: beyondSlider }),
    },
  },
  rules: NUMBER_RULES,
  keys: { min: 'min', max: 'max', minValue: 'min', maxValue: 'max' },
  messages: NUMBERS_MESSAGES,
};

/** The types `number` and `slider`, and the rules for numbers, such as `min` and `step`. */
export const withNumbers = (): SignalFormsFeature => offer(NUMBERS);
