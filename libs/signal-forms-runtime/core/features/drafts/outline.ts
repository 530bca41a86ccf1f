export const DRAFTS_OUTLINE = {
  provider: 'withDrafts',
  options: ['persist'],
  purposes: { snapshot: 'a snapshot' },
} as const;
