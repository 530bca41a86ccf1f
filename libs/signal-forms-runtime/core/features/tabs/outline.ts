export const TABS_OUTLINE = { provider: 'withTabs', types: ['tabs', 'tab'], yields: true } as const;
