export const DEFINITIONS_OUTLINE = {
  provider: 'withDefinitions',
  purposes: { expand: '"use"' },
  formKeys: ['definitions', 'optionLists'],
} as const;
