/** An image's size in pixels, or `null` if it is unreadable. Without a browser, the headers of PNG, JPEG, GIF and WebP are read. */
export async function imageDimensions(file: Blob): Promise<{ width: number; height: number } | null> {
  try {
    if (typeof createImageBitmap === 'function') {
      const bitmap = await createImageBitmap(file);
      const { width, height } = bitmap;
      bitmap.close();
      return { width, height };
    }
    const { headerSides } = await import('./image-headers');
    const sides = headerSides(await file.arrayBuffer());
    return sides ? { width: sides[0], height: sides[1] } : null;
  } catch {
    return null;
  }
}
