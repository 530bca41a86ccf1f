export const SIGNAL_FORMS_OUTLINE = {
  provider: 'withSignalForms',
  options: ['submitArgument: fieldTree'],
  services: { schemaCallback: "a schema callback of Angular's Signal Forms" },
} as const;
