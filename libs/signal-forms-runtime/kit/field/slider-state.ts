import { computed } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { numberProp, textProp } from './props';
import { reportBlur } from './report-blur';

/** A number on a scale. */
export class SliderState {
  readonly scale = computed(() => {
    const field = this.field();
    const { minValue, maxValue, min, max, step } = field.config();
    return {
      min: minValue ?? numberProp(field, 'min') ?? min ?? 0,
      max: maxValue ?? numberProp(field, 'max') ?? max ?? 100,
      step: step ?? numberProp(field, 'step') ?? 1,
    };
  });

  /** Writes a number with the field's prefix and suffix. It is a new function for each locale. */
  readonly format = computed(() => {
    const field = this.field();
    const { format } = new Intl.NumberFormat(field.form.locale(), { maximumFractionDigits: 10 });
    const [prefix, suffix] = [textProp(field, 'prefix'), textProp(field, 'suffix')];
    return (value: number) => prefix + format(value) + suffix;
  });

  constructor(private readonly field: () => Field) {
    reportBlur(field);
  }

  /** Where the thumb stands: at the start of the scale while there is no value. */
  position(): number {
    const value = this.field().shownValue();
    return typeof value === 'number' ? value : this.scale().min;
  }

  /** The value as text, or a dash. */
  text(): string {
    const value = this.field().shownValue();
    return typeof value === 'number' ? this.format()(value) : '–';
  }
}

/** Call it in an injection context. */
export const sliderState = (field: () => Field): SliderState => new SliderState(field);
