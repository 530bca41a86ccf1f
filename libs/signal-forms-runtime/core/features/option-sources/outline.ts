export const OPTION_SOURCES_OUTLINE = { provider: 'withOptionSources', keys: ['optionsFrom'] } as const;
