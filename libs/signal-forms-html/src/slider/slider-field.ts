import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, sliderState } from 'signal-forms-runtime/kit';
import { type Field, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { replayEarlyChoice } from '../parts/early-choice';
import { Frame } from '../parts/frame';

/** A number on a scale. */
@Component({
  selector: 'sfh-slider',
  imports: [SfNative, Control, Frame],
  template: `
    @let f = field();
    @let scale = slider.scale();
    @let empty = typeof f.shownValue() !== 'number';
    <div [sfhFrame]="f">
      <div class="sfh-scale">
        <input
          #thumb
          type="range"
          sfhControl
          [class]="c('slider', view.invalid() && 'invalid')"
          [sfNative]="f"
          [min]="scale.min"
          [max]="scale.max"
          [step]="scale.step"
          [value]="slider.position()"
          [disabled]="f.disabled()"
          [style.--sfh-filled]="(slider.position() - scale.min) / (scale.max - scale.min || 1)"
          [attr.aria-readonly]="f.readonly() || null"
          [attr.aria-valuetext]="empty ? view.ui('unanswered') : slider.text()"
          [attr.data-served]="onScale()"
          (input)="slide(thumb)"
          (change)="slide(thumb)"
          (click)="empty ? slide(thumb) : null"
        />
        <bdi aria-hidden="true" [class]="c('slider-value')">{{ slider.text() }}</bdi>
      </div>
    </div>
  `,
  styles: `
    @layer signal-forms.structure {
      .sfh-scale {
        display: flex;
        align-items: center;
        gap: 0.75rem;
      }
      .sfh-slider {
        flex: 1;
        min-width: 0;
        min-height: 24px;
      }
      .sfh-slider-value {
        min-width: 3.5ch;
        font-variant-numeric: tabular-nums;
        text-align: end;
        white-space: nowrap;
      }
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SliderField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly slider = sliderState(this.field);
  protected readonly c = injectClasses();

  constructor() {
    replayEarlyChoice();
  }

  /** The position, unless the browser has to round it: that must not pass for a move of the user's. */
  protected onScale(): number | null {
    const { min, max, step } = this.slider.scale();
    const position = this.slider.position();
    return position >= min && position <= max && Number.isInteger((position - min) / step) ? position : null;
  }

  protected slide(thumb: HTMLInputElement): void {
    if (Number(thumb.value) !== this.field().shownValue()) this.field().edit(Number(thumb.value));
    // The field may be read-only, or a rule may have put the old value back, and then no binding fires.
    thumb.value = `${this.slider.position()}`;
  }
}
