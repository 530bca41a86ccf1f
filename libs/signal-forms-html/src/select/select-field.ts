import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { choiceState, fieldView } from 'signal-forms-runtime/kit';
import { type Field, type Option, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { replayEarlyChoice } from '../parts/early-choice';
import { Frame } from '../parts/frame';
import { Selected } from './selected';

/** One choice from a short list, in the browser's own drop-down. */
@Component({
  selector: 'sfh-select',
  imports: [SfNative, Control, Frame, Selected],
  templateUrl: './select-field.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SelectField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly choice = choiceState(this.field);
  protected readonly c = injectClasses();

  /** A select can only show what it has an option for, so what is chosen is listed also while the list loads. */
  protected readonly groups = computed(() => {
    const strays = this.choice.strays(this.field().options());
    return [{ name: '', options: strays }, ...this.choice.groups()];
  });

  /** Each option's `value` in the DOM. It is the option's own where that is a text or a number, for autofill to match. */
  protected readonly keys = computed(() => {
    const options = this.groups().flatMap((group) => group.options);
    const own = options.map(({ value }) => (typeof value === 'object' ? '' : String(value)));
    const usable = !own.includes('') && new Set(own).size === own.length;
    return new Map(options.map((option, index) => [option, usable ? own[index] : `#${index}`]));
  });

  protected readonly chosenKey = computed(() => {
    const { choices, shownValue } = this.field();
    return [...this.keys()].find(([option]) => choices.same(option.value, shownValue()))?.[1] ?? '';
  });

  constructor() {
    replayEarlyChoice();
  }

  protected textOf({ label, description }: Option): string {
    return description ? `${label} – ${description}` : label;
  }

  protected pick(select: HTMLSelectElement): void {
    this.choice.choose([...this.keys()].find(([, key]) => key === select.value)?.[0]);
    // A rule may have put the old value back, and then no binding fires.
    select.value = this.chosenKey();
  }
}
