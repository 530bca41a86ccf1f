export const DATES_OUTLINE = {
  provider: 'withDates',
  types: ['datepicker', 'daterange', 'time'],
  rules: ['date', 'minDate', 'maxDate'],
  keys: ['minDate', 'maxDate'],
  kinds: ['daterange'],
} as const;
