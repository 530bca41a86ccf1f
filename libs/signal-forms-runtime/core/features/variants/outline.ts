export const VARIANTS_OUTLINE = { provider: 'withVariants', types: ['variant'] } as const;
