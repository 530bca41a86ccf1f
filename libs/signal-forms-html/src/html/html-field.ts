import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { htmlOf, SfRichText } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';

/** A block of sanitized HTML. */
@Component({
  selector: 'sfh-html',
  imports: [SfRichText],
  template: `<div [class]="c('text')" [id]="field().id" [sfRichText]="htmlOf(field())" [field]="field()"></div>`,
  styles: 'sfh-html { overflow-wrap: anywhere } sfh-html img { max-width: 100% }',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HtmlField {
  readonly field = input.required<Field>();
  protected readonly htmlOf = htmlOf;
  protected readonly c = injectClasses();
}
