import { isAbsent, needs } from './rule-argument';
import type { RuleDefinitions } from './rule-definition';

async function loadPhoneNumbers() {
  // Bundlers let an import inside `try` stay unresolved, so an application without the package still builds.
  try {
    return await import('libphonenumber-js/max');
  } catch (cause) {
    throw new Error('The rule "phone" could not load the package libphonenumber-js. Is it installed?', { cause });
  }
}

export const PHONE_RULES: RuleDefinitions = {
  phone: {
    async: true,
    argument(raw) {
      if (isAbsent(raw)) return '';
      return typeof raw === 'string' && /^[a-z]{2}$/i.test(raw)
        ? raw.toUpperCase()
        : needs('a country code such as "DE"', raw);
    },
    async check(value, country: string) {
      const { isSupportedCountry, isValidPhoneNumber } = await loadPhoneNumbers();
      const home = isSupportedCountry(country) ? country : undefined;
      const text = String(value).trim();
      if (isValidPhoneNumber(text, home)) return null;
      return home || text[0] === '+' ? { country } : { part: 'international' };
    },
  },
};
