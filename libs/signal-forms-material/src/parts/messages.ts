import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { messagesState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';

/** The lines under a field: its hint, errors and warnings, and the offers to mend what they are about. */
@Component({
  selector: '[sfmMessages]',
  template: `
    @if (state.hint(); as hint) {
      <div class="sfm-hint">{{ hint }}</div>
    }
    @for (line of state.lines(); track $index) {
      @if (line.severity === 'error') {
        <div class="sfm-error">{{ line.message }}</div>
      } @else {
        <div class="sfm-warning">
          <svg viewBox="0 0 24 24" role="img" [attr.aria-label]="field().form.translate('ui.warning')">
            <path d="M12 3l10 18H2zM12 10v5M12 18v.1" />
          </svg>
          <span>{{ line.message }}</span>
        </div>
      }
    }
    @if (state.leftover(); as name) {
      <button type="button" class="sfm-link" (click)="state.remove($event)">
        {{ removal(name) }}
      </button>
    }
    @for (side of state.sides(); track $index) {
      <button type="button" class="sfm-link sfm-resolve" (click)="state.resolve($event, side)">
        {{ field().form.translate('ui.' + side) }}
      </button>
    }
    @if (state.retryable()) {
      <button type="button" class="sfm-link" (click)="state.retry($event)">
        {{ field().form.translate('ui.retry') }}
      </button>
    }
  `,
  styleUrl: './messages.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Messages {
  readonly field = input.required<Field>({ alias: 'sfmMessages' });
  readonly notice = input('');
  readonly shownElsewhere = input<readonly string[]>([]);
  protected readonly state = messagesState(this.field, this.notice, this.shownElsewhere);

  protected removal(name: string): string {
    return this.field().form.translate('ui.removeItem', { name });
  }
}
