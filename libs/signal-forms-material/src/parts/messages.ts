import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import type { Field } from 'signal-forms-runtime';

/** Whether a field's list of choices could not be fetched. */
export function optionsFailed(field: Field): boolean {
  return !!field.config().optionsFrom && field.choices.status() === 'failed';
}

/** The lines under a field: its hint, errors and warnings, and the offer to try a failed request again. */
@Component({
  selector: '[sfmMessages]',
  template: `
    @if (hint(); as hint) {
      <div class="sfm-hint">{{ hint }}</div>
    }
    @for (line of lines(); track $index) {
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
    @if (retryable()) {
      <button type="button" class="sfm-link" (click)="retry($event)">{{ field().form.translate('ui.retry') }}</button>
    }
  `,
  styleUrl: './messages.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Messages {
  readonly field = input.required<Field>({ alias: 'sfmMessages' });
  /** A warning of the control's own, about something that never reached the value. */
  readonly notice = input('');

  /** Messages that the control shows in a better place. */
  readonly shownElsewhere = input<readonly string[]>([]);

  protected readonly lines = computed(() => {
    const field = this.field();
    const notice = optionsFailed(field) && !this.unavailable() ? field.form.translate('ui.loadFailed') : this.notice();
    const errors = field.shownErrors().filter(({ message }) => !this.shownElsewhere().includes(message));
    return notice ? [...errors, { severity: 'warning', message: notice }] : errors;
  });

  /** A container has its hint under its title. */
  protected hint(): unknown {
    const field = this.field();
    return field.role === 'value' && this.lines()[0]?.severity !== 'error' && field.props()['hint'];
  }

  protected retryable(): boolean {
    return this.unavailable() || optionsFailed(this.field());
  }

  protected retry(event: Event): void {
    const field = this.field();
    // The button is about to go, and would take the focus with it.
    if ((event.target as Element).matches(':focus')) field.focus();
    field.retry();
  }

  private unavailable(): boolean {
    return this.field()
      .shownErrors()
      .some((error) => error.kind === 'unavailable');
  }
}
