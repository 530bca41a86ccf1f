import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { SfRichText } from 'signal-forms-runtime/kit';

/** HTML from a config, in the theme's colours. */
@Component({
  // The first is the element that it gets as a label.
  selector: 'span[sfmRichText], [sfRichText]',
  template: '',
  styles: `
    .sfm-rich a {
      color: var(--mat-sys-primary);
      pointer-events: auto;
    }
    .sfm-rich img {
      max-width: 100%;
    }
  `,
  host: { class: 'sfm-rich' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RichText extends SfRichText {}
