export { fromDynamicJsonForm } from './dynamic-json-form/from-dynamic-json-form';
export type { ImportOptions, ImportResult } from './common/import-result';
export { fromFormly, type FormlyOptions } from './formly/from-formly';
export { fromJsonSchema, type JsonSchemaOptions } from './pipeline/from-json-schema';
export { fromOpenApi, type OpenApiOptions } from './openapi/from-openapi';
export { fromStandardSchema } from './standard-schema/from-standard-schema';
