import type { FieldConfig, Values } from 'signal-forms-runtime/core';
import { merged } from './features';
import { keysOf, typesWith } from './keys-by-type';
import { named, needed, object, string, unknownKey, type Keys } from './parts';

export const fieldKeys: Keys<FieldConfig> = merged('field');

function otherKey(key: string, { type }: Values): string | undefined {
  const keys = keysOf(type);
  if (!Object.hasOwn(fieldKeys, key)) {
    if (['hint', 'decimals', 'currency', 'rows', 'appearance', 'prefix', 'suffix', 'clearable'].includes(key)) {
      return `unknown key "${key}". Did you mean "props.${key}"?`;
    }
    return unknownKey(key, [...(keys ?? Object.keys(fieldKeys))]);
  }
  if (!keys || keys.has(key)) return undefined;
  const types = typesWith(key);
  return `a field of type "${type as string}" takes no "${key}".${types.length > 8 ? '' : ` It is for ${types.join(', ')}.`}`;
}

export const field = named('Field', object<FieldConfig>(fieldKeys, otherKey));

const ofRadio = [...(keysOf('radio') ?? [])].filter((key) => !/^(type|options|optionsFrom|other|compareBy)$/.test(key));

named(
  'Question',
  object<Values>({
    ...Object.fromEntries(ofRadio.map((key) => [key, fieldKeys[key as keyof FieldConfig]])),
    key: needed(string, "The answer's name."),
  }),
);
