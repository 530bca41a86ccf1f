export const DERIVED_SETTINGS_OUTLINE = {
  provider: 'withDerivedSettings',
  services: { deriveSetting: '"targetProperty"' },
} as const;
