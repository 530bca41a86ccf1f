import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';

/** Strokes on a grid of 24. */
const STROKES = {
  add: 'M12 5v14M5 12h14',
  calendar: 'M5 5h14a1 1 0 0 1 1 1v13a1 1 0 0 1-1 1H5a1 1 0 0 1-1-1V6a1 1 0 0 1 1-1zM4 10h16M8 3v3M16 3v3',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  clock: 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM12 7.5V12l3 2',
  close: 'M6.5 6.5l11 11M17.5 6.5l-11 11',
  copy: 'M10 8h9a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1V9a1 1 0 0 1 1-1zM5 16V5a1 1 0 0 1 1-1h10',
  down: 'M7 9.5l5 5 5-5',
  drop: 'M9.2 10.9h5.6L12 13.7zM12 11v2',
  error: 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM12 7.5v5M12 16v.2',
  file: 'M7 3h7l5 5v12a1 1 0 0 1-1 1H7a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1zM13.5 3.5v5h5',
  grip: 'M9 6h.5v.5H9zM15 6h.5v.5H15zM9 12h.5v.5H9zM15 12h.5v.5H15zM9 18h.5v.5H9zM15 18h.5v.5H15z',
  hide: 'M2.5 12q3.5-6.5 9.5-6.5t9.5 6.5q-3.5 6.5-9.5 6.5T2.5 12zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM4 4l16 16',
  paste: 'M8 5H6a1 1 0 0 0-1 1v14a1 1 0 0 0 1 1h12a1 1 0 0 0 1-1V6a1 1 0 0 0-1-1h-2M9 3h6v4H9z',
  remove: 'M4.5 6.5h15M9.5 6V4h5v2M6.5 7l.8 13h9.4l.8-13M10.2 10.5v6M13.8 10.5v6',
  reset: 'M5 9.5A7.5 7.5 0 1 1 5.2 15M4.5 4.5v5h5',
  show: 'M2.5 12q3.5-6.5 9.5-6.5t9.5 6.5q-3.5 6.5-9.5 6.5T2.5 12zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z',
  star: 'M12 3l2.8 5.8 6.3.9-4.6 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3-4.6-4.4 6.3-.9z',
  up: 'M7 14.5l5-5 5 5',
  upload: 'M12 15V4.5M7.5 9L12 4.5 16.5 9M4.5 15v4.5h15V15',
};

export type IconName = keyof typeof STROKES;

/** One of the package's own icons, which need no icon font. */
@Component({
  selector: 'sfm-icon',
  template: `<svg viewBox="0 0 24 24"><path [attr.d]="strokes[name()]" /></svg>`,
  styles: `
    sfm-icon {
      display: inline-flex;
      flex: none;
      width: var(--sfm-icon-size, 24px);
      height: var(--sfm-icon-size, 24px);
    }
    sfm-icon > svg[viewBox] {
      width: 100%;
      height: 100%;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.8;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
  host: { 'aria-hidden': 'true' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly name = input.required<IconName>();
  protected readonly strokes = STROKES;
}
