import { computed, type Signal } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { isLocked, isOnlyRead, textProp, ui } from './props';

/** Whether a field's list of choices could not be fetched. */
export function optionsFailed(field: Field): boolean {
  return !!field.config().optionsFrom && field.choices.status() === 'failed';
}

/** The chosen options that are on offer no longer. Reactive. */
export function retiredOf(field: Field): readonly Option[] {
  const { options, optionsFrom } = field.config();
  return field.role === 'value' && (options || optionsFrom) ? field.choices.retired() : [];
}

export interface MessageLine {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

/** The lines under a field: its hint, errors and warnings, and the offers to mend what they are about. */
export class MessagesState {
  readonly lines: Signal<readonly MessageLine[]>;

  constructor(
    private readonly field: () => Field,
    notice?: () => string,
    shownElsewhere?: () => readonly string[],
  ) {
    this.lines = computed(() => {
      const now = field();
      const own = optionsFailed(now) && !this.unavailable() ? ui(now, 'loadFailed') : notice?.();
      const errors = now.shownErrors().filter(({ message }) => !shownElsewhere?.().includes(message));
      const retired = retiredOf(now).map(({ label }) => `${label}: ${ui(now, 'retired')}`);
      return [
        ...errors,
        ...[own, ...retired].flatMap((message) => (message ? { severity: 'warning' as const, message } : [])),
      ];
    });
  }

  /** An error takes the hint's place. A container has its hint under its title. */
  hint(): string {
    const field = this.field();
    return field.role === 'value' && this.lines()[0]?.severity !== 'error' ? textProp(field, 'hint') : '';
  }

  retryable(): boolean {
    return this.unavailable() || optionsFailed(this.field());
  }

  retry(event: Event): void {
    this.pressed(event).retry();
  }

  /** Names what a record holds that no control can take away: retired choices, or a value that is not of the field's shape. */
  leftover(): string {
    const field = this.field();
    const retired = retiredOf(field).map(({ label }) => label);
    const isMisfit = field.role !== 'value' && field.shownErrors().some(({ kind }) => kind === 'type');
    if ((!retired.length && !isMisfit) || isLocked(field) || isOnlyRead(field)) return '';
    const value = field.value();
    return isMisfit
      ? (typeof value === 'object' ? field.label() || field.key : String(value)).slice(0, 60)
      : retired.join(', ');
  }

  /** Takes away what `leftover` names. */
  remove(event: Event): void {
    const field = this.pressed(event);
    const value = field.shownValue();
    const stays = (each: unknown) => !retiredOf(field).some((option) => field.choices.same(option.value, each));
    field.edit(
      field.role === 'array' ? [] : field.role === 'value' && Array.isArray(value) ? value.filter(stays) : null,
    );
  }

  /** The ways out of a conflict that it shows. Each has a text under `ui.`. */
  sides(): readonly ('mine' | 'theirs')[] {
    // A server's `conflict` comes with no other value to take.
    return this.field()
      .shownErrors()
      .some(({ kind, params }) => kind === 'conflict' && params['theirs'])
      ? ['mine', 'theirs']
      : [];
  }

  resolve(event: Event, side: 'mine' | 'theirs'): void {
    this.pressed(event).resolve(side);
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

/**
 * `notice` is a warning of the control's own, about something that never reached the value. `shownElsewhere` are messages
 * that the control shows in a better place.
 */
export const messagesState = (
  field: () => Field,
  notice?: () => string,
  shownElsewhere?: () => readonly string[],
): MessagesState => new MessagesState(field, notice, shownElsewhere);
