import { toJsonSchema } from '@valibot/to-json-schema';
import { ɵisBuiltInType, type Values } from 'signal-forms-runtime/core';
import { config } from './config';
import { fieldKeys } from './field';
import { KEYS_BY_TYPE } from './keys-by-type';
import { isObject, namedParts } from './parts';

/** Stands for a part that JSON cannot hold. */
export const CODE_ONLY = { $comment: 'code only' };

/** The description as a JSON Schema, with what only TypeScript can write still marked in it. */
export function fullJsonSchema(): Values {
  const { $defs = {}, ...root } = toJsonSchema(config, {
    target: 'draft-07',
    definitions: namedParts,
    overrideSchema: ({ valibotSchema }) => (valibotSchema.type === 'custom' ? { ...CODE_ONLY } : undefined),
  });
  // The converter numbers a definition for each lazy schema. Only the named ones stay definitions.
  const inline = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(inline);
    if (!isObject(node)) return node;
    const { $ref, ...rest } = node;
    const id = typeof $ref === 'string' ? $ref.slice('#/$defs/'.length) : '';
    if (/^\d+$/.test(id)) return { ...(inline($defs[id]) as Values), ...rest };
    const entries = Object.entries(node).filter(([key, value]) => key !== 'required' || String(value) !== '');
    return Object.fromEntries(entries.map(([key, value]) => [key, inline(value)]));
  };
  const definitions = Object.keys(namedParts).map((name) => [name, inline($defs[name])]);
  return { ...(inline(root) as Values), $defs: Object.fromEntries(definitions) };
}

/** The content of `config.schema.json`. It is made by a test, and is no part of the entry point. */
export function editorJsonSchema(): Values {
  const isCode = (node: unknown) =>
    isObject(node) && (node['$comment'] === CODE_ONLY.$comment || node['$ref'] === '#/$defs/Functions');
  const withoutCode = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(withoutCode);
    if (!isObject(node)) return node;
    const entries = Object.entries(node).filter(([key, value]) => key !== 'Functions' && !isCode(value));
    return Object.fromEntries(entries.map(([key, value]) => [key, withoutCode(value)]));
  };
  const { $schema, ...schema } = withoutCode(fullJsonSchema()) as {
    $schema: string;
    $defs: { Field: { properties: Record<string, Values>; allOf?: unknown } };
  };
  const { Field } = schema.$defs;
  Field.properties['type']['examples'] = KEYS_BY_TYPE.flatMap(([types]) => types);
  // An editor neither offers nor accepts a property whose schema is `false`.
  // An application may have a type of its own under one of the newer names, with any key.
  const fixed = KEYS_BY_TYPE.map(([types, keys]) => [types.filter((type) => ɵisBuiltInType(type)), keys] as const);
  Field.allOf = fixed
    .filter(([types]) => types.length)
    .map(([types, keys]) => {
      const others = Object.keys(fieldKeys).filter((key) => key in Field.properties && !keys.includes(key as never));
      return {
        if: { properties: { type: { enum: types } }, required: ['type'] },
        then: { properties: Object.fromEntries(others.map((key) => [key, false])) },
      };
    });
  return { $schema, title: 'Signal Forms Runtime config', ...schema };
}
