/** A day so many days later. Setting the date keeps midnight across a change of the clocks. */
export function addDays(day: Date, days: number): Date {
  const later = new Date(day);
  later.setDate(day.getDate() + days);
  later.setHours(0, 0, 0, 0);
  return later;
}

/** The same day so many months later, or the last one of a shorter month. */
export function addMonths(day: Date, months: number): Date {
  const last = new Date(day);
  last.setMonth(day.getMonth() + months + 1, 0);
  return addDays(last, Math.min(0, day.getDate() - last.getDate()));
}

/** How many days of its week come before a day. */
export function placeInWeek(day: Date, locale: string): number {
  const info: Intl.Locale & { getWeekInfo?(): { firstDay: number } } = new Intl.Locale(locale);
  return (day.getDay() + 7 - (info.getWeekInfo?.().firstDay ?? 1)) % 7;
}

/** The six weeks around a day's month. They are always six, so that the calendar keeps its height. */
export function weeksAround(day: Date, locale: string): Date[][] {
  const first = addDays(day, 1 - day.getDate());
  const start = addDays(first, -placeInWeek(first, locale));
  return Array.from({ length: 6 }, (_, week) => Array.from({ length: 7 }, (_, i) => addDays(start, week * 7 + i)));
}

/** The day that a key of the grid leads to. */
export function dayAfterKey(
  { key, shiftKey }: KeyboardEvent,
  day: Date,
  locale: string,
  rtl: boolean,
): Date | undefined {
  if (key === 'PageUp' || key === 'PageDown') return addMonths(day, (key === 'PageUp' ? -1 : 1) * (shiftKey ? 12 : 1));
  const place = placeInWeek(day, locale);
  const steps: Partial<Record<string, number>> = {
    ArrowLeft: rtl ? 1 : -1,
    ArrowRight: rtl ? -1 : 1,
    ArrowUp: -7,
    ArrowDown: 7,
    Home: -place,
    End: 6 - place,
  };
  const days = steps[key];
  return days === undefined ? undefined : addDays(day, days);
}
