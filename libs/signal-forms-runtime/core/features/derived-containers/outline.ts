export const DERIVED_CONTAINERS_OUTLINE = {
  provider: 'withDerivedContainers',
  purposes: { deriveContainer: 'a derivation on a group or an array' },
} as const;
