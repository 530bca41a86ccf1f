export const ASYNC_OUTLINE = {
  provider: 'withAsync',
  rules: ['async', 'http'],
  purposes: {
    asyncCondition: 'an async condition',
    asyncSource: 'an async derivation',
    asyncValidator: 'an async validator',
    debounce: 'a debounced rule',
  },
} as const;
