export const FIELD_STATES_OUTLINE = {
  provider: 'withFieldStates',
  purposes: { fieldStates: '"formFieldState"' },
} as const;
