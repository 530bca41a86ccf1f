import { computed, isSignal, signal } from '@angular/core';
import type { AddonConfig, Field } from 'signal-forms-runtime/lean';
import { isLocked, textProp } from '../field/props';

/** Reads a setting of an addon that may be a signal. */
export function isOn(setting: unknown): boolean {
  return !!(isSignal(setting) ? setting() : setting);
}

/** What a text box has besides its text: a prefix, a suffix, icons, buttons or a counter. */
export class AddonsState {
  /** Whether a password is shown in the clear. */
  readonly revealed = signal(false);

  /** The config's addons, and those that its props stand for. */
  private readonly addons = computed((): readonly AddonConfig[] => {
    const field = this.field();
    const { type, reveal, clearable } = field.props();
    const own = field.config().addons ?? [];
    const preset = (name: AddonConfig['preset'], wanted: boolean): AddonConfig[] =>
      wanted && !own.some((addon) => addon.preset === name)
        ? [{ slot: 'suffix', type: 'mat-button', preset: name }]
        : [];
    const icon = (slot: AddonConfig['slot'], name: string): AddonConfig[] =>
      name ? [{ slot, type: 'mat-icon', icon: name }] : [];
    const implied = [
      ...icon('prefix', textProp(field, 'icon')),
      ...icon('suffix', textProp(field, 'suffixIcon')),
      ...preset('clear', !!clearable && this.hasClearableText()),
      ...preset('toggle-password-visibility', type === 'password' && reveal !== false),
    ];
    return [...implied, ...own].filter((addon) => !isOn(addon.hidden));
  });

  private readonly hasClearableText = computed(() => !!this.field().text() && !isLocked(this.field()));

  /** The addons from start to end. Texts stand next to the value, and all others outside them. */
  readonly slots = computed(() => {
    const pick = (slot: string, text: boolean) =>
      this.addons().filter((addon) => addon.slot === slot && (addon.type === 'text') === text);
    return {
      prefixIcons: pick('prefix', false),
      prefixTexts: pick('prefix', true),
      suffixTexts: pick('suffix', true),
      suffixIcons: pick('suffix', false),
    };
  });

  constructor(private readonly field: () => Field) {}

  /** For `aria-describedby`: `<id>-prefix` and `<id>-suffix`, where there is a text such as a unit. */
  unitIds(): string {
    return (['prefix', 'suffix'] as const)
      .filter((slot) => textProp(this.field(), slot) || this.slots()[`${slot}Texts`].length)
      .map((slot) => `${this.field().id}-${slot}`)
      .join(' ');
  }

  /** Counts characters as people see them, as `maxLength` does. */
  counter(): string {
    const field = this.field();
    const count = [...new Intl.Segmenter().segment(field.text())].length;
    const limit = field.limit('maxLength');
    const numbers = typeof limit === 'number' ? [count, limit] : [count];
    return numbers.map((number) => number.toLocaleString(field.form.locale())).join(' / ');
  }
}

export const addonsState = (field: () => Field): AddonsState => new AddonsState(field);
