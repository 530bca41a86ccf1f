export const PAGES_OUTLINE = { provider: 'withPages', types: ['page', 'next', 'previous'] } as const;
