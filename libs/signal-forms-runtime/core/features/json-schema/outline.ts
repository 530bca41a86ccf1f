export const JSON_SCHEMA_OUTLINE = {
  provider: 'withJsonSchema',
  keys: ['rest', 'tuple', 'rowType', 'anyJson', 'deferToSchema'],
  formKeys: ['jsonSchema'],
} as const;
