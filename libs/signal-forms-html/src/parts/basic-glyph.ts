import { ChangeDetectionStrategy, Component, input } from '@angular/core';

export const BASIC_STROKES = {
  add: 'M8 3v10M3 8h10',
  calendar: 'M2.5 3.5h11v10h-11zM2.5 6.8h11M5.5 2v2.5M10.5 2v2.5',
  remove: 'M2.5 4.5h11M6 4.5V2.5h4v2M4 4.5l.6 9h6.8l.6-9',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
};

/** The icons of the types that are in the first bundle. `Glyph` has the others, and loads with their types. */
@Component({
  selector: 'svg[sfhBasicGlyph]',
  template: `<svg:path [attr.d]="strokes[name()]" />`,
  styleUrl: './glyph.css',
  host: { class: 'sfh-glyph', viewBox: '0 0 16 16', 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BasicGlyph {
  readonly name = input.required<keyof typeof BASIC_STROKES>({ alias: 'sfhBasicGlyph' });
  protected readonly strokes = BASIC_STROKES;
}
