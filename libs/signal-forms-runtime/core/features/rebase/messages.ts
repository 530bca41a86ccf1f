import type { CatalogueEntries } from '../../config/catalogue';

export const REBASE_MESSAGES: CatalogueEntries = {
  'conflict.value': 'Someone else changed this to “{{theirs}}”',
  'conflict.cleared': 'Someone else cleared this',
  'conflict.affects':
    'Someone else saved “{{theirs}}” here. Your choice decides whether a change to “{{name}}” is kept',
  'conflict.removed': 'Someone else removed this row',
  'conflict.edited': 'Someone else changed a row that you removed: {{theirs}}',
  'conflict.order': 'Someone else put these rows in another order',
  'ui.mine': 'Keep mine',
  'ui.theirs': 'Use theirs',
};
