/** A calendar day, as a field or a limit holds it, as the `Date` at local midnight that a calendar takes. */
export function toDate(day: unknown): Date | null {
  const date = typeof day === 'string' && /^\d{4}-\d\d-\d\d/.test(day) ? new Date(`${day.slice(0, 10)}T00:00`) : day;
  return date instanceof Date && !Number.isNaN(+date) ? date : null;
}
