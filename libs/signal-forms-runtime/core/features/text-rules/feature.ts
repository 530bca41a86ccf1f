import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { offer, type Feature } from '../../kernel/tree/feature';
import { TEXT_RULES_MESSAGES } from './messages';
import { TEXT_RULES_OUTLINE } from './outline';
import { TEXT_RULE_DEFINITIONS } from './rules';

export const TEXT_RULES: Feature = {
  outline: TEXT_RULES_OUTLINE,
  rules: TEXT_RULE_DEFINITIONS,
  messages: TEXT_RULES_MESSAGES,
};

/** The rarer rules for a text, such as `url` and `passwordStrength`, and those that compare a value with fixed ones. */
export const withTextRules = (): SignalFormsFeature => offer(TEXT_RULES);
