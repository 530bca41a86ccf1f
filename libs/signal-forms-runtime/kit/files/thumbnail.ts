import { afterRenderEffect, Directive, ElementRef, inject, input, signal } from '@angular/core';

const SIZE = 96;

/** Draws an image file on a canvas, cropped to a square. An `<img>` would need `blob:` in the page's CSP. */
@Directive({
  selector: 'canvas[sfThumbnail]',
  host: { width: `${SIZE}`, height: `${SIZE}`, 'aria-hidden': 'true', '[hidden]': '!drawn()' },
})
export class SfThumbnail {
  readonly file = input.required<File | undefined>({ alias: 'sfThumbnail' });
  protected readonly drawn = signal(false);
  private readonly canvas = inject<ElementRef<HTMLCanvasElement>>(ElementRef).nativeElement;

  constructor() {
    afterRenderEffect(() => {
      const file = this.file();
      this.drawn.set(false);
      // An image that cannot be decoded keeps the icon that lies under the canvas.
      if (file?.type.startsWith('image/')) this.draw(file).catch(() => undefined);
    });
  }

  private async draw(file: File): Promise<void> {
    const image = await createImageBitmap(file, { resizeWidth: SIZE * 2, resizeQuality: 'medium' });
    if (file === this.file()) {
      const { width, height } = image;
      const side = Math.min(width, height);
      const context = this.canvas.getContext('2d');
      context?.clearRect(0, 0, SIZE, SIZE);
      context?.drawImage(image, (width - side) / 2, (height - side) / 2, side, side, 0, 0, SIZE, SIZE);
      this.drawn.set(true);
    }
    image.close();
  }
}
