import type { Field, UploadedFile } from 'signal-forms-runtime/lean';
import { isAllowedAddress } from '../field/allowed-address';

/** The picture's size in pixels, whatever the size of its box. */
export const WIDTH = 900;
export const HEIGHT = 300;
/** It is dark in every theme, since the picture goes on paper. */
export const INK = '#14213d';

/** What was last sent for a field. Its value is then only a reference. */
const sent = /* @__PURE__ */ new WeakMap<
  Field,
  { readonly name: string; readonly size: number; readonly url: string }
>();
let count = 0;

/** Makes a PNG a field's value, or sends it as a file if the field has `upload`. */
export function sign(field: Field, url: string): void {
  if (!field.config().upload) return field.edit(url);
  const bytes = Uint8Array.from(atob(url.split(',')[1]), (character) => character.charCodeAt(0));
  const file = new File([bytes], `signature-${++count}.png`, { type: 'image/png' });
  sent.set(field, { name: file.name, size: file.size, url });
  field.addFiles([file]);
}

/** The address of a field's picture, or `''` if it has none that can be shown. Reactive. */
export function pictureOf(field: Field, base: string): string {
  const value = field.shownValue();
  if (typeof value === 'string') return value.startsWith('data:image/png;') ? value : '';
  const file = (field.uploads().at(-1)?.file ?? value) as Partial<UploadedFile> | null;
  const own = sent.get(field);
  if (own && own.name === file?.name && own.size === file.size) return own.url;
  const ref = file?.ref;
  // A reference may be a bare id, which is no address.
  return typeof ref === 'string' &&
    /^(https?:)?\//.test(ref) &&
    isAllowedAddress(ref, base, field.form.options().allowedOrigins)
    ? ref
    : '';
}

/** A name as a PNG, in the handwriting that the system has. */
export function written(name: string, document: Document): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const setSize = (size: number) => (pen.font = `italic ${size}px 'Segoe Script', 'Snell Roundhand', cursive`);
  const room = WIDTH * 0.9;
  setSize(110);
  setSize(Math.max(36, Math.min(110, (110 * room) / pen.measureText(name).width)));
  Object.assign(pen, { fillStyle: INK, textAlign: 'center', textBaseline: 'middle' });
  pen.fillText(name, WIDTH / 2, HEIGHT / 2, room);
  return canvas.toDataURL();
}
