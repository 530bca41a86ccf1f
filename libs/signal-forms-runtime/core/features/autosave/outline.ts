export const AUTOSAVE_OUTLINE = {
  provider: 'withAutosave',
  types: ['save-status'],
  yields: true,
  options: ['autosave', 'warnOnLeave'],
  purposes: { saveState: 'saveState()' },
} as const;
