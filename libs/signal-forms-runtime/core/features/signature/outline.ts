export const SIGNATURE_OUTLINE = { provider: 'withSignature', types: ['signature'], yields: true } as const;
