import { isObject, type JsonObject } from '../common/source-json';

/** Rewrites what drafts 3 and 4 and OpenAPI 3.0 spell differently, so that the rest of the importer knows one spelling. */
export function modernize(schema: JsonObject): void {
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ]) {
    if (typeof schema[exclusive] !== 'boolean') continue;
    if (schema[exclusive] && bound in schema) rename(schema, bound, exclusive);
    else delete schema[exclusive];
  }

  if (typeof schema['nullable'] === 'boolean') {
    if (schema['nullable'] && 'type' in schema) schema['type'] = [...new Set([schema['type'], 'null'].flat())];
    delete schema['nullable'];
  }

  // Generators write `null` for a text that was not given.
  for (const name of ['title', 'description', 'format']) if (schema[name] === null) delete schema[name];

  if ('example' in schema && !('examples' in schema)) {
    schema['examples'] = [schema['example']];
    delete schema['example'];
  }

  if (!('multipleOf' in schema)) rename(schema, 'divisibleBy', 'multipleOf');

  const properties = schema['properties'];
  for (const [key, property] of Object.entries(isObject(properties) ? properties : {})) {
    if (!isObject(property) || typeof property['required'] !== 'boolean') continue;
    if (property['required']) schema['required'] = [...new Set([schema['required'] ?? [], key].flat())];
    delete property['required'];
  }
}

function rename(schema: JsonObject, from: string, to: string): void {
  if (!(from in schema)) return;
  schema[to] = schema[from];
  delete schema[from];
}
