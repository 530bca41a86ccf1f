export const MASKS_OUTLINE = { provider: 'withMasks', keys: ['mask'] } as const;
