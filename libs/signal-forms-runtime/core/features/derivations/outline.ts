export const DERIVATIONS_OUTLINE = {
  provider: 'withDerivations',
  keys: ['derivation'],
  purposes: { derivationLogic: 'a derivation' },
} as const;
