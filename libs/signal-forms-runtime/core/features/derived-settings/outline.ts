export const DERIVED_SETTINGS_OUTLINE = {
  provider: 'withDerivedSettings',
  purposes: { deriveSetting: '"targetProperty"' },
} as const;
