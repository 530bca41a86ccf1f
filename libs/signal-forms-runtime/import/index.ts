export { fromDynamicJsonForm } from './dynamic-json-form/from-dynamic-json-form';
export type { ImportOptions, ImportResult } from './common/import-result';
export { fromJsonSchema } from './json-schema/from-json-schema';
export { fromStandardSchema } from './standard-schema/from-standard-schema';
