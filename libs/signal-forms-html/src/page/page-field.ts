import { ChangeDetectionStrategy, Component, inject, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, type PageParts, SfLabel } from 'signal-forms-runtime/kit';
import { type Field, SfFields, SfNative, SfOutlet } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Messages } from '../parts/messages';
import { Notes } from '../parts/notes';
import { WizardField } from './wizard-field';

/** A page of a wizard. Its heading takes the focus when the page is turned to. */
@Component({
  selector: 'sfh-page',
  imports: [SfFields, SfOutlet, SfLabel, SfNative, Messages, Notes],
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
    <sf-fields [fields]="parts().before" />
    @if (parts().beside; as buttons) {
      <div class="sfh-turn">
        <button type="button" [class]="c('button', 'outlined')" (click)="f.form.wizard.previous()">
          {{ view.ui('previous') }}
        </button>
        <div>
          @for (button of buttons; track button) {
            <ng-container [sfOutlet]="button" />
          }
        </div>
      </div>
      <sf-fields [fields]="parts().after" />
    }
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
  /** A wizard of the application's draws its own Back. */
  protected readonly parts =
    inject(WizardField, { optional: true })?.state.partsOf(this.field) ??
    ((): PageParts => ({ before: this.field().children(), after: [] }));
  protected readonly c = injectClasses();
}
