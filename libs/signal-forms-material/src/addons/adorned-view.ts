import { computed, Directive, isSignal, signal } from '@angular/core';
import type { AddonConfig } from 'signal-forms-runtime/lean';
import { TextBoxView } from '../parts/text-box-view';

/** Reads a setting of an addon that may be a signal. */
export function isOn(setting: unknown): boolean {
  return !!(isSignal(setting) ? setting() : setting);
}

/** A text box with more in it than its text: a prefix, a suffix, icons, buttons or a counter. */
@Directive()
export abstract class AdornedView extends TextBoxView {
  /** Whether a password is shown in the clear. */
  protected readonly revealed = signal(false);

  /** The config's addons, and those that its props stand for. */
  private readonly addons = computed((): readonly AddonConfig[] => {
    const own = this.field().config().addons ?? [];
    const preset = (name: AddonConfig['preset'], wanted: boolean): AddonConfig[] =>
      wanted && !own.some((addon) => addon.preset === name)
        ? [{ slot: 'suffix', type: 'mat-button', preset: name }]
        : [];
    const icon = (slot: AddonConfig['slot'], name: string): AddonConfig[] =>
      name ? [{ slot, type: 'mat-icon', icon: name }] : [];
    const implied = [
      ...icon('prefix', this.text('icon')),
      ...icon('suffix', this.text('suffixIcon')),
      ...preset('clear', this.flag('clearable') && this.hasClearableText()),
      ...preset('toggle-password-visibility', this.type() === 'password' && this.field().props()['reveal'] !== false),
    ];
    return [...implied, ...own].filter((addon) => !isOn(addon.hidden));
  });

  private readonly hasClearableText = computed(() => {
    const field = this.field();
    return !!field.text() && !field.disabled() && !field.readonly();
  });

  /** Material lines text up with the input's baseline, and icons with the middle of the box. */
  protected readonly slots = computed(() => {
    const pick = (slot: string, text: boolean) =>
      this.addons().filter((addon) => addon.slot === slot && (addon.type === 'text') === text);
    return {
      prefixIcons: pick('prefix', false),
      prefixTexts: pick('prefix', true),
      suffixTexts: pick('suffix', true),
      suffixIcons: pick('suffix', false),
    };
  });

  /** The ids of the texts beside the value, such as its unit, which a screen reader would otherwise miss. */
  protected unitIds(): string {
    return (['prefix', 'suffix'] as const)
      .filter((slot) => this.text(slot) || this.slots()[`${slot}Texts`].length)
      .map((slot) => `${this.field().id}-${slot}`)
      .join(' ');
  }

  /** Counts characters as people see them, as `maxLength` does. */
  protected counter(): string {
    const field = this.field();
    const count = [...new Intl.Segmenter().segment(field.text())].length;
    const limit = field.limit('maxLength');
    const numbers = typeof limit === 'number' ? [count, limit] : [count];
    return numbers.map((number) => number.toLocaleString(field.form.locale())).join(' / ');
  }
}
