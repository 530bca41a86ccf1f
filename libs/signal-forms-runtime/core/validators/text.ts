import { compilePattern, runPattern } from '../data/pattern';
import { countCharacters } from './length';
import { countArgument, isAbsent, namesArgument, needs, settingsArgument } from './rule-argument';
import type { Failure, RuleDefinition, RuleDefinitions } from './rule-definition';

const MAILBOX = /^[\p{L}\p{M}\d!#$%&'*+/=?^_`{|}~-]+$/u;
const HOST_LABEL = /^(?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)$/u;
const PASSWORD_PARTS = { lowercase: /\p{Ll}/u, uppercase: /\p{Lu}/u, digit: /\p{Nd}/u, symbol: /[\p{P}\p{S}]/u };

function isEmail(text: string): boolean {
  const [mailbox, host, extra] = text.split('@');
  return (
    text.length < 255 &&
    mailbox.length < 65 &&
    extra === undefined &&
    mailbox.split('.').every((atom) => MAILBOX.test(atom)) &&
    !!host?.split('.').every((label) => HOST_LABEL.test(label))
  );
}

function isUrl(text: string, schemes: readonly string[]): boolean {
  // The URL parser alone would mend "http:example.com" and spaces.
  const scheme = /^([^:]+):\/\/[^\s/\\][^\s\\]*$/.exec(text)?.[1];
  return !!scheme && schemes.includes(scheme.toLowerCase()) && URL.canParse(text);
}

function substring(method: 'includes' | 'startsWith' | 'endsWith'): RuleDefinition {
  return {
    argument: (raw) => (typeof raw === 'string' || typeof raw === 'number' ? `${raw}` : needs('a text', raw)),
    check: (value, text: string) => (String(value)[method](text) ? null : { text }),
  };
}

export const TEXT_RULES: RuleDefinitions = {
  email: { check: (value) => (isEmail(String(value)) ? null : {}) },
  url: {
    argument: (raw) =>
      namesArgument(isAbsent(raw) ? 'http,https' : raw, /^[a-z][a-z\d+.-]*$/, 'schemes such as "https"'),
    check: (value, schemes: string[]) => (isUrl(String(value), schemes) ? null : { schemes }),
  },
  pattern: {
    argument(raw) {
      const { source, flags = '' } = (typeof raw === 'string' ? { source: raw } : (raw ?? {})) as Partial<RegExp>;
      if (typeof source !== 'string' || typeof flags !== 'string') needs('a regular expression', raw);
      try {
        // With g or y, a test would start where the last one ended.
        return compilePattern(source, flags.replace(/[gy]/g, ''));
      } catch (error) {
        throw new Error(`needs a regular expression: ${(error as Error).message}`, { cause: error });
      }
    },
    check(value, regex: RegExp) {
      const text = String(value);
      return runPattern(regex, text, () => regex.test(text))
        ? null
        : { pattern: regex.source, requiredPattern: regex.source };
    },
  },
  contains: /* @__PURE__ */ substring('includes'),
  startsWith: /* @__PURE__ */ substring('startsWith'),
  endsWith: /* @__PURE__ */ substring('endsWith'),
  hex: {
    argument: (raw) => (isAbsent(raw) ? 0 : countArgument(raw)),
    check(value, limit: number) {
      const text = String(value);
      if (/[^\da-f]/i.test(text)) return {};
      return limit && text.length !== limit ? { part: 'length', limit, actual: text.length } : null;
    },
  },
  passwordStrength: {
    argument(raw) {
      const { minLength = 8, ...parts } = isAbsent(raw)
        ? {}
        : typeof raw === 'number'
          ? { minLength: raw }
          : settingsArgument(raw, ['minLength', ...Object.keys(PASSWORD_PARTS)]);
      for (const wanted of Object.values(parts))
        if (typeof wanted !== 'boolean') needs('true or false for each part', wanted);
      return { ...parts, minLength: countArgument(minLength) };
    },
    check(value, wanted: { minLength: number; [part: string]: unknown }) {
      const text = String(value);
      const [limit, actual] = [wanted.minLength, countCharacters(text)];
      const failures: Failure[] = actual < limit ? [{ part: 'minLength', limit, actual }] : [];
      for (const [part, regex] of Object.entries(PASSWORD_PARTS)) {
        if (wanted[part] !== false && !regex.test(text)) failures.push({ part });
      }
      return failures.length ? failures : null;
    },
  },
};
