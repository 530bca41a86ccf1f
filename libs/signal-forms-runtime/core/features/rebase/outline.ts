export const REBASE_OUTLINE = { provider: 'withRebase', purposes: { rebase: 'rebase() or [record]' } } as const;
