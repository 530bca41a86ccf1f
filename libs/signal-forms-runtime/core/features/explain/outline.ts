export const EXPLAIN_OUTLINE = { provider: 'withExplain', purposes: { explain: 'explain()' } } as const;
