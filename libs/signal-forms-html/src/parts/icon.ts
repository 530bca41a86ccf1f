import { ChangeDetectionStrategy, Component, inject, input, ViewEncapsulation } from '@angular/core';
import { CLASSES } from '../classes/provider';

/** Whether the application has said how icons are drawn. Reactive. */
export function injectHasIcons(): () => boolean {
  const classes = inject(CLASSES);
  return () => !!classes().icon;
}

/** An icon that a config names, in the application's icon font. */
@Component({
  selector: 'span[sfhIcon]',
  template: '',
  styles: `
    .sfh-icon[data-ligature] {
      font-size: 1.25em;
    }
    .sfh-icon[data-ligature]::before {
      content: attr(data-ligature);
    }
  `,
  host: {
    class: 'sfh-icon',
    'aria-hidden': 'true',
    '[class]': 'font()',
    '[attr.data-ligature]': 'typeof classes().icon === "string" ? name() : null',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly name = input.required<string>({ alias: 'sfhIcon' });
  protected readonly classes = inject(CLASSES);

  protected font(): string | undefined {
    const { icon } = this.classes();
    return typeof icon === 'function' ? icon(this.name()) : icon;
  }
}
