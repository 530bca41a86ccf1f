import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';

/** A paragraph or a heading. */
@Component({
  selector: 'sfm-text',
  imports: [SfLabel],
  template: `
    @let f = field();
    @if (view.labelled()) {
      @switch (view.text('elementType')) {
        @case ('h1') {
          <h1><span [sfLabel]="f"></span></h1>
        }
        @case ('h2') {
          <h2><span [sfLabel]="f"></span></h2>
        }
        @case ('h3') {
          <h3><span [sfLabel]="f"></span></h3>
        }
        @case ('h4') {
          <h4><span [sfLabel]="f"></span></h4>
        }
        @case ('h5') {
          <h5><span [sfLabel]="f"></span></h5>
        }
        @case ('h6') {
          <h6><span [sfLabel]="f"></span></h6>
        }
        @case ('span') {
          <span [sfLabel]="f"></span>
        }
        @default {
          <p [sfLabel]="f"></p>
        }
      }
    }
  `,
  styleUrl: './text-field.css',
  host: { '[id]': 'field().id' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TextField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
}
