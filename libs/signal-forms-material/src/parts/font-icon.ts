import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injectable,
  input,
  PendingTasks,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { MAT_ICON_DEFAULT_OPTIONS } from '@angular/material/icon';
import { classesIn, ICON_REGISTRY } from './icon-registry';

const LIGATURES = 'mat-ligature-font';

/** The classes of the application's icon font, for each way in which it may have chosen one. */
@Injectable({ providedIn: 'root' })
class IconFonts {
  private readonly tasks = inject(PendingTasks);
  private readonly known = new Map<unknown, () => readonly string[] | undefined>();

  /** Reactive: `undefined` until the registry has loaded. */
  of(load: ReturnType<typeof injectRegistry>, alias: string | undefined): () => readonly string[] | undefined {
    if (!load) return () => (alias ? classesIn(alias) : ['material-icons', LIGATURES]);
    const key = alias ?? '';
    if (!this.known.has(key)) {
      const classes = signal<readonly string[] | undefined>(undefined);
      this.known.set(key, classes);
      this.tasks.run(async () => classes.set((await load())(alias)));
    }
    return this.known.get(key) as () => readonly string[] | undefined;
  }
}

const injectRegistry = () => inject(ICON_REGISTRY, { optional: true });

/** An icon of a font, in the element that `MatIcon` would make. That component would add `HttpClient` to the first bundle. */
@Component({
  selector: 'mat-icon[fontIcon]',
  template: '',
  styles: `
    .mat-icon {
      display: inline-block;
      width: 24px;
      height: 24px;
      overflow: hidden;
      user-select: none;
    }
    mat-icon {
      color: var(--mat-icon-color, inherit);
    }
    .mat-ligature-font[fontIcon]::before {
      content: attr(fontIcon);
    }
  `,
  host: {
    role: 'img',
    'aria-hidden': 'true',
    'data-mat-icon-type': 'font',
    '[attr.data-mat-icon-name]': 'fontIcon()',
    '[attr.fontIcon]': 'fontIcon()',
    '[attr.class]': '"mat-icon notranslate mat-icon-no-color " + classes()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FontIcon {
  readonly fontIcon = input.required<string>();
  private readonly font = inject(IconFonts).of(
    injectRegistry(),
    inject(MAT_ICON_DEFAULT_OPTIONS, { optional: true })?.fontSet,
  );

  /** A font with no ligatures has a class for each icon. */
  protected readonly classes = computed(() => {
    const font = this.font();
    return !font ? '' : [...font, font.includes(LIGATURES) ? '' : this.fontIcon().trim().split(' ')[0]].join(' ');
  });
}
