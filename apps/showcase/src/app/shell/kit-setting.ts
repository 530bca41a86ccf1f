import { afterEveryRender, DOCUMENT, ErrorHandler, inject, Injectable, signal } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { bootstrapClasses, withHtml, type HtmlClasses } from 'signal-forms-html';
import { withMaterial } from 'signal-forms-material';
import { withKitSwitch } from 'signal-forms-runtime/kit';
import { cookieSetting } from './cookie-setting';

const KITS = ['material', 'html', 'bootstrap'] as const;
type Kit = (typeof KITS)[number];

const PLAIN: HtmlClasses = { icon: 'material-icons' };
const BOOTSTRAP: HtmlClasses = { ...bootstrapClasses, ...PLAIN };

/** The kit whose stylesheet is in the page. */
const drawn = signal<Kit>('material');

export const withKits = () =>
  withKitSwitch(() => (drawn() === 'material' ? 'material' : 'html'), {
    html: withHtml({ classes: () => (drawn() === 'bootstrap' ? BOOTSTRAP : PLAIN) }),
    material: withMaterial(),
  });

/** Which UI kit draws the forms: the one that `?kit=` names, or else the last one chosen. */
@Injectable({ providedIn: 'root' })
export class KitSetting {
  private readonly document = inject(DOCUMENT);
  private readonly router = inject(Router);
  private readonly errorHandler = inject(ErrorHandler);
  private sheet?: HTMLLinkElement;
  private rightToLeft = false;
  private turn = 0;

  readonly wanted = cookieSetting<Kit>('kit', KITS);
  readonly ready = this.show(this.inAddress() ?? this.wanted());

  constructor() {
    this.router.events.subscribe((event) => {
      const kit = event instanceof NavigationEnd && this.inAddress();
      if (kit && kit !== this.wanted()) void this.show(kit);
    });
    // Bootstrap has a stylesheet for each direction.
    afterEveryRender(() => {
      if (this.wanted() !== 'bootstrap' || this.rightToLeft === !!this.document.querySelector('sf-form[dir=rtl]'))
        return;
      this.rightToLeft = !this.rightToLeft;
      void this.show('bootstrap');
    });
  }

  choose(kit: Kit): void {
    if (kit !== this.wanted()) void this.show(kit);
    const extras = { queryParamsHandling: 'merge', preserveFragment: true, replaceUrl: true } as const;
    void this.router.navigate([], { queryParams: { kit }, ...extras });
  }

  private inAddress(): Kit | undefined {
    const name = new URL(this.document.URL).searchParams.get('kit');
    return KITS.find((kit) => kit === name);
  }

  private async show(kit: Kit): Promise<void> {
    this.wanted.set(kit);
    const turn = ++this.turn;
    const name = kit === 'bootstrap' && this.rightToLeft ? 'bootstrap-rtl' : kit;
    const sheet = kit === 'material' ? undefined : await this.load(`kit-${name}.css`);
    if (turn !== this.turn) return sheet?.remove();
    this.sheet?.remove();
    this.sheet = sheet;
    this.document.documentElement.dataset['kit'] = kit;
    drawn.set(kit);
  }

  private load(href: string): Promise<HTMLLinkElement> {
    const link = Object.assign(this.document.createElement('link'), { rel: 'stylesheet', href });
    // Before the showcase's own stylesheet, which wins where Bootstrap has a class of the same name.
    this.document.head.querySelector('link[rel=stylesheet]')?.before(link);
    return new Promise((resolve) => {
      link.onload = () => resolve(link);
      link.onerror = () => (this.errorHandler.handleError(new Error(`${href} did not load.`)), resolve(link));
    });
  }
}
