/** What a `File` and the record of an uploaded file have in common. */
export interface FileLike {
  readonly name: string;
  readonly size: number;
  readonly type: string;
}

export function isFileLike(value: unknown): value is FileLike {
  const file = value as Partial<FileLike> | null | undefined;
  return (
    typeof file?.name === 'string' && typeof file.type === 'string' && typeof file.size === 'number' && file.size >= 0
  );
}

export const isFile = (value: unknown): value is File => typeof File !== 'undefined' && value instanceof File;
