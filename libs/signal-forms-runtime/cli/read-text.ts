import { createReadStream } from 'node:fs';
import { decodeText, EncodingError } from 'signal-forms-runtime/check';
import { messageOf, Misuse } from './command';

const MAX_MEGABYTES = 64;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file.',
  ENOTDIR: 'no such file.',
  EISDIR: 'this is a folder, and a file is needed.',
  EACCES: 'no permission to read it.',
};

/** A file's text, or that of standard input for `-`. `encoding` is for a file that is neither UTF-8 nor UTF-16. */
export async function readText(file: string, encoding?: string): Promise<string> {
  const bytes = await readBytes(file);
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    const { line, column, message } = error;
    if (!line) throw new Misuse(`${file}: ${message}`);
    throw new Misuse(`${file}:${line}:${column}: ${message} Or name its encoding, as in --encoding windows-1252.`);
  }
}

/** The cause of a failed file operation, in the user's terms. */
export function unreadable(file: string, error: unknown): Misuse {
  return new Misuse(`${file}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`);
}

async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // A pipe or a device tells no size in advance.
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 })) {
      size += (chunk as Buffer).length;
      if (size > MAX_MEGABYTES << 20) throw new Error(`larger than the limit of ${MAX_MEGABYTES} MB.`);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw unreadable(file, error);
  }
  return Buffer.concat(chunks);
}
