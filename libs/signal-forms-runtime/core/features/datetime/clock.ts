import type { FieldKind, Parsed } from '../../config/field-kind';
import { offsetText } from '../../data/calendar-day';
import { plainText } from '../../data/plain-text';
import { textOf } from '../../data/text-of';
import { formatTime, parseTime } from '../dates/time-text';
import { offsetAt, offsetOf } from './zone';

const WRITTEN = /^((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:\.\d+)?(Z|[+-]\d\d(?::?\d\d)?)?$/i;
const SECONDS = /(?<=\d[:.]\d\d)[:.]([0-5]\d)(?!\d)/;

/** A wall time's time of day on the locale's clock. One with seconds is written as it is stored. */
export function timeText(wall: string, locale: string): string {
  return wall.endsWith(':00') ? formatTime(wall.slice(-8, -3), locale) : wall.slice(-8);
}

/** A typed time of day as `HH:mm:ss`, and the offset that was typed after it. */
export function parseClock(typed: string, locale: string): [time: Parsed, offset: string | undefined] {
  const [, clock, offset] = /^(.*?)(?: ?(?:GMT|UTC)?([+-](?:0?\d|1[0-4])(?::?[0-5]\d)?|Z|GMT|UTC))?$/i.exec(
    plainText(typed).slice(0, 100),
  ) as string[];
  const [, seconds = '00'] = SECONDS.exec(clock) ?? [];
  const time = parseTime(clock.replace(SECONDS, '') || '?', locale);
  return ['value' in time ? { value: `${time.value as string}:${seconds}` } : time, offset];
}

/** A time of day with seconds and an offset, which is the zone's present one unless another is typed. */
export function offsetTimeKind(plain: FieldKind, timeZone: string | undefined): FieldKind {
  const here = (): number => offsetAt(Date.now(), timeZone);
  return {
    empty: null,
    name: 'offsetTime',
    accepts: (value) => WRITTEN.test(textOf(value)),
    normalize(value) {
      if (WRITTEN.test(textOf(value))) return value;
      const time = plain.normalize?.(value);
      return plain.accepts(time) ? `${time as string}:00${offsetText(here())}` : time;
    },
    parse(typed, locale) {
      if (!plainText(typed)) return { value: null };
      const [time, offset] = parseClock(typed, locale);
      return 'value' in time ? { value: time.value + offsetText(offset ? offsetOf(offset) : here()) } : time;
    },
    format(value, locale) {
      const [, time, offset] = WRITTEN.exec(textOf(value)) ?? [];
      if (!time) return textOf(value);
      return timeText(time, locale) + (offset && offsetOf(offset) !== here() ? ` ${offsetText(offsetOf(offset))}` : '');
    },
  };
}
