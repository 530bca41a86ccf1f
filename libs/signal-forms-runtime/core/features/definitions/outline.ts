export const DEFINITIONS_OUTLINE = {
  provider: 'withDefinitions',
  services: { expand: '"use"' },
  formKeys: ['definitions', 'optionLists'],
} as const;
