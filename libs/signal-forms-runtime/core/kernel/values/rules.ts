import { compilePattern, runPattern } from '../../data/pattern';
import { isEmpty } from '../../data/values';
import { lengthRule } from './length';
import { needs } from './rule-argument';
import type { RuleDefinitions } from './rule-definition';

const MAILBOX = /^[\p{L}\p{M}\d!#$%&'*+/=?^_`{|}~-]+$/u;
const HOST_LABEL = /^(?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)$/u;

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

/** Whether a value passes `required`. A checkbox must be ticked, but a radio's `false` is an answer. */
export function isFilled(value: unknown, kindName?: string): boolean {
  return !isEmpty(typeof value === 'string' ? value.trim() : value) && !(value === false && kindName === 'boolean');
}

/** The rules that every form has. */
export const KERNEL_RULES: RuleDefinitions = {
  required: { runsOnEmpty: true, check: (value) => (isFilled(value) ? null : {}) },
  requiredTrue: { runsOnEmpty: true, check: (value) => (value === true ? null : {}) },
  minLength: /* @__PURE__ */ lengthRule('min', false),
  maxLength: /* @__PURE__ */ lengthRule('max', false),
  minItems: /* @__PURE__ */ lengthRule('min', true),
  maxItems: /* @__PURE__ */ lengthRule('max', true),
  email: { check: (value) => (isEmail(String(value)) ? null : {}) },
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
};
