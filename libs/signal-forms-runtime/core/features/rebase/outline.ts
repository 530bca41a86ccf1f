export const REBASE_OUTLINE = { provider: 'withRebase', services: { rebase: 'rebase() or [record]' } } as const;
