const WIDTH = 76;

/** Indented JSON in which whatever fits on a line stays on one. */
export function toJsonText(value: unknown): string {
  const write = (data: unknown, indent: string, taken: number): string => {
    if (typeof data !== 'object' || data === null) return JSON.stringify(data);
    const list = Array.isArray(data);
    const parts = Object.entries(data).map(([key, item]) => {
      const name = list ? '' : `${JSON.stringify(key)}: `;
      return name + write(item, `${indent}  `, name.length);
    });
    const [open, close] = list ? '[]' : '{}';
    const line = list || !parts.length ? `${open}${parts.join(', ')}${close}` : `{ ${parts.join(', ')} }`;
    if (indent.length + taken + line.length <= WIDTH && !line.includes('\n')) return line;
    return `${open}\n${parts.map((part) => `${indent}  ${part}`).join(',\n')}\n${indent}${close}`;
  };
  // The round trip applies `toJSON` and drops what JSON cannot hold.
  return `${write(JSON.parse(JSON.stringify(value)), '', 0)}\n`;
}
