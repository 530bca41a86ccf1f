export const DERIVED_CONTAINERS_OUTLINE = {
  provider: 'withDerivedContainers',
  services: { deriveContainer: 'a derivation on a group or an array' },
} as const;
