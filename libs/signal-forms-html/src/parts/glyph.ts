import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { BASIC_STROKES } from './basic-glyph';

const EYE = 'M1.5 8C3 5 5.3 3.5 8 3.5S13 5 14.5 8c-1.5 3-3.8 4.5-6.5 4.5S3 11 1.5 8zM8 6.2a1.8 1.8 0 1 0 .01 0';

/** Strokes on a grid of 16. */
const STROKES = {
  check: 'M3 8.5l3.2 3.2L13 4.8',
  clear: 'M4 4l8 8M12 4l-8 8',
  clock: 'M8 2a6 6 0 1 0 .01 0M8 5v3.2l2 1.3',
  copy: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  down: 'M4 6l4 4 4-4',
  file: 'M3.5 2h6l3 3v9h-9zM9 2v3.5h3.5',
  grip: 'M6 4h.1M10 4h.1M6 8h.1M10 8h.1M6 12h.1M10 12h.1',
  hidePassword: `${EYE}M2.5 2.5l11 11`,
  paste: 'M5.5 3.5h-2V14h9V3.5h-2M5.5 2h5v3h-5z',
  remove: BASIC_STROKES.remove,
  reset: 'M3 6.5A5.2 5.2 0 1 1 3.2 10M2.5 3v3.5H6',
  showPassword: EYE,
  star: 'M8 1.8l1.9 4 4.3.6-3.1 3 .7 4.3L8 11.7l-3.8 2 .7-4.3-3.1-3 4.3-.6z',
  up: 'M4 10l4-4 4 4',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M2.5 10.5v3h11v-3',
  warning: BASIC_STROKES.warning,
};

/** One of the kit's own icons, as large as the text around it. */
@Component({
  selector: 'svg[sfhGlyph]',
  template: `<svg:path [attr.d]="strokes[name()]" />`,
  styleUrl: './glyph.css',
  host: { class: 'sfh-glyph', viewBox: '0 0 16 16', 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Glyph {
  readonly name = input.required<keyof typeof STROKES>({ alias: 'sfhGlyph' });
  protected readonly strokes = STROKES;
}
