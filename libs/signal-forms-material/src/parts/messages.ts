import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';

/** Whether a field's list of choices could not be fetched. */
export function optionsFailed(field: Field): boolean {
  return !!field.config().optionsFrom && field.choices.status() === 'failed';
}

/** The chosen options that are on offer no longer. Reactive. */
export function retiredOf(field: Field): readonly Option[] {
  const { options, optionsFrom } = field.config();
  return options || optionsFrom ? field.choices.retired() : [];
}

/** The lines under a field: its hint, errors and warnings, and the offers to mend what they are about. */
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
    @if (leftover(); as name) {
      <button type="button" class="sfm-link" (click)="remove($event)">
        {{ field().form.translate('ui.removeItem', { name }) }}
      </button>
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
    const retired = retiredOf(field).map(({ label }) => `${label}: ${field.form.translate('ui.retired')}`);
    return [...errors, ...[notice, ...retired].filter(Boolean).map((message) => ({ severity: 'warning', message }))];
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
    this.pressed(event).retry();
  }

  /** What a record holds that no control can take away: retired choices, or a value that is not of the field's shape. */
  protected leftover(): string {
    const field = this.field();
    const retired = retiredOf(field).map(({ label }) => label);
    const isMisfit = field.role !== 'value' && field.shownErrors().some(({ kind }) => kind === 'type');
    if (
      (!retired.length && !isMisfit) ||
      field.disabled() ||
      field.readonly() ||
      field.form.options().mode === 'display'
    )
      return '';
    const value = field.value();
    return isMisfit
      ? (typeof value === 'object' ? field.label() || field.key : String(value)).slice(0, 60)
      : retired.join(', ');
  }

  protected remove(event: Event): void {
    const field = this.pressed(event);
    const value = field.shownValue();
    const stays = (each: unknown) => !retiredOf(field).some((option) => field.choices.same(option.value, each));
    field.edit(
      field.role === 'array' ? [] : field.role === 'value' && Array.isArray(value) ? value.filter(stays) : null,
    );
  }

  private pressed(event: Event): Field {
    // The button is about to go, and would take the focus with it.
    if ((event.target as Element).matches(':focus')) this.field().focus();
    return this.field();
  }

  private unavailable(): boolean {
    return this.field()
      .shownErrors()
      .some((error) => error.kind === 'unavailable');
  }
}
