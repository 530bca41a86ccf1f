/** No function provides it alone: the main entry and `/core` always have it, and `/lean` never does. */
export const NG_FORGE_OUTLINE = { provider: 'ngForge' } as const;
