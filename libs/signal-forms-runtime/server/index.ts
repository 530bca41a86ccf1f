export { toStandardSchema } from './to-standard-schema';
export { validateData, type ValidateOptions } from './validate-data';
