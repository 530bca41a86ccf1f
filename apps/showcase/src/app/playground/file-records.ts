/** For `JSON.stringify`, which makes `{}` of a file: what the rules for files read, apart from its content. */
export const describeFiles = (_: string, item: unknown): unknown =>
  item instanceof File ? { name: item.name, size: item.size, type: item.type } : item;
