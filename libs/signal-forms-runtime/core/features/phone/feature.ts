import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { advice } from '../../data/wording';
import { offer, type Feature } from '../../kernel/tree/feature';
import { isAbsent, needs } from '../../kernel/values/rule-argument';
import type { RuleDefinitions } from '../../kernel/values/rule-definition';
import { TASKS } from '../tasks/feature';
import { PHONE_MESSAGES } from './messages';
import { PHONE_OUTLINE } from './outline';

async function loadPhoneNumbers() {
  // Bundlers let an import inside `try` stay unresolved, so an application without the package still builds.
  try {
    return await import('libphonenumber-js/max');
  } catch (cause) {
    throw new Error(`The rule "phone" could not load the package libphonenumber-js.${advice` Is it installed?`}`, {
      cause,
    });
  }
}

const PHONE_RULES: RuleDefinitions = {
  phone: {
    async: true,
    argument(raw) {
      if (isAbsent(raw)) return '';
      return typeof raw === 'string' && /^[a-z]{2}$/i.test(raw)
        ? raw.toUpperCase()
        : needs(advice`a country code such as "DE"`, raw);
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

export const PHONE: Feature = {
  outline: PHONE_OUTLINE,
  brings: [TASKS],
  rules: PHONE_RULES,
  messages: PHONE_MESSAGES,
};

/** The rule `phone`. It loads libphonenumber-js when it first runs. */
export const withPhone = (): SignalFormsFeature => offer(PHONE);
