export const JSON_SCHEMA_OUTLINE = { provider: 'withJsonSchema', formKeys: ['jsonSchema'] } as const;
