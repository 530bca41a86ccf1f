export const RULES_OUTLINE = { provider: 'withConditions', services: { dependsOn: '"dependsOn"' } } as const;
