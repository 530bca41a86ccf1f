import {
  afterEveryRender,
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  type OnInit,
  output,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { DateAdapter, provideNativeDateAdapter } from '@angular/material/core';
import {
  DateRange,
  MAT_DATE_RANGE_SELECTION_STRATEGY,
  MatCalendar,
  MatDatepickerIntl,
} from '@angular/material/datepicker';
import { FieldView } from '../parts/field-view';
import { toDate } from './day';

/** Shows, between the two picks of a range, what the second would make of it. */
const RANGE_PREVIEW = {
  createPreview: (day: Date | null, { start, end }: DateRange<Date>) =>
    start && !end && day ? new DateRange(start, day) : new DateRange<Date>(null, null),
};

/** The dialog in which a day, or the two ends of a range, are picked. It brings its own date adapter. */
@Component({
  selector: 'sfm-calendar',
  imports: [MatCalendar],
  providers: [
    provideNativeDateAdapter(),
    MatDatepickerIntl,
    { provide: MAT_DATE_RANGE_SELECTION_STRATEGY, useValue: RANGE_PREVIEW },
  ],
  template: `
    <mat-calendar
      [selected]="selected()"
      [startAt]="selected().start ?? day('startAt')"
      [startView]="startView()"
      [minDate]="limits().min"
      [maxDate]="limits().max"
      (selectedChange)="pick($event)"
    />
  `,
  styleUrl: './calendar.css',
  host: {
    role: 'dialog',
    tabindex: '-1',
    'aria-modal': 'true',
    '[attr.aria-label]': 'field().label() || ui("pickDate")',
    '[class.sfm-touch]': 'flag("touchUi")',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Calendar extends FieldView implements OnInit {
  readonly done = output();
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly adapter = inject(DateAdapter);
  private readonly labels = inject(MatDatepickerIntl);
  private readonly calendar = viewChild.required(MatCalendar);
  /** The first pick of a range. It is no edit yet, so Escape leaves the value as it was. */
  private readonly start = signal<Date | null>(null);

  /** A single day is a range too: Material reports no pick of the day that is selected already. */
  protected readonly selected = computed(() => {
    const value = this.field().shownValue();
    if (this.start()) return new DateRange(this.start(), null);
    if (this.field().type !== 'daterange') return new DateRange(toDate(value), toDate(value));
    const range = value as { start?: unknown; end?: unknown } | null;
    return new DateRange(toDate(range?.start), toDate(range?.end));
  });

  protected readonly limits = computed(() => ({
    min: toDate(this.field().limit('minDate')) ?? this.day('minDate'),
    max: toDate(this.field().limit('maxDate')) ?? this.day('maxDate'),
  }));

  constructor() {
    super();
    afterNextRender(() => this.calendar().focusActiveCell());
    afterEveryRender(() => {
      // Material's name for this button lacks the text on it, which is what someone who uses speech would say.
      const period = this.host.querySelector('.mat-calendar-period-button');
      period?.setAttribute('aria-label', `${period.textContent?.trim()}, ${this.ui('pickYear')}`);
    });
  }

  ngOnInit(): void {
    // The grid is Gregorian, so its month names must be too.
    this.adapter.setLocale(new Intl.Locale(this.field().form.locale(), { calendar: 'gregory' }).toString());
    Object.assign(this.labels, {
      prevMonthLabel: this.ui('previousMonth'),
      nextMonthLabel: this.ui('nextMonth'),
      prevYearLabel: this.ui('earlier'),
      nextYearLabel: this.ui('later'),
      prevMultiYearLabel: this.ui('earlier'),
      nextMultiYearLabel: this.ui('later'),

      formatYearRangeLabel: this.labels.formatYearRange,
    });
  }

  /** Focuses the first or the last place where Tab stops. All of them are buttons. */
  focusStop(end: 'first' | 'last'): void {
    const stops = this.host.querySelectorAll<HTMLElement>('button:enabled:not([tabindex="-1"])');
    stops[end === 'first' ? 0 : stops.length - 1]?.focus();
  }

  protected day(key: 'startAt' | 'minDate' | 'maxDate'): Date | null {
    return toDate(this.field().config()[key] ?? this.field().props()[key]);
  }

  protected startView(): 'month' | 'year' | 'multi-year' {
    const view = this.text('startView');
    return view === 'year' || view === 'multi-year' ? view : 'month';
  }

  protected pick(day: Date | null): void {
    const field = this.field();
    const start = this.start();
    if (field.type !== 'daterange') field.edit(day);
    else if (start && day && day >= start) field.edit({ start, end: day });
    else return this.start.set(day);
    field.emit('select');
    this.done.emit();
  }
}
