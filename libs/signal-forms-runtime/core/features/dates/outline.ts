export const DATES_OUTLINE = {
  provider: 'withDates',
  types: ['datepicker', 'daterange'],
  rules: ['date', 'minDate', 'maxDate'],
  keys: ['minDate', 'maxDate'],
  kinds: ['daterange'],
} as const;

export const TIMES_OUTLINE = { provider: 'withDates', types: ['time'] } as const;
