export const EXPLAIN_OUTLINE = { provider: 'withExplain', services: { explain: 'explain()' } } as const;
