import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import type { Text } from 'signal-forms-runtime/lean';
import { FieldView } from '../parts/field-view';
import { RichText } from './rich-text';

/** A block of sanitized HTML. */
@Component({
  selector: 'sfm-html',
  imports: [RichText],
  template: `<div [id]="field().id" [sfmRichText]="html()" [field]="field()"></div>`,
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
export class HtmlField extends FieldView {
  protected readonly html = computed(() => {
    const { labelHtml, label } = this.field().config();
    return (this.field().props()['html'] as Text | undefined) ?? labelHtml ?? label;
  });
}
