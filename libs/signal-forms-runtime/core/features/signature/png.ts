const PREFIX = 'data:image/png;base64,';
/** A small file can unpack to a vast picture. */
const MAX_SIDE = 4096;

/** The size in bytes of the PNG in a data URL, or `undefined` if it holds anything else, or anything more. */
export function pngSize(url: string): number | undefined {
  const text = url.slice(PREFIX.length);
  if (!url.startsWith(PREFIX) || text.length % 4 || /[^A-Za-z\d+/]/.test(text.replace(/==?$/, ''))) return undefined;
  const bytes = atob(text);
  const numberAt = (at: number): number =>
    [0, 1, 2, 3].reduce((sum, next) => sum * 256 + bytes.charCodeAt(at + next), 0);
  const isSide = (at: number): boolean => numberAt(at) > 0 && numberAt(at) <= MAX_SIDE;
  if (!bytes.startsWith('\x89PNG\r\n\x1a\n\0\0\0\rIHDR') || !isSide(16) || !isSide(20)) return undefined;
  // A chunk is its length, its name, its data and a checksum.
  let [at, name, hasPixels] = [8, '', false];
  for (; at < bytes.length && name !== 'IEND'; at += 12 + numberAt(at)) {
    name = bytes.slice(at + 4, at + 8);
    hasPixels ||= name === 'IDAT';
  }
  return hasPixels && name === 'IEND' && at === bytes.length ? at : undefined;
}
