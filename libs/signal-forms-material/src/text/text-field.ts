import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { FieldView } from '../parts/field-view';
import { Label } from '../parts/label';

/** A paragraph or a heading. */
@Component({
  selector: 'sfm-text',
  imports: [Label],
  template: `
    @let f = field();
    @if (labelled()) {
      @switch (text('elementType')) {
        @case ('h1') {
          <h1><span [sfmLabel]="f"></span></h1>
        }
        @case ('h2') {
          <h2><span [sfmLabel]="f"></span></h2>
        }
        @case ('h3') {
          <h3><span [sfmLabel]="f"></span></h3>
        }
        @case ('h4') {
          <h4><span [sfmLabel]="f"></span></h4>
        }
        @case ('h5') {
          <h5><span [sfmLabel]="f"></span></h5>
        }
        @case ('h6') {
          <h6><span [sfmLabel]="f"></span></h6>
        }
        @case ('span') {
          <span [sfmLabel]="f"></span>
        }
        @default {
          <p [sfmLabel]="f"></p>
        }
      }
    }
  `,
  styleUrl: './text-field.css',
  host: { '[id]': 'field().id' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextField extends FieldView {}
