import type { Upload } from 'signal-forms-runtime/lean';

/** What a file field's value lists: a `File`, or what stands for one that has been sent. */
export interface StoredFile {
  readonly name: string;
  readonly size: number;
}

/** A line of a file field's list. */
export interface FileEntry extends StoredFile {
  readonly identity: unknown;
  /** For a preview. A file that was loaded with the record has none. */
  readonly content?: File;
  readonly upload?: Upload;
}

/** The files of the value, then those on their way. `seen` are the files that the user has picked. */
export function listFiles(
  stored: readonly StoredFile[],
  uploads: readonly Upload[],
  seen: readonly File[],
): FileEntry[] {
  const entries: FileEntry[] = [];
  for (const file of stored) {
    const { name, size } = file;
    const content = file instanceof File ? file : seen.findLast((each) => each.name === name && each.size === size);
    entries.push({ name, size, content, identity: file });
  }
  for (const upload of uploads) {
    const { file } = upload;
    // A file that broke a rule may be far too large to decode.
    const content = /checking|rejected/.test(upload.status()) ? undefined : file;
    entries.push({ name: file.name, size: file.size, content, upload, identity: upload });
  }
  return entries;
}
