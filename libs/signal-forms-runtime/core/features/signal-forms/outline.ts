export const SIGNAL_FORMS_OUTLINE = {
  provider: 'withSignalForms',
  options: ['submitArgument: fieldTree'],
  purposes: { schemaCallback: "a schema callback of Angular's Signal Forms" },
} as const;
