import { toDay } from '../../data/calendar-day';
import { deepEqual, isList } from '../../data/values';
import { advice } from '../../data/wording';
import { countCharacters } from '../../kernel/values/length';
import { countArgument, isAbsent, namesArgument, needs, settingsArgument } from '../../kernel/values/rule-argument';
import type { ErrorParams, RuleDefinition, RuleDefinitions } from '../../kernel/values/rule-definition';

const PASSWORD_PARTS = { lowercase: /[\p{Ll}]/u, uppercase: /[\p{Lu}]/u, digit: /[\p{Nd}]/u, symbol: /[\p{P}\p{S}]/u };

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

const anyValue = (raw: unknown) => (raw === undefined ? needs('a value', raw) : raw);
const comparable = (value: unknown) => (value instanceof Date ? toDay(value) : value);
const same = (a: unknown, b: unknown) => deepEqual(comparable(a), comparable(b));

export const TEXT_RULE_DEFINITIONS: RuleDefinitions = {
  equalsTo: { readsRows: true, argument: anyValue, check: (value, other) => (same(value, other) ? null : { other }) },
  differentTo: {
    readsRows: true,
    argument: anyValue,
    check: (value, other) => (same(value, other) ? { other } : null),
  },
  oneOf: {
    readsRows: true,
    argument: (raw) => (isList(raw) ? raw : needs(advice`a list of values`, raw)),
    check(value, values: unknown[]) {
      const listed = (item: unknown) => values.some((allowed) => same(item, allowed));
      return listed(value) || (isList(value) && value.every(listed)) ? null : { values };
    },
  },
  url: {
    argument: (raw) =>
      namesArgument(isAbsent(raw) ? 'http,https' : raw, /^[a-z][a-z\d+.-]*$/, advice`schemes such as "https"`),
    check: (value, schemes: string[]) => (isUrl(String(value), schemes) ? null : { schemes }),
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
  hexColor: { check: (value) => (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(String(value)) ? null : {}) },
  passwordStrength: {
    argument(raw) {
      const given: Record<string, unknown> = isAbsent(raw)
        ? {}
        : typeof raw === 'number'
          ? { minLength: raw }
          : settingsArgument(raw, ['minLength', ...Object.keys(PASSWORD_PARTS)]);
      for (const [part, wanted] of Object.entries(given))
        if (part !== 'minLength' && typeof wanted !== 'boolean') needs(advice`true or false for each part`, wanted);
      const { minLength = 8 } = given;
      return { ...given, minLength: countArgument(minLength) };
    },
    check(value, wanted: { minLength: number; [part: string]: unknown }) {
      const text = String(value);
      const [limit, actual] = [wanted.minLength, countCharacters(text)];
      const failures: ErrorParams[] = actual < limit ? [{ part: 'minLength', limit, actual }] : [];
      for (const [part, regex] of Object.entries(PASSWORD_PARTS)) {
        if (wanted[part] !== false && !regex.test(text)) failures.push({ part });
      }
      return failures.length ? failures : null;
    },
  },
};
