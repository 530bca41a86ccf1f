export const DATETIME_OUTLINE = { provider: 'withDatetime', types: ['datetime'], yields: true } as const;
