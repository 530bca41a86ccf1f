export const DATETIME_OUTLINE = {
  provider: 'withDatetime',
  types: ['datetime'],
  keys: ['withOffset'],
  yields: true,
} as const;
