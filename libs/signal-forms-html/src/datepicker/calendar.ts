import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { calendarState, fieldView } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';
import { Popup } from '../parts/popup';
import { addDays, addMonths, dayAfterKey, weeksAround } from './month-grid';

/** How far the list of years reaches from the one on show, where the field has no limit. */
const YEARS_AROUND = 120;

/** The dialog in which a day, or the two ends of a range, are picked. */
@Component({
  selector: 'sfh-calendar',
  imports: [Glyph, Popup],
  templateUrl: './calendar.html',
  styleUrls: ['../parts/structure.css', '../parts/tool.css', './calendar.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Calendar {
  readonly field = input.required<Field>();
  readonly origin = input.required<HTMLElement>();
  readonly done = output();
  protected readonly view = fieldView(this.field);
  protected readonly state = calendarState(this.field);
  protected readonly c = injectClasses();
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly changes = inject(ChangeDetectorRef);

  protected readonly today = addDays(new Date(), 0);
  protected readonly moved = signal<Date | undefined>(undefined);

  /** The day that the keys move from. Its month is on show. */
  protected readonly active = computed(() => this.within(this.moved() ?? this.state.startAt() ?? this.today));
  protected readonly weeks = computed(() => weeksAround(this.active(), this.state.locale()));

  protected readonly words = computed(() => {
    const locale = this.state.locale();
    const by = (style: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, style).format;
    const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
    const month = by({ month: 'long' });
    return {
      month: names.of('month'),
      year: names.of('year'),
      months: Array.from({ length: 12 }, (_, index) => month(new Date(2000, index))),
      number: new Intl.NumberFormat(locale, { useGrouping: false }).format,
      date: by({ dateStyle: 'long' }),
      period: by({ month: 'long', year: 'numeric' }),
      weekday: by({ weekday: 'long' }),
      initial: by({ weekday: 'narrow' }),
    };
  });

  protected readonly years = computed(() => {
    const { min, max } = this.state.limits();
    const year = this.active().getFullYear();
    const first = Math.max(min?.getFullYear() ?? 1, year - YEARS_AROUND);
    const last = Math.min(max?.getFullYear() ?? 9999, year + YEARS_AROUND);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });

  protected is(day: Date, other: Date | null): boolean {
    return !!other && +day === +addDays(other, 0);
  }

  protected allows(day: Date): boolean {
    return this.is(day, this.within(day));
  }

  protected isEnd(day: Date): boolean {
    const { start, end } = this.state.selected();
    return this.is(day, start) || this.is(day, end);
  }

  protected isBetween(day: Date): boolean {
    const { start, end } = this.state.selected();
    return !!start && !!end && day > start && day < end && !this.isEnd(day);
  }

  /** Whether the limits leave a day in the month that is so many on. */
  protected canTurn(months: number): boolean {
    return this.within(addMonths(this.active(), months)).getMonth() !== this.active().getMonth();
  }

  protected turn(months: number): void {
    this.moved.set(addMonths(this.active(), months));
  }

  protected turnTo(month: HTMLSelectElement, year: HTMLSelectElement): void {
    this.turn((Number(year.value) - this.active().getFullYear()) * 12 + month.selectedIndex - this.active().getMonth());
    // A limit may have kept the month as it was, and then no binding fires.
    month.selectedIndex = this.active().getMonth();
  }

  protected press(event: KeyboardEvent): void {
    const day = dayAfterKey(event, this.active(), this.state.locale(), this.field().form.dir() === 'rtl');
    if (!day) return;
    event.preventDefault();
    this.moveTo(day);
  }

  protected pick(day: Date): void {
    if (!this.allows(day)) return;
    if (this.state.pick(day)) this.close();
    else this.moveTo(day);
  }

  protected start(year: HTMLElement): void {
    if (this.state.startView() === 'month') this.moveTo(this.active());
    else year.focus();
  }

  protected close(): void {
    // While it is modal, the text box cannot take the focus.
    this.host.querySelector('dialog')?.close?.();
    this.done.emit();
  }

  private moveTo(day: Date): void {
    this.moved.set(day);
    // The next key may come before the next change detection.
    this.changes.detectChanges();
    this.host.querySelector<HTMLElement>('td > [tabindex="0"]')?.focus({ preventScroll: true });
  }

  private within(day: Date): Date {
    const { min, max } = this.state.limits();
    return addDays(min && day < min ? min : max && day > max ? max : day, 0);
  }
}
