export const BUTTONS_OUTLINE = { provider: 'withButtons', types: ['submit', 'button'] } as const;
