export const FIELD_STATES_OUTLINE = {
  provider: 'withFieldStates',
  services: { fieldStates: '"formFieldState"' },
} as const;
