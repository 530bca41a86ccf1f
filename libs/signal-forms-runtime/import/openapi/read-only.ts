import { isObject, type JsonObject } from '../common/source-json';

/**
 * Makes a body's schemas those of a request: what the server alone sets is not required, and has no default to send.
 * `required` and `readOnly` often stand in different members of an `allOf`. The key of a discriminator is always sent.
 */
export function openRequest(
  schemas: readonly JsonObject[],
  tagKeys: ReadonlyMap<JsonObject, string>,
  targetOf: (schema: JsonObject) => JsonObject | undefined,
  step: () => void,
): void {
  const own = new Set(schemas);
  const reach = (start: readonly unknown[], keywords: readonly string[]): JsonObject[] => {
    const found = new Set(start.filter(isObject));
    for (const schema of found) {
      for (const next of [targetOf(schema), ...keywords.flatMap((keyword) => schema[keyword])]) {
        if (!isObject(next) || !own.has(next)) continue;
        step();
        found.add(next);
      }
    }
    return [...found];
  };
  const propertiesOf = (schema: JsonObject) =>
    reach([schema], ['allOf']).flatMap(({ properties }) => Object.entries(isObject(properties) ? properties : {}));
  const marksOf = (property: unknown) => {
    step();
    return reach([property], ['allOf']).filter(({ readOnly }) => readOnly === true);
  };

  for (const [schema, tagKey] of tagKeys) {
    const tags = propertiesOf(schema).filter(([key]) => key === tagKey);
    for (const mark of tags.flatMap(([, property]) => marksOf(property))) delete mark['readOnly'];
  }
  for (const schema of schemas) {
    if (marksOf(schema).length) delete schema['default'];
    // A bare reference adds nothing to what its target is given.
    if (Object.keys(schema).join() === '$ref') continue;
    const keys = new Set(propertiesOf(schema).flatMap(([key, property]) => (marksOf(property).length ? [key] : [])));
    for (const part of keys.size ? reach([schema], ['allOf', 'anyOf', 'oneOf', 'then', 'else']) : []) {
      if (Array.isArray(part['required'])) part['required'] = part['required'].filter((key) => !keys.has(key));
    }
  }
}
