import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { RichText } from './rich-text';

/** A field's `labelHtml`, or else its `label`. */
@Component({
  selector: '[sfmLabel]',
  imports: [RichText],
  template: `
    @if (field().config().labelHtml; as html) {
      <span [sfmRichText]="html" [field]="field()"></span>
    } @else {
      <ng-container>{{ field().label() }}</ng-container>
    }
    @if (marked() && field().required() && !field().props()['hideRequiredMarker']) {
      <span aria-hidden="true">&#8202;*</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Label {
  readonly field = input.required<Field>({ alias: 'sfmLabel' });
  /** Adds the mark of a required field, for labels that Material does not mark. */
  readonly marked = input(false);
}
