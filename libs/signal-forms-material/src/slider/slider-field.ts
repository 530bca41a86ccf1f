import { Dir } from '@angular/cdk/bidi';
import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { MatSlider, MatSliderThumb } from '@angular/material/slider';
import { SfNative } from 'signal-forms-runtime/lean';
import { FieldView } from '../parts/field-view';
import { Label } from '../parts/label';
import { Messages } from '../parts/messages';
import { reportBlur } from '../parts/report-blur';

/** A number on a scale. */
@Component({
  selector: 'sfm-slider',
  imports: [MatSlider, MatSliderThumb, Dir, SfNative, Label, Messages],
  templateUrl: './slider-field.html',
  styleUrls: ['../parts/notes.css', './slider-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SliderField extends FieldView {
  protected readonly scale = computed(() => {
    const { minValue, maxValue, min, max, step } = this.field().config();
    return {
      min: minValue ?? this.number('min') ?? min ?? 0,
      max: maxValue ?? this.number('max') ?? max ?? 100,
      step: step ?? this.number('step') ?? 1,
    };
  });

  protected readonly position = computed(() => {
    const value = this.field().shownValue();
    return typeof value === 'number' ? value : undefined;
  });

  /** A new function for each locale, so that Material writes its label again. */
  protected readonly format = computed(() => {
    const { format } = new Intl.NumberFormat(this.field().form.locale(), { maximumFractionDigits: 10 });
    const [prefix, suffix] = [this.text('prefix'), this.text('suffix')];
    return (value: number) => prefix + format(value) + suffix;
  });

  constructor() {
    super();
    reportBlur(this.field);
  }

  protected slide(thumb: MatSliderThumb): void {
    this.field().edit(thumb.value);
  }
}
