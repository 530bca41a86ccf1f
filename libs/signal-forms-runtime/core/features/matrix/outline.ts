export const MATRIX_OUTLINE = { provider: 'withMatrix', types: ['matrix'], yields: true } as const;
