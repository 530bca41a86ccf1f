import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { isLocked, textProp, ui } from '../field/props';
import { reportBlur } from '../field/report-blur';

/** A step of a rating. */
export interface RatingStep {
  readonly value: number;
  readonly text: string;
  /** What a screen reader calls it. */
  readonly name: string;
}

const endLabel = (field: Field, end: 'minLabel' | 'maxLabel'): string =>
  field.resolveText(field.props()[end] as string | undefined);

function stepOf(field: Field, value: number): RatingStep {
  const { min = 1, max = 5 } = field.config();
  const meaning = value === min ? endLabel(field, 'minLabel') : value === max ? endLabel(field, 'maxLabel') : '';
  const name = ui(field, 'rated', { value, max });
  return { value, text: value.toLocaleString(field.form.locale()), name: meaning ? `${name}: ${meaning}` : name };
}

/** Stars, or a numbered scale. Each step is a native radio button, which has the arrow keys. */
export class RatingState {
  /** With a stored value that is on no step, such as 3.5. */
  readonly steps = computed((): readonly RatingStep[] => {
    const field = this.field();
    const { min = 1, max = 5 } = field.config();
    const values = Array.from({ length: Math.min(101, max - min + 1) }, (_, index) => min + index);
    const value = field.shownValue();
    if (typeof value === 'number' && !values.includes(value)) values.push(value);
    return values.sort((a, b) => a - b).map((each) => stepOf(field, each));
  });

  constructor(private readonly field: () => Field) {
    reportBlur(field);
  }

  /** Stars are for a scale from 1 with no end labels, unless `props.shape` says otherwise. */
  stars(): boolean {
    const shape = textProp(this.field(), 'shape');
    const isPlain = this.steps().every(({ value }, index) => value === index + 1);
    return isPlain && (shape ? shape === 'stars' : !this.ends().some(Boolean));
  }

  /** What its low and its high end mean. */
  ends(): readonly string[] {
    return [endLabel(this.field(), 'minLabel'), endLabel(this.field(), 'maxLabel')];
  }

  isChosen({ value }: RatingStep): boolean {
    return this.field().shownValue() === value;
  }

  /** Whether a star is at or below the value. */
  isLit({ value }: RatingStep): boolean {
    return value <= Number(this.field().shownValue() ?? -Infinity);
  }

  /** For a step's `change`. `group` holds all their radio buttons. */
  pick({ value }: RatingStep, group: HTMLElement): void {
    const steps = this.steps();
    this.field().edit(value);
    // The field may be read-only, or a rule may have put the old value back, and then no binding fires.
    group.querySelectorAll('input').forEach((radio, index) => (radio.checked = this.isChosen(steps[index])));
  }

  /** Whether to offer `clear`: a radio button cannot be unticked. */
  clearable(): boolean {
    const field = this.field();
    return field.shownValue() !== null && !isLocked(field) && !!(field.props()['clearable'] ?? !field.required());
  }

  clear(): void {
    this.field().edit(null);
    this.field().focus();
  }
}

/** Call it in an injection context. */
export const ratingState = (field: () => Field): RatingState => new RatingState(field);

/** The `display` of a rating: "4 of 5". */
@Component({
  selector: 'sf-rating-answer',
  template: '<bdi>{{ text() }}</bdi>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfRatingAnswer {
  readonly field = input.required<Field>();
  protected readonly text = computed(() => {
    const value = this.field().shownValue();
    return typeof value === 'number' ? stepOf(this.field(), value).name : this.field().text();
  });
}
