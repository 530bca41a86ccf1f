export const TASKS_OUTLINE = { provider: 'withAsync', services: { timing: 'an async validator' } } as const;
