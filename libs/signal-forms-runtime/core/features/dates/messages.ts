import type { CatalogueEntries } from '../../config/catalogue';

export const DATES_MESSAGES: CatalogueEntries = {
  date: '{{subject}} must be a valid date',
  minDate: '{{subject}} must be on or after {{limit}}',
  maxDate: '{{subject}} must be on or before {{limit}}',
  'parse.date': 'Enter a date, like {{example}}',
  'parse.year': 'Write the year with four digits, like {{example}}',
  'parse.order': 'Day and month are unclear. Write the date like {{example}}',
  'parse.day': 'This date does not exist',
  'parse.calendar': 'Use the Gregorian calendar, like {{example}}',
  'parse.range': 'Enter two dates, like {{example}}',
  'parse.rangeOrder': 'The end is before the start',
  'ui.pickDate': 'Open calendar',
  'ui.pickYear': 'Choose month and year',
  'ui.previousMonth': 'Previous month',
  'ui.nextMonth': 'Next month',
  'ui.earlier': 'Earlier',
  'ui.later': 'Later',
};

export const TIMES_MESSAGES: CatalogueEntries = {
  'parse.time': 'Enter a time, like {{example}}',
  'parse.period': 'Morning or afternoon? Write the time like {{example}}',
};
