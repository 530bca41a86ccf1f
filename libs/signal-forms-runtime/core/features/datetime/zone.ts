import { partOf, perLocale } from '../../data/intl';

// A wall time is `YYYY-MM-DDTHH:mm:ss`, and an offset is in minutes east of UTC.

const MINUTE = 60_000;
const DAY = 86_400_000;

/** The minutes of `Z`, `+01:00`, `-0530` or `+1`. */
export function offsetOf(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+\-−])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes) || 0;
}

/** A zone's offset at an instant. With no zone, it is the machine's. */
export function offsetAt(time: number, timeZone: string | undefined): number {
  if (!timeZone) return Math.trunc(-new Date(time).getTimezoneOffset()) || 0;
  const format = perLocale(
    `z${timeZone}`,
    'en',
    (tag) => new Intl.DateTimeFormat(tag, { timeZone, timeZoneName: 'longOffset' }),
  );
  return offsetOf(partOf(format.formatToParts(time), 'timeZoneName'));
}

export const instantOf = (wall: string, offset: number): number => Date.parse(`${wall}Z`) - offset * MINUTE;

export const wallAt = (time: number, offset: number): string =>
  new Date(time + offset * MINUTE).toISOString().slice(0, -5);

/** The offsets at which a zone's clocks show a wall time, the earlier first: none in a skipped hour, two in a doubled one. */
export function offsetsOf(wall: string, timeZone: string | undefined): number[] {
  const near = [-DAY, DAY].map((shift) => offsetAt(instantOf(wall, 0) + shift, timeZone));
  return [...new Set(near)].filter((offset) => offsetAt(instantOf(wall, offset), timeZone) === offset);
}
