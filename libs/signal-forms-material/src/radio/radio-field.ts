import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { MatRadioButton, MatRadioGroup } from '@angular/material/radio';
import { type Option, SfNative } from 'signal-forms-runtime/lean';
import { ChoiceView } from '../parts/choice-view';
import { Label } from '../parts/label';
import { Messages } from '../parts/messages';
import { OptionFace } from '../parts/option-face';

/** One choice among a few, all in view. */
@Component({
  selector: 'sfm-radio',
  imports: [MatRadioGroup, MatRadioButton, SfNative, Label, Messages, OptionFace],
  templateUrl: './radio-field.html',
  styleUrls: ['../parts/notes.css', './radio-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RadioField extends ChoiceView {
  protected readonly checked = computed(() => {
    const { choices, shownValue } = this.field();
    return this.groupsInView()
      .flatMap(({ options }) => options)
      .find((option) => choices.same(option.value, shownValue()));
  });

  protected pick(option: Option, group: MatRadioGroup): void {
    this.choose(option);
    // A rule may have put the old value back, and then no binding fires.
    group.value = this.checked()?.value;
  }

  protected clear(): void {
    this.choose(undefined);
    this.field().focus();
  }
}
