import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { htmlOf } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { RichText } from './rich-text';

/** A block of sanitized HTML. */
@Component({
  selector: 'sfm-html',
  imports: [RichText],
  template: `<div [id]="field().id" [sfRichText]="htmlOf(field())" [field]="field()"></div>`,
  styles: `
    sfm-html > div {
      margin-bottom: 12px;
      font: var(--mat-sys-body-medium);
      overflow-wrap: anywhere;
    }
    sfm-html > div > :first-child {
      margin-top: 0;
    }
    sfm-html > div > :last-child {
      margin-bottom: 0;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class HtmlField {
  readonly field = input.required<Field>();
  protected readonly htmlOf = htmlOf;
}

export { RichText };
