import { isFile } from '../../../data/file-like';
import { isUnsafeKey } from '../../../data/values';
import { fail } from './expression-error';
import { spendOn } from './limits';
import { clean } from './operators';

/** Refuses the keys that lead to a prototype, whether or not a value has them as its own. */
export function checkKey(key: string, index: number): string {
  if (isUnsafeKey(key)) fail(`"${key}" is forbidden`, index);
  spendOn(key);
  return key;
}

/** Reads a value's own data, and nothing that it inherits. */
export function readMember(value: unknown, key: string): unknown {
  if (value == null) return undefined;
  if (typeof value === 'string' && key !== 'length') spendOn(value);
  const readable = Object.hasOwn(value, key) || (isFile(value) && /^(?:name|size|type|lastModified)$/.test(key));
  return readable ? clean((value as Record<string, unknown>)[key]) : undefined;
}
