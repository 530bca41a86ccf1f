/** Bytes that are not text in the encoding at hand. The place is that of the first such byte, if it is known. */
export class EncodingError extends Error {
  override readonly name = 'EncodingError';

  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }
}

/**
 * The text of a JSON file in UTF-8 or UTF-16, with a byte-order mark or none. Other bytes throw an `EncodingError`,
 * unless `fallback` names their encoding, such as `windows-1252`: a guess would change people's text.
 */
export function decodeText(bytes: Uint8Array, fallback?: string): string {
  const encoding = unicodeEncodingOf(bytes);
  if (!encoding) throw new EncodingError('this is UTF-32, or no text at all. Save it as UTF-8.');
  const text = decode(bytes, encoding) ?? (fallback && encoding === 'utf-8' ? decode(bytes, fallback) : undefined);
  if (text !== undefined) return text;
  if (encoding !== 'utf-8') throw new EncodingError('this UTF-16 text is damaged or cut short.');

  // Decoding and encoding again changes nothing before the first bad byte.
  const mended = new TextEncoder().encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  let at = 0;
  while (at < bytes.length && bytes[at] === mended[at]) at++;
  while (at > 0 && (mended[at] & 0xc0) === 0x80) at--;
  const lines = new TextDecoder().decode(bytes.subarray(0, at)).split(/\r\n?|\n/);
  const message = `the byte 0x${bytes[at].toString(16).toUpperCase()} is not UTF-8. Save the file as UTF-8.`;
  throw new EncodingError(message, lines.length, lines[lines.length - 1].length + 1);
}

/** JSON starts with an ASCII character, so its first bytes tell the encoding even with no byte-order mark. */
function unicodeEncodingOf([a, b, c, d]: Uint8Array): string | undefined {
  const littleEndian = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  if ((a === 0 && b === 0) || (littleEndian && c === 0 && d === 0)) return undefined;
  if (littleEndian) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Some releases of Node read windows-1252 as Latin-1, and so lose the euro sign, unless they are streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
