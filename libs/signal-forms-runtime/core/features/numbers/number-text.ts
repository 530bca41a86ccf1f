import type { Parsed } from '../../config/field-kind';
import { numberFormat, partOf, plainNumber } from '../../data/intl';
import { plainText } from '../../data/plain-text';

/** The props of a number field that bear on its text. */
interface NumberStyle {
  readonly decimals?: number;
  readonly currency?: string;
}

const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;
const ANY_CURRENCY = /\b[A-Z]{1,2}\$|\p{Sc}|[A-Z]{3}|zł|Kč|kr\.?|руб\.?|TL|[円元]/u;

const money = (currency?: string): Intl.NumberFormatOptions => (currency ? { style: 'currency', currency } : {});

/** Checks the props when the config is compiled. `Intl` would throw only once a value is shown. */
export function numberStyle(props: Readonly<Record<string, unknown>> = {}): NumberStyle {
  const [decimals, currency] = [props['decimals'] ?? undefined, props['currency'] || undefined];
  if (decimals !== undefined && (typeof decimals !== 'number' || !/^(1?\d|20)$/.test(`${decimals}`))) {
    throw new Error(`props.decimals needs a whole number from 0 to 20, not ${JSON.stringify(decimals)}.`);
  }
  if (currency !== undefined && (typeof currency !== 'string' || !/^[a-z]{3}$/i.test(currency))) {
    throw new Error(`props.currency needs a code such as "EUR", not ${JSON.stringify(currency)}.`);
  }
  return { decimals, currency };
}

function decimalsOf({ decimals, currency }: NumberStyle): number | undefined {
  return (
    decimals ?? (currency ? numberFormat('en', money(currency)).resolvedOptions().maximumFractionDigits : undefined)
  );
}

/** Pads to `decimals` and never rounds, so the text always reads back as the value. */
export function formatNumber(value: number, locale: string, style: NumberStyle = {}): string {
  const decimals = decimalsOf(style);
  if (!decimals && !style.currency) return plainNumber(value, locale);
  return numberFormat(locale, {
    ...money(style.currency),
    ...(decimals ? { minimumFractionDigits: decimals, maximumFractionDigits: 20 } : { maximumSignificantDigits: 21 }),
  }).format(value);
}

/** Puts `¤` for a currency sign. With a `currency`, only its own signs count. */
function markCurrency(text: string, locale: string, currency?: string): string {
  if (!currency) {
    return text.replace(ANY_CURRENCY, (sign) =>
      /^[A-Z]{3}$/.test(sign) && !Intl.supportedValuesOf('currency').includes(sign) ? sign : '¤',
    );
  }
  const signs = (['code', 'symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
    plainText(partOf(numberFormat(locale, { ...money(currency), currencyDisplay }).formatToParts(1), 'currency')),
  );
  if (signs[2] === '¥') signs.push(/jpy/i.test(currency) ? '円' : '元');
  const upper = text.toUpperCase();
  return upper.replace(signs.map((sign) => sign.toUpperCase()).find((sign) => upper.includes(sign)) ?? '¤', '¤');
}

/** Where the decimal mark is: -1 if there is none, `undefined` if the text can be read in two ways. */
function decimalPlace(body: string, decimal: string, group: string): number | undefined {
  const marks = body.match(/[.,٫_]/g) ?? [];
  const last = marks.at(-1);
  if (!last || last === '_' || marks.at(-2) === last) return -1;
  if (marks.length > 1 || last === decimal || last === '٫') return body.lastIndexOf(last);
  const grouped = GROUPED.test(body.replace(last, '_'));
  if (last === group) return grouped ? -1 : undefined;
  return grouped ? undefined : body.indexOf(last);
}

const significant = (digits: string) => digits.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

/** Reads a number as people write it in a locale. */
export function parseNumber(typed: string, locale: string, style: NumberStyle = {}): Parsed {
  const text = plainText(typed);
  if (!text) return { value: null };
  const decimals = decimalsOf(style);
  const refuse = (reason: string, params?: object): Parsed => ({
    reason,
    params: { example: formatNumber(decimals === 0 ? 12345 : 1234.5, locale, { decimals }), ...params },
  });
  if (text.length > 500) return refuse('number');

  const bare = markCurrency(text, locale, style.currency)
    .replace(/^([-+(]?) ?¤ ?| ?¤(\)?)$/, '$1$2')
    .replace(/^\((.*)\)$/, '-$1')
    // "12,-" is a price without cents.
    .replace(/[.,]--?$/, '');
  const [, sign, digits] = /^([-+]?) ?([\d.,٫٬'’ ]+)$/.exec(bare) ?? [];
  if (!/\d/.test(digits ?? '')) {
    const { currency } = style;
    return currency && /\p{Sc}/u.test(bare.replace('¤', '')) ? refuse('currency', { currency }) : refuse('number');
  }

  const parts = numberFormat(locale, money(style.currency)).formatToParts(1234567.5);
  const group = partOf(parts, 'group').replace('٬', ',');
  const decimal = partOf(
    numberFormat(locale, { ...money(style.currency), minimumFractionDigits: 1 }).formatToParts(1),
    'decimal',
  );
  const body = digits.replace(/[٬'’ ]/g, '_');
  const place = decimalPlace(body, decimal.replace('٫', '.'), group);
  if (place === undefined) return refuse('separator', { decimal });

  const whole = (place < 0 ? body : body.slice(0, place)).replace(/[.,]/g, '_');
  const fraction = place < 0 ? '' : body.slice(place + 1);
  if (/\D/.test(whole) && !GROUPED.test(whole)) return refuse('number');
  if (decimals !== undefined && /[1-9]/.test(fraction.slice(decimals))) {
    return refuse(decimals ? 'decimals' : 'integer', { limit: decimals });
  }
  const value = +`${sign}0${whole.replaceAll('_', '')}.${fraction}` || 0;
  return significant(value.toExponential()) === significant(body) ? { value } : refuse('digits');
}
