import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { marked } from './marked';
import { Messages } from './messages';
import { Notes } from './notes';

/** A control with its label above it, and its messages below. */
@Component({
  selector: 'div[sfhFrame]',
  imports: [SfLabel, Messages, Notes],
  template: `
    @let f = field();
    @if (view.labelled()) {
      <label [class]="c('label', marked(f))" [id]="f.id + '-label'" [attr.for]="f.id" [sfLabel]="f"></label>
    }
    <ng-content />
    <div sfhNotes [sfhMessages]="f" [notice]="notice()" [shownElsewhere]="shownElsewhere()"></div>
  `,
  styleUrl: './field.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Frame {
  readonly field = input.required<Field>({ alias: 'sfhFrame' });
  readonly notice = input('');
  readonly shownElsewhere = input<readonly string[]>([]);
  protected readonly view = fieldView(this.field);
  protected readonly marked = marked;
  protected readonly c = injectClasses();
}
