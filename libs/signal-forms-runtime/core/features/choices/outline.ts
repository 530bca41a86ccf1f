export const CHOICES_OUTLINE = {
  provider: 'withChoices',
  types: ['select', 'radio', 'multi-checkbox', 'autocomplete', 'chips'],
  keys: ['options'],
  purposes: { choices: "a field's choices" },
} as const;

export const CASCADES_OUTLINE = { provider: 'withOptionSources' } as const;
