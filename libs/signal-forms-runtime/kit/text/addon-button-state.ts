import { signal } from '@angular/core';
import type { AddonConfig, Field } from 'signal-forms-runtime/lean';
import { ui } from '../field/props';
import { isOn, type AddonsState } from './addons-state';

/** A button inside a text box, which runs a preset or an action. */
export class AddonButtonState {
  private readonly running = signal(false);

  constructor(
    private readonly field: () => Field,
    private readonly addon: () => AddonConfig,
    private readonly addons: () => AddonsState,
  ) {}

  /** What its preset does now, which is also the key of its name. */
  command(): 'clear' | 'reset' | 'paste' | 'copy' | 'showPassword' | 'hidePassword' | undefined {
    const { preset } = this.addon();
    if (preset === 'toggle-password-visibility') return this.addons().revealed() ? 'hidePassword' : 'showPassword';
    return /^(clear|reset|paste|copy)$/.test(`${preset}`) ? preset : undefined;
  }

  /** The name of the config's icon, unless the button has to show a state. */
  icon(): string | undefined {
    const { preset, icon } = this.addon();
    return preset === 'toggle-password-visibility' ? undefined : icon;
  }

  busy(): boolean {
    return this.running() || isOn(this.addon()['loading']);
  }

  disabled(): boolean {
    const field = this.field();
    return isOn(this.addon().disabled) || field.disabled() || (field.readonly() && this.edits());
  }

  /** For `aria-label`, where it has no text. */
  name(): string {
    const { ariaLabel, icon } = this.addon();
    const command = this.command();
    return this.field().resolveText(ariaLabel) || (command ? ui(this.field(), command) : (icon ?? ''));
  }

  async press(event: Event): Promise<void> {
    // The box around it would move the focus to the text.
    event.stopPropagation();
    if (this.busy()) return;
    const field = this.field();
    const { preset, action, actionRef } = this.addon();
    const named = action ?? actionRef;
    if (this.edits()) field.focus();
    if (preset === 'clear') field.editText('');
    else if (preset === 'reset') field.reset();
    else if (preset === 'copy' || preset === 'paste') await this.useClipboard(preset);
    else if (preset) this.addons().revealed.update((revealed) => !revealed);
    else if (named) {
      this.running.set(true);
      await field.run(named, event);
      this.running.set(false);
    }
  }

  private edits(): boolean {
    return /^(clear|reset|paste)$/.test(`${this.addon().preset}`);
  }

  private async useClipboard(direction: 'copy' | 'paste'): Promise<void> {
    const field = this.field();
    try {
      if (direction === 'paste') return field.editText(await navigator.clipboard.readText());
      await navigator.clipboard.writeText(field.text());
      field.form.announce(ui(field, 'copied'));
    } catch {
      field.form.announce(ui(field, 'noClipboard'));
    }
  }
}

export const addonButtonState = (
  field: () => Field,
  addon: () => AddonConfig,
  addons: () => AddonsState,
): AddonButtonState => new AddonButtonState(field, addon, addons);
