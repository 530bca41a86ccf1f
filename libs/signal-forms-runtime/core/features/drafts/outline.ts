export const DRAFTS_OUTLINE = {
  provider: 'withDrafts',
  options: ['persist'],
  services: { snapshot: 'a snapshot' },
} as const;
