import {
  afterEveryRender,
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  type OnInit,
  output,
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
import { calendarState, fieldView } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';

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
      [startAt]="state.startAt()"
      [startView]="state.startView()"
      [minDate]="state.limits().min"
      [maxDate]="state.limits().max"
      (selectedChange)="state.pick($event) && done.emit()"
    />
  `,
  styleUrl: './calendar.css',
  host: {
    role: 'dialog',
    tabindex: '-1',
    'aria-modal': 'true',
    '[attr.aria-label]': 'field().label() || view.ui("pickDate")',
    '[class.sfm-touch]': 'view.flag("touchUi")',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Calendar implements OnInit {
  readonly field = input.required<Field>();
  readonly done = output();
  protected readonly view = fieldView(this.field);
  protected readonly state = calendarState(this.field);
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly adapter = inject(DateAdapter);
  private readonly labels = inject(MatDatepickerIntl);
  private readonly calendar = viewChild.required(MatCalendar);
  /** Always a range: Material reports no pick of the single day that is selected already. */
  protected readonly selected = computed(() => new DateRange(this.state.selected().start, this.state.selected().end));

  constructor() {
    afterNextRender(() => this.calendar().focusActiveCell());
    afterEveryRender(() => {
      // Material's name for this button lacks the text on it, which is what someone who uses speech would say.
      const period = this.host.querySelector('.mat-calendar-period-button');
      period?.setAttribute('aria-label', `${period.textContent?.trim()}, ${this.view.ui('pickYear')}`);
    });
  }

  ngOnInit(): void {
    this.adapter.setLocale(this.state.locale());
    Object.assign(this.labels, {
      prevMonthLabel: this.view.ui('previousMonth'),
      nextMonthLabel: this.view.ui('nextMonth'),
      prevYearLabel: this.view.ui('earlier'),
      nextYearLabel: this.view.ui('later'),
      prevMultiYearLabel: this.view.ui('earlier'),
      nextMultiYearLabel: this.view.ui('later'),
      formatYearRangeLabel: this.labels.formatYearRange,
    });
  }

  /** Focuses the first or the last place where Tab stops. All of them are buttons. */
  focusStop(end: 'first' | 'last'): void {
    const stops = this.host.querySelectorAll<HTMLElement>('button:enabled:not([tabindex="-1"])');
    stops[end === 'first' ? 0 : stops.length - 1]?.focus();
  }
}
