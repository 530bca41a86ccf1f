import { Dir } from '@angular/cdk/bidi';
import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { MatSlider, MatSliderThumb } from '@angular/material/slider';
import { fieldView, SfLabel, sliderState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { colorOf } from '../parts/color';
import { Messages } from '../parts/messages';

/** A number on a scale. */
@Component({
  selector: 'sfm-slider',
  imports: [MatSlider, MatSliderThumb, Dir, SfNative, SfLabel, Messages],
  templateUrl: './slider-field.html',
  styleUrls: ['../parts/notes.css', './slider-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SliderField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly slider = sliderState(this.field);
  protected readonly color = colorOf;
}
