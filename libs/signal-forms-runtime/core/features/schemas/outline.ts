export const SCHEMAS_OUTLINE = {
  provider: 'withSchemas',
  keys: ['schema', 'rowSchema'],
  formKeys: ['schema'],
  services: { schemaValidator: 'a schema' },
} as const;
