const DAY_MS = 86_400_000;
const WRITTEN_DAY = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** The year, the month from 1 and the day of the month of a `'YYYY-MM-DD'`. */
function dayParts(day: string): [year: number, month: number, date: number] {
  return [+day.slice(0, 4), +day.slice(5, 7), +day.slice(8, 10)];
}

// `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
function utcTime(year: number, month: number, date: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, date);
}

function dayAt(time: number): string | null {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date.toISOString().slice(0, 10) : null;
}

/** The day with these parts, or `null` if the calendar has none. The month counts from 1. */
function makeDay(year: number, month: number, date: number): string | null {
  const day = dayAt(utcTime(year, month, date));
  return day && `${dayParts(day)}` === `${[year, month, date]}` ? day : null;
}

/** The calendar day of a `'YYYY-MM-DD'`, of a `Date` in local time, or of a full ISO string as it is written. */
export function toDay(value: unknown): string | null {
  if (value instanceof Date) return makeDay(value.getFullYear(), value.getMonth() + 1, value.getDate());
  return typeof value === 'string' && WRITTEN_DAY.test(value) ? makeDay(...dayParts(value)) : null;
}

/** The same instant with its local offset, so that the text starts with the day that the `Date` stands for. */
function localJson(this: Date): string | null {
  if (Number.isNaN(+this)) return null;
  const wall = utcTime(this.getFullYear(), this.getMonth() + 1, this.getDate());
  const seconds = (this.getHours() * 60 + this.getMinutes()) * 60 + this.getSeconds();
  // Before time zones, offsets had seconds. Rounding up keeps the text within its day.
  const minutes = Math.ceil((wall + seconds * 1000 + this.getMilliseconds() - +this) / 60_000);
  return new Date(+this + minutes * 60_000).toISOString().replace('Z', minutes ? offsetText(minutes) : 'Z');
}

/** An offset in minutes, as `+05:30`. */
export const offsetText = (offset: number): string =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);

/** The start of a day in local time. In UTC that may be the day before, so it has a `toJSON` of its own. */
export function dayToDate(day: string): Date {
  return Object.defineProperty(new Date(`${day}T00:00`), 'toJSON', { value: localJson });
}

/** The day that it is at a moment in a time zone, by default the machine's. */
export function dayInZone(time: number, timeZone?: string): string | null {
  if (!timeZone) return toDay(new Date(time));
  const [month, date, year] = new Date(time).toLocaleDateString('en-US', { timeZone }).split('/');
  return makeDay(+year, +month, +date);
}

/** Gives `null` outside the years 0 to 9999. */
export function addDays(day: string, days: number): string | null {
  return dayAt(Date.parse(day) + days * DAY_MS);
}

/** Stops at the end of a shorter month. Gives `null` outside the years 0 to 9999. */
export function addMonths(day: string, months: number): string | null {
  const [year, month, date] = dayParts(day);
  return dayAt(Math.min(utcTime(year, month + months, date), utcTime(year, month + months + 1, 0)));
}

/** Negative if `to` comes first. */
export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** Whole years, as an age is counted. Negative if `to` comes first. */
export function yearsBetween(from: string, to: string): number {
  if (to < from) return 0 - yearsBetween(to, from);
  return dayParts(to)[0] - dayParts(from)[0] - (to.slice(5) < from.slice(5) ? 1 : 0);
}
