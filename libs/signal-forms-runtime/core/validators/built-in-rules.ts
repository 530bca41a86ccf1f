import { COMPARISON_RULES } from './comparison';
import { DATE_RULES } from './date';
import { FILE_RULES } from './file';
import { LENGTH_RULES } from './length';
import { NUMBER_RULES } from './number';
import { PHONE_RULES } from './phone';
import { REQUIRED_RULES } from './required';
import type { RuleDefinitions } from './rule-definition';
import { TEXT_RULES } from './text';

/** The rules that need only a value. It has no prototype, so a config's `constructor` names no rule. */
export const BUILT_IN_RULES: RuleDefinitions = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ Object.create(null),
  REQUIRED_RULES,
  TEXT_RULES,
  LENGTH_RULES,
  PHONE_RULES,
  NUMBER_RULES,
  COMPARISON_RULES,
  DATE_RULES,
  FILE_RULES,
);
