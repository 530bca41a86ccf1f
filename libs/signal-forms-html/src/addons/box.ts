import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { type AddonsState, fieldView } from 'signal-forms-runtime/kit';
import { type AddonConfig, type Field, SfAddon } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Icon, injectHasIcons } from '../parts/icon';
import { AddonButton } from './addon-button';

/** The control, an addon, or under the key `prefix` or `suffix` the texts on that side. */
interface Item {
  readonly key: string;
  readonly addon?: AddonConfig;
  readonly texts?: readonly AddonConfig[];
}

/** A text box between its addons. All are direct children, which Bootstrap's input group needs for its corners. */
@Component({
  selector: 'div[sfhBox]',
  imports: [SfAddon, AddonButton, Icon],
  templateUrl: './box.html',
  styleUrl: './box.css',
  host: { '[class]': 'c("box", view.invalid() && "invalid")' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Box {
  readonly field = input.required<Field>({ alias: 'sfhBox' });
  readonly addons = input.required<AddonsState>();
  protected readonly view = fieldView(this.field);
  protected readonly hasIcons = injectHasIcons();
  protected readonly c = injectClasses();

  protected readonly items = computed((): Item[] => {
    const { prefixIcons, prefixTexts, suffixTexts, suffixIcons } = this.addons().slots();
    const each = (addons: readonly AddonConfig[]) =>
      addons.map((addon, index) => ({ key: `${addon.slot}-${addon.preset ?? index}`, addon }));
    const together = (key: string, texts: readonly AddonConfig[]) =>
      this.view.text(key) || texts.length ? [{ key, texts }] : [];
    return [
      ...each(prefixIcons),
      ...together('prefix', prefixTexts),
      { key: 'control' },
      ...together('suffix', suffixTexts),
      ...each(suffixIcons),
    ];
  });

  protected classes(part: 'addon' | 'addon-button', { className }: AddonConfig): string {
    return `${this.c(part)} ${className ?? ''}`;
  }
}
