import { computed, signal } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { textProp } from '../field/props';
import { toDate } from './day';

/** What a calendar shows and picks. Days are `Date`s at local midnight. */
export class CalendarState {
  /** The first pick of a range. It is no edit yet, so Escape leaves the value as it was. */
  private readonly start = signal<Date | null>(null);

  /** A single day is a range too. Between the two picks of a range there is no `end`. */
  readonly selected = computed((): { readonly start: Date | null; readonly end: Date | null } => {
    const value = this.field().shownValue();
    if (this.start()) return { start: this.start(), end: null };
    if (this.field().type !== 'daterange') return { start: toDate(value), end: toDate(value) };
    const range = value as { start?: unknown; end?: unknown } | null;
    return { start: toDate(range?.start), end: toDate(range?.end) };
  });

  readonly limits = computed(() => ({
    min: toDate(this.field().limit('minDate')) ?? this.day('minDate'),
    max: toDate(this.field().limit('maxDate')) ?? this.day('maxDate'),
  }));

  /** The day to open at, if the field has one. */
  readonly startAt = computed(() => this.selected().start ?? this.day('startAt'));

  constructor(private readonly field: () => Field) {}

  /** The form's locale. The grid is Gregorian, so its month names must be too. */
  locale(): string {
    return new Intl.Locale(this.field().form.locale(), { calendar: 'gregory' }).toString();
  }

  startView(): 'month' | 'year' | 'multi-year' {
    const view = textProp(this.field(), 'startView');
    return view === 'year' || view === 'multi-year' ? view : 'month';
  }

  /** Takes a picked day, and says whether that has completed the value. */
  pick(day: Date | null): boolean {
    const field = this.field();
    const start = this.start();
    if (field.type !== 'daterange') field.edit(day);
    else if (start && day && day >= start) field.edit({ start, end: day });
    else {
      this.start.set(day);
      return false;
    }
    field.emit('select');
    return true;
  }

  private day(key: 'startAt' | 'minDate' | 'maxDate'): Date | null {
    return toDate(this.field().config()[key] ?? this.field().props()[key]);
  }
}

export const calendarState = (field: () => Field): CalendarState => new CalendarState(field);
