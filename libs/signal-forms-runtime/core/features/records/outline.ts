export const RECORDS_OUTLINE = {
  provider: 'withRecords',
  options: ['loadedValues: kept'],
  purposes: { markSaved: 'markSaved()' },
} as const;
