export const VALIDATOR_FUNCTIONS_OUTLINE = {
  provider: 'withValidatorFunctions',
  purposes: {
    functionValidator: 'a function as a validator',
    hostValidator: 'a function as a validator',
    changeValidators: "changing a field's validators",
  },
} as const;
