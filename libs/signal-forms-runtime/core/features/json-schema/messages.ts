import type { CatalogueEntries } from '../../config/catalogue';

export const JSON_SCHEMA_MESSAGES: CatalogueEntries = { 'parse.json': 'This is not valid JSON' };
