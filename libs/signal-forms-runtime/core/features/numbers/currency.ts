import { partOf, perLocale } from '../../data/intl';
import { plainText } from '../../data/plain-text';

/** Signs that people write and `Intl` does not know. */
const EVERYDAY: Readonly<Record<string, string>> = {
  CHF: 'Fr.',
  CNY: '元',
  DKK: 'kr.',
  IDR: 'Rp.',
  INR: 'Rs.',
  JPY: '円',
  KRW: '원',
  RUB: 'руб.',
  TRY: 'TL',
};

/** From ISO 4217. What `Intl` says differs from one engine to the next. */
export function minorUnits(currency: string): number {
  if (/BIF|CLP|DJF|GNF|ISK|JPY|KMF|KRW|PYG|RWF|UGX|UYI|VND|VUV|XAF|XOF|XPF/.test(currency)) return 0;
  return /BHD|IQD|JOD|KWD|LYD|OMR|TND/.test(currency) ? 3 : /CLF|UYW/.test(currency) ? 4 : 2;
}

/** A currency's code and symbols. With an amount also its name, which has the form that the amount asks for. */
export function signsOf(currency: string, locale: string, amount?: number, digits?: number): string[] {
  const tag = perLocale('', locale, String);
  return [tag, 'en-GB']
    .flatMap((each) =>
      (['symbol', 'narrowSymbol', 'name'] as const).slice(0, amount === undefined ? 2 : 3).map((currencyDisplay) => {
        const options = { style: 'currency', currency, currencyDisplay, minimumFractionDigits: digits } as const;
        return plainText(partOf(new Intl.NumberFormat(each, options).formatToParts(amount ?? 1), 'currency'));
      }),
    )
    .concat(currency, EVERYDAY[currency] ?? [])
    .flatMap((sign) => [sign, sign.replace(/\.$/, '')]);
}

/** Whether a text stands for a currency. A cent is not one. */
export const isSign = (text: string, locale: string): boolean =>
  /^(?![¢₥])[\p{Sc}]$/u.test(text) ||
  perLocale('signs', locale, () =>
    Intl.supportedValuesOf('currency').flatMap((code) => signsOf(code, locale)),
  ).includes(text);
