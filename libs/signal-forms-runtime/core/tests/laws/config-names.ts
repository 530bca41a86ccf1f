import { fullJsonSchema } from '../../../check/description/editor-schema';
import { KEYS_BY_TYPE } from '../../../check/description/keys-by-type';
import { isRecord } from './views';

const { $defs, ...root } = fullJsonSchema();

/** A schema's alternatives, each with the name that its keys go under: that of the nearest definition. */
function alternatives(schema, name) {
  if (!isRecord(schema)) return [];
  const definition = schema.$ref?.split('/').at(-1);
  if (definition) return alternatives($defs[definition], definition);
  return schema.anyOf?.flatMap((each) => alternatives(each, name)) ?? [[schema, name]];
}

const wordsOf = (schema) => (schema.enum ?? [schema.const]).filter((word) => typeof word === 'string');

/** All that a config can say: `Field.mask.store` is a key, and `Field.mask.store=raw` one of its words. */
export function describedNames() {
  const names = new Set(KEYS_BY_TYPE.flatMap(([types]) => types.map((type) => `Field.type=${type}`)));
  const seen = new Set();
  const visit = (node, outer) => {
    for (const [schema, name] of alternatives(node, outer)) {
      if (seen.has(schema)) continue;
      seen.add(schema);
      for (const word of wordsOf(schema)) names.add(`${name}=${word}`);
      for (const inner of [schema.items, schema.additionalProperties].flat()) visit(inner, name);
      for (const [key, inner] of Object.entries(schema.properties ?? {})) {
        names.add(`${name}.${key}`);
        visit(inner, `${name}.${key}`);
      }
    }
  };
  visit(root, 'Config');
  return names;
}

/** Adds what a config says to a set of such names. */
export function noteNames(value, names, node = root, outer = 'Config') {
  if (typeof value === 'string') names.add(`${outer}=${value}`);
  for (const [schema, name] of alternatives(node, outer)) {
    const types = wordsOf(schema.properties?.type ?? {});
    if (typeof value === 'string') names.add(`${name}=${value}`);
    else if (Array.isArray(value)) for (const item of value) noteNames(item, names, schema.items ?? null, name);
    else if (isRecord(value) && (!types.length || types.includes(value.type))) {
      for (const [key, item] of Object.entries(value)) {
        const inner = schema.properties?.[key];
        if (inner) names.add(`${name}.${key}`);
        noteNames(item, names, inner ?? schema.additionalProperties ?? null, inner ? `${name}.${key}` : name);
      }
    }
  }
}
