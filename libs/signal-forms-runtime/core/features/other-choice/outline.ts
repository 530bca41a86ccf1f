export const OTHER_CHOICE_OUTLINE = { provider: 'withOtherChoice', purposes: { otherChoice: '"other"' } } as const;
