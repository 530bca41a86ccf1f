import type { RuleSet, RuleSetUse } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import type { Description } from './description';
import { either, list, named, needed, object, oneOf, optional, string, type Part } from './parts';
import { condition, logic, validators } from './rules';

const ruleSetUse: Part<RuleSetUse> = named(
  'RuleSetUse',
  object<RuleSetUse>({
    type: needed(
      oneOf('apply', 'applyWhen', 'applyWhenValue', 'applyEach'),
      'Always, under `condition`, under `typePredicate`, or to each item of a list.',
    ),
    schema: needed(
      either<string | RuleSet>({ string, object: v.lazy(() => ruleSet) }),
      "The name of a rule set in the config's `schemas`, or a rule set.",
    ),
    condition: optional(condition, 'For `applyWhen`.'),
    typePredicate: optional(string, 'For `applyWhenValue`, an expression over `value`.'),
  }),
);

const ruleSet: Part<RuleSet> = named(
  'RuleSet',
  object<RuleSet>({
    name: optional(string, 'What fields call it.'),
    description: optional(string, 'A note for people who read the config.'),
    validators: optional(validators, 'Added to each field that applies the set.'),
    logic: optional(list(logic), 'Added to each field that applies the set.'),
    subSchemas: optional(list(ruleSetUse), 'Other rule sets that this one applies.'),
  }),
);

export const RULE_SETS = {
  field: {
    schemas: optional(list(ruleSetUse), 'Rule sets to apply.'),
  },
  config: {
    schemas: optional(list(ruleSet), 'Rule sets that fields apply by name.'),
  },
  keysOf: { checkedField: ['schemas'] },
} satisfies Description;
