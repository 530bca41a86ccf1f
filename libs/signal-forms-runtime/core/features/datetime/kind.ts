import type { FieldKindFactory, Parsed } from '../../config/field-kind';
import { offsetText, toDay } from '../../data/calendar-day';
import { dateFormat } from '../../data/intl';
import { plainText } from '../../data/plain-text';
import { textOf } from '../../data/text-of';
import { isNoValue } from '../../kernel/values/kinds';
import { formatDay, parseDay } from '../dates/date-text';
import { parseTime } from '../dates/time-text';
import { parseClock, timeText } from './clock';
import { instantOf, offsetAt, offsetOf, offsetsOf, wallAt } from './zone';

/** Stands between the day and the time in a field's text, so that a control may give each a box. It is an em space. */
const GAP = '\u2003';

const WRITTEN =
  /^(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(\.\d+)?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/i;
/** In a text with no gap, the time starts at its hour, or at a word for the half of the day before that. */
const TIME_START =
  /(?:,|\bat|\bum|à)? ?((?:[上下]午|午[前後]|오[전후])? ?(?<![\d./-])(?:\d\d?(?::| ?h(?![\p{L}])|時|时|点)|\d\d? ?[ap]\.?m|(?<=\d{4}.*)\d\d?(?:\.\d\d){1,2}$).*)$/iu;

/** Drops the words that a locale puts between a day and its time, such as "kl." and "a las". */
function withoutLink(day: string, locale: string): string {
  const parts = dateFormat(locale, { dateStyle: 'long', timeStyle: 'short' }).formatToParts(0);
  const link = plainText(parts[parts.findIndex(({ type }) => type === 'hour') - 1]?.value ?? '').split(' ');
  const words = plainText(day).split(' ');
  while (link.includes(words.at(-1)!) && words.length > 1) words.pop();
  return words.join(' ');
}

/** A value's wall time, and its offset if it has one. */
function read(value: unknown): { readonly wall: string; readonly offset?: number } | undefined {
  const [, day, time, seconds = ':00', , offset] = (typeof value === 'string' && WRITTEN.exec(value)) || [];
  return toDay(day) ? { wall: `${day}T${time}${seconds}`, offset: offset ? offsetOf(offset) : undefined } : undefined;
}

export const datetimeKind: FieldKindFactory = ({ props }, { timeZone }) => {
  const hasZone = props?.['zone'] !== false;
  const valueAt = (time: number): string => {
    const offset = offsetAt(time, timeZone);
    return wallAt(time, offset) + (hasZone ? offsetText(offset) : '');
  };

  const inZone = (value: unknown): unknown =>
    value && props?.['zone'] === 'utc' ? `${wallAt(Date.parse(value as string), 0)}Z` : value;

  function parse(typed: string, locale: string): Parsed {
    const whole = plainText(typed);
    if (!whole) return { value: null };
    const written = read(whole);
    if (written?.offset !== undefined) return { value: valueAt(instantOf(written.wall, written.offset)) };
    const found = whole.length > 200 ? null : TIME_START.exec(whole);
    const [dayPart, timePart] = written
      ? written.wall.split('T')
      : plainText(typed.split(GAP)[1] ?? '')
        ? typed.split(GAP)
        : [whole.slice(0, found?.index), found?.[1] ?? ''];
    // A missing half is refused as one that cannot be read, with an example.
    const day = parseDay(withoutLink(dayPart, locale) || '?', locale);
    if (!('value' in day)) return day;
    const [time, offset] = parseClock(timePart, locale);
    if (!('value' in time)) return time;
    const wall = `${day.value as string}T${time.value as string}`;
    if (!hasZone) return offset ? parseTime('?', locale) : { value: wall };
    const offsets = offsetsOf(wall, timeZone);
    const text = timeText(wall, locale);
    const [first, second] = offsets.map((each) => `${text} ${offsetText(each)}`);
    if (!first) return { reason: 'skipped', params: { time: text } };
    if (offset && offsets.includes(offsetOf(offset))) return { value: wall + offsetText(offsetOf(offset)) };
    if (second) return { reason: 'doubled', params: { time: text, first, second } };
    return offset
      ? { reason: 'offset', params: { offset: offsetText(offsets[0]) } }
      : { value: wall + offsetText(offsets[0]) };
  }

  function format(value: unknown, locale: string): string {
    const given = read(value);
    const written = given?.offset === undefined ? given : read(valueAt(instantOf(given.wall, given.offset)));
    if (!written) return textOf(value);
    const { wall, offset } = written;
    const which = offset !== undefined && offsetsOf(wall, timeZone).length > 1 ? ` ${offsetText(offset)}` : '';
    return formatDay(wall.slice(0, 10), locale) + GAP + timeText(wall, locale) + which;
  }

  return {
    name: hasZone ? 'datetime' : 'datetimeLocal',
    empty: null,
    accepts: (value) => !!read(value) && (read(value)?.offset !== undefined) === hasZone,
    // A text stays as it is stored, whatever its offset.
    normalize: (value) =>
      isNoValue(value) || value === '' ? null : value instanceof Date ? inZone(valueAt(+value)) : value,
    parse(typed, locale) {
      const parsed = parse(typed, locale);
      return 'value' in parsed ? { value: inZone(parsed.value) } : parsed;
    },
    format,
  };
};
