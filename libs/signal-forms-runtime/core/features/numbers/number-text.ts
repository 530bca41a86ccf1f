import type { Parsed } from '../../config/field-kind';
import { numberFormat, partOf, plainNumber } from '../../data/intl';
import { plainText } from '../../data/plain-text';
import { advice } from '../../data/wording';
import { isSign, minorUnits, signsOf } from './currency';

/** The props of a number field that bear on its text. */
interface NumberStyle {
  readonly decimals?: number;
  readonly currency?: string;
}

/** What is before the digits, the digits with their marks, the ",-" of a price without cents, and the rest. */
const PARTS = /^(\D*?)((?:(?<![^-+( \p{Sc}])[.,،٫])?\d(?:[.,،٫٬' ]?\d)*)(?:([.,:/]--?)|([.,،٫]))?(.*)$/u;
/** Thousands or lakhs, with one mark throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$|^[1-9]\d?(\D)(\d\d\3)+\d{3}$/;

const money = (currency?: string): Intl.NumberFormatOptions => (currency ? { style: 'currency', currency } : {});

/** Checks the props when the config is compiled. `Intl` would throw only once a value is shown. */
export function numberStyle(props: Readonly<Record<string, unknown>> = {}): NumberStyle {
  const [decimals, currency] = [props['decimals'] ?? undefined, props['currency'] || undefined];
  if (decimals !== undefined && (typeof decimals !== 'number' || !/^(1?\d|20)$/.test(`${decimals}`))) {
    throw new Error(`props.decimals${advice` needs a whole number from 0 to 20, not ${JSON.stringify(decimals)}.`}`);
  }
  if (currency !== undefined && (typeof currency !== 'string' || !/^[a-z]{3}$/i.test(currency))) {
    throw new Error(`props.currency${advice` needs a code such as "EUR", not ${JSON.stringify(currency)}.`}`);
  }
  const code = currency?.toUpperCase();
  return { decimals: decimals ?? (code ? minorUnits(code) : undefined), currency: code };
}

/** Pads to `decimals`. Unless it is `rounded` to them, the text reads back as the value. */
export function formatNumber(
  value: number,
  locale: string,
  { decimals, currency }: NumberStyle,
  rounded?: unknown,
): string {
  if (rounded && decimals !== undefined)
    value = +numberFormat('en', { maximumFractionDigits: decimals, useGrouping: false }).format(value) || 0;
  if (!decimals && !currency) return plainNumber(value, locale);
  return numberFormat(locale, {
    ...money(currency),
    ...(decimals ? { minimumFractionDigits: decimals, maximumFractionDigits: 20 } : { maximumSignificantDigits: 21 }),
  }).format(value);
}

const significant = (digits: string) => digits.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

/** "M2" is "m²", but "MW" is not "mW". */
const fold = (unit: string) =>
  plainText(unit)
    .normalize('NFKC')
    .replace(/^m(?=[A-KM-Z])/, '_')
    .replace(/ /g, '')
    .replace('٪', '%')
    .toLowerCase();

/** Reads a number as people write it in a locale. `units` are the texts that its box shows beside it. */
export function parseNumber(typed: string, locale: string, style: NumberStyle, units: readonly string[]): Parsed {
  const { decimals, currency } = style;
  const marks = numberFormat(locale, { ...money(currency), minimumFractionDigits: 1 }).formatToParts(1e7);
  const decimal = partOf(marks, 'decimal');
  // The escudo's sign is its decimal mark.
  const text = plainText(decimal === '$' ? typed.replace(/(?<=\d)\$/, '٫') : typed);
  if (!text) return { value: null };
  const refuse = (reason: string, params?: object): Parsed => ({
    reason,
    params: { example: formatNumber(decimals === 0 ? 12345 : 1234.5, locale, { decimals }), ...params },
  });
  // Tabs, lines and wide gaps part the cells of a table.
  if (text.length > 500 || /[\t-\r]|\d\s\s+\d/.test(typed.trim())) return refuse('number');
  const [, before, digits, noCents, lastMark = '', after] =
    PARTS.exec(text.replace(/^([^\d(]*)\((\D*\d.*)\)(?!.*\d)/, '-$1$2')) ?? [];
  if (!digits) return refuse('number');

  let [whole, mark, fraction] = [digits + lastMark, '', ''];
  const split = !noCents && /^(.*)([.,،٫])(\d*)$/.exec(whole);
  if (split && !split[1].includes(split[2])) [, whole, mark, fraction] = split;
  if (/\D/.test(whole) && (!GROUPED.test(whole) || whole.includes('٫'))) return refuse('number');
  // After a point or a comma, the other of the two can only be the decimal mark.
  if (mark && mark !== '٫' && !/[.,]/.test(whole)) {
    const group = plainText(partOf(marks, 'group')).replace('٬', ',');
    const mayGroup = GROUPED.test((whole + mark + fraction).replace(/\D/g, ' '));
    const isDecimal = mark === decimal.replace('٫', '.');
    if (/\D/.test(whole)) {
      // In Latin America an apostrophe marks the millions, and another mark the thousands.
      if (mayGroup && (!isDecimal || (whole.includes("'") && group !== "'"))) return refuse('separator', { decimal });
    } else if (mark === group && mayGroup) [whole, fraction] = [whole + fraction, ''];
    else if (!isDecimal && (mark === group || mayGroup)) return refuse('separator', { decimal });
  }

  const [, first, lead, second] = /^([-+]?) ?(.*?) ?([-+]?) ?$/.exec(before)!;
  const value = +`${first}${second}0${whole.replace(/\D/g, '')}.${fraction}` || 0;
  const tail = after.trim();
  const own = units.map(fold).filter((unit) => /[^\d.,]/.test(unit));
  const code = currency ?? /\b[A-Z]{3}\b/.exec(`${[lead, tail, units]}`)?.[0];
  const isShown = (sign: string) => own.some((unit) => unit.split('/')[0] === sign);
  const stray = [lead, tail].find((affix) => {
    const rest = own.reduce((left, unit) => left.replace(unit, ''), fold(affix));
    if (!rest || isShown(rest)) return false;
    // These are the signs of some currencies, but "12k" and "5L" are thousands and lakhs.
    if (/^[kl]$/.test(rest) && (!currency || affix === after)) return true;
    if (!currency && !own.length) return (lead && tail) || !(/^[A-Z]{1,2}\$$/.test(lead) || isSign(affix, locale));
    const signs = code ? signsOf(code, locale, value, Math.min(fraction.length, 20)).map(fold) : [];
    return !(signs.includes(rest) && (currency ?? signs.some(isShown)));
  });
  if (stray && currency && isSign(stray, locale)) return refuse('currency', { currency });
  if (stray || (first && second)) return refuse('number');
  if (decimals !== undefined && /[1-9]/.test(fraction.slice(decimals))) {
    return refuse(decimals ? 'decimals' : 'integer', { limit: decimals });
  }
  return significant(value.toExponential()) === significant(digits) ? { value } : refuse('digits');
}
