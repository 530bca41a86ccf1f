export { toStandardSchema } from './to-standard-schema';
export { validateData, type ValidateOptions } from './validate-data';
export { visibleValue, type VisibleOptions } from './visible-value';
