export const RECORDS_OUTLINE = {
  provider: 'withRecords',
  options: ['loadedValues: kept'],
  services: { markSaved: 'markSaved()' },
} as const;
