import type { FieldConfig } from 'signal-forms-runtime/core';
import { merged, tablesOf } from './features';

type Key = keyof FieldConfig;

const familyOf: Readonly<Record<string, string | undefined>> = { ...merged('families'), ...merged('types') };

function keysGivenTo(name: string | undefined): Key[] {
  return name ? [...keysGivenTo(familyOf[name]), ...tablesOf('keysOf').flatMap((given) => given[name] ?? [])] : [];
}

const keysOfType = new Map(Object.keys(merged('types')).map((type) => [type, new Set<string>(keysGivenTo(type))]));

function typesWithEqualKeys(): [string[], Key[]][] {
  const groups = new Map<string, [string[], Key[]]>();
  for (const [type, keys] of keysOfType) {
    const name = [...keys].sort().join();
    groups.set(name, [[...(groups.get(name)?.[0] ?? []), type], [...keys] as Key[]]);
  }
  return [...groups.values()];
}

/** The built-in field types, and the keys that each takes. A type of the host's takes any key. */
export const KEYS_BY_TYPE: readonly (readonly [types: readonly string[], keys: readonly Key[]])[] =
  typesWithEqualKeys();

/** The keys of a built-in type. */
export const keysOf = (type: unknown): ReadonlySet<string> | undefined => keysOfType.get(type as string);

export const typesWith = (key: string): string[] =>
  [...keysOfType].flatMap(([type, keys]) => (keys.has(key) && !type.endsWith('ArrayItem') ? [type] : []));
