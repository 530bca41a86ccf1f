export const PHONE_OUTLINE = { provider: 'withPhone', rules: ['phone'] } as const;
