import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Messages } from '../parts/messages';
import { Notes } from '../parts/notes';

/** A page of a wizard. Its heading takes the focus when the page is turned to. */
@Component({
  selector: 'sfh-page',
  imports: [SfFields, SfLabel, SfNative, Messages, Notes],
  template: `
    @let f = field();
    @if (view.labelled()) {
      <div
        role="heading"
        tabindex="-1"
        [class]="c('page-title')"
        [attr.aria-level]="container.level()"
        [sfNative]="f"
        [sfLabel]="f"
      ></div>
    }
    @if (view.text('hint'); as hint) {
      <p [class]="c('hint')" [id]="f.id + '-hint'">{{ hint }}</p>
    }
    <div class="sfh-own-notes" sfhNotes [sfhMessages]="f"></div>
    <sf-fields [fields]="f.children()" />
  `,
  styleUrl: '../parts/structure.css',
  host: {
    role: 'group',
    '[attr.aria-labelledby]': 'view.labelled() ? field().id : null',
    '[attr.aria-describedby]': 'container.notesIds()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly c = injectClasses();
}
