import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, fieldView, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Messages } from './messages';
import { Notes } from './notes';

/** Fields under the label and the hint of their group or array, with its own errors below. */
@Component({
  selector: 'fieldset[sfhFieldset]',
  imports: [SfLabel, Messages, Notes],
  template: `
    @let f = field();
    @if (view.labelled()) {
      <legend [class]="c('title')" [id]="f.id + '-title'" [sfLabel]="f"></legend>
    }
    @if (view.text('hint'); as hint) {
      <p [class]="c('hint')" [id]="f.id + '-hint'">{{ hint }}</p>
    }
    <ng-content />
    <div class="sfh-own-notes" sfhNotes [sfhMessages]="f"></div>
  `,
  styleUrl: './structure.css',
  host: { class: 'sfh-fieldset', '[attr.aria-describedby]': 'container.notesIds()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Fieldset {
  readonly field = input.required<Field>({ alias: 'sfhFieldset' });
  protected readonly view = fieldView(this.field);
  protected readonly container = containerView(this.field);
  protected readonly c = injectClasses();
}
