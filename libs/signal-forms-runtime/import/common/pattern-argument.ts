import { isObject } from './source-json';

/** A pattern as our rule's argument, or `undefined` if it is none. */
export function patternArgument(
  value: unknown,
  givenFlags = '',
): string | { source: string; flags: string } | undefined {
  const { source, flags = givenFlags } = isObject(value) ? value : { source: value };
  if (typeof source !== 'string' || typeof flags !== 'string' || source.length > 10_000) return undefined;
  try {
    new RegExp(source, flags);
  } catch {
    return undefined;
  }
  return flags ? { source, flags } : source;
}
