export const AUTOSAVE_OUTLINE = {
  provider: 'withAutosave',
  types: ['save-status'],
  yields: true,
  options: ['autosave', 'warnOnLeave'],
  services: { saveState: 'saveState()' },
} as const;
