export const TASKS_OUTLINE = { provider: 'withAsync', purposes: { timing: 'an async validator' } } as const;
