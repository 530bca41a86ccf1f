/** A place in a config as the compiler writes it, such as `fields[3].logic[0].expression`. */
export function pathOf(keys: readonly unknown[]): string {
  return keys
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`))
    .join('');
}
