import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { messagesState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { BasicGlyph } from './basic-glyph';

/** The lines under a field: its hint, errors and warnings, and the offers to mend what they are about. */
@Component({
  selector: '[sfhMessages]',
  imports: [BasicGlyph],
  template: `
    @let form = field().form;
    @if (state.hint(); as hint) {
      <div [class]="c('hint')">{{ hint }}</div>
    }
    @for (line of state.lines(); track $index) {
      <div [class]="c(line.severity)">
        @if (line.severity === 'warning') {
          <span role="img" [attr.aria-label]="form.translate('ui.warning')"><svg sfhBasicGlyph="warning" /></span>&ngsp;
        }
        <ng-container>{{ line.message }}</ng-container>
      </div>
    }
    @if (state.leftover(); as name) {
      <button type="button" [class]="c('link')" (click)="state.remove($event)">
        {{ form.translate('ui.removeItem', { name }) }}
      </button>
    }
    @for (side of state.sides(); track $index) {
      <button type="button" [class]="c('link')" (click)="state.resolve($event, side)">
        {{ form.translate('ui.' + side) }}
      </button>
    }
    @if (state.retryable()) {
      <button type="button" [class]="c('link')" (click)="state.retry($event)">{{ form.translate('ui.retry') }}</button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Messages {
  readonly field = input.required<Field>({ alias: 'sfhMessages' });
  readonly notice = input('');
  readonly shownElsewhere = input<readonly string[]>([]);
  protected readonly state = messagesState(this.field, this.notice, this.shownElsewhere);
  protected readonly c = injectClasses();
}
