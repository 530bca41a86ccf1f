import type { CatalogueEntries } from '../../config/catalogue';

export const DATETIME_MESSAGES: CatalogueEntries = {
  'parse.skipped': 'The clocks go forward that day, so there is no {{time}}',
  'parse.doubled': 'The clocks go back that day, so {{time}} comes twice. Write {{first}} or {{second}}',
  'parse.offset': 'The clocks are at {{offset}} then. Leave the offset out',
  'ui.date': 'Date',
  'ui.time': 'Time',
};
