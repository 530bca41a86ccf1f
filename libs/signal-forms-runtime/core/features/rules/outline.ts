export const RULES_OUTLINE = { provider: 'withConditions', purposes: { dependsOn: '"dependsOn"' } } as const;
