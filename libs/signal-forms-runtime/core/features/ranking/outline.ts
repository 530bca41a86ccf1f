export const RANKING_OUTLINE = { provider: 'withRanking', types: ['ranking'], yields: true } as const;
