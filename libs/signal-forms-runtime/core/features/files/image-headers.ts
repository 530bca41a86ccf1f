type Sides = readonly [width: number, height: number];

function jpegSides(view: DataView): Sides {
  let turned = false;
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint16(at);
    if (marker === 0xffe1 && view.getUint32(at + 4) === 0x45786966) turned = isTurned(view, at + 10);
    // Of the markers FFC0 to FFCF, all but these three start a frame.
    if (marker >> 4 === 0xffc && ![0xffc4, 0xffc8, 0xffcc].includes(marker)) {
      const [height, width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
      return turned ? [height, width] : [width, height];
    }
  }
}

/** Whether the Exif data at `start` has the picture shown on its side, as browsers then measure it. */
function isTurned(view: DataView, start: number): boolean {
  const little = view.getUint8(start) === 0x49;
  const table = start + view.getUint32(start + 4, little);
  for (let entry = view.getUint16(table, little) - 1; entry >= 0; entry--) {
    const at = table + 2 + entry * 12;
    if (view.getUint16(at, little) === 0x112) return view.getUint16(at + 8, little) > 4;
  }
  return false;
}

/** The width and the height that a PNG, a JPEG, a GIF or a WebP file states. */
export function headerSides(buffer: ArrayBuffer): Sides | undefined {
  const view = new DataView(buffer);
  const start = String.fromCharCode(...new Uint8Array(buffer.slice(0, 16)));
  const bits = (at: number, skip: number, count: number) => (view.getUint32(at, true) >>> skip) & (2 ** count - 1);
  if (start.startsWith('\x89PNG')) return [view.getUint32(16), view.getUint32(20)];
  if (start.startsWith('GIF8')) return [bits(6, 0, 16), bits(6, 16, 16)];
  if (start.startsWith('\xff\xd8')) return jpegSides(view);
  if (start.endsWith('WEBPVP8 ')) return [bits(26, 0, 14), bits(26, 16, 14)];
  if (start.endsWith('WEBPVP8L')) return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  if (start.endsWith('WEBPVP8X')) return [bits(24, 0, 24) + 1, bits(26, 8, 24) + 1];
  return undefined;
}
