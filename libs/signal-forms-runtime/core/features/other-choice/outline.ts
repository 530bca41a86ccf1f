export const OTHER_CHOICE_OUTLINE = { provider: 'withOtherChoice', services: { otherChoice: '"other"' } } as const;
