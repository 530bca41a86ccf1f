export const RULE_SETS_OUTLINE = { provider: 'withRuleSets', keys: ['schemas'] } as const;
