export const SCHEMAS_OUTLINE = {
  provider: 'withSchemas',
  keys: ['schema', 'rowSchema'],
  formKeys: ['schema'],
  purposes: { schemaValidator: 'a schema' },
} as const;
