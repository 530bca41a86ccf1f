export const DERIVATIONS_OUTLINE = {
  provider: 'withDerivations',
  keys: ['derivation'],
  services: { derivationLogic: 'a derivation' },
} as const;
