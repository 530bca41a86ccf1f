export const RATING_OUTLINE = { provider: 'withRating', types: ['rating'], yields: true } as const;
