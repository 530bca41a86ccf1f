import { ChangeDetectionStrategy, Component, computed, input, model, signal } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import type { AddonConfig } from 'signal-forms-runtime/lean';
import { FieldView } from '../parts/field-view';
import { FontIcon } from '../parts/font-icon';
import { Icon, type IconName } from '../parts/icon';
import { Spinner } from '../parts/spinner';
import { isOn } from './adorned-view';

/** A preset's icon, the key of its name, and whether it changes the value. */
const PRESETS = new Map<unknown, { icon: IconName; name: string; edits?: boolean }>([
  ['clear', { icon: 'close', name: 'clear', edits: true }],
  ['reset', { icon: 'reset', name: 'reset', edits: true }],
  ['paste', { icon: 'paste', name: 'paste', edits: true }],
  ['copy', { icon: 'copy', name: 'copy' }],
  ['toggle-password-visibility', { icon: 'show', name: 'showPassword' }],
]);

/** A button inside a text box, which runs a preset or an action. */
@Component({
  selector: 'sfm-addon-button',
  imports: [MatButton, MatIconButton, FontIcon, Icon, Spinner],
  templateUrl: './addon-button.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddonButton extends FieldView {
  readonly addon = input.required<AddonConfig>();
  readonly revealed = model(false);
  private readonly running = signal(false);

  protected readonly preset = computed(() => PRESETS.get(this.addon().preset));
  protected readonly reveals = computed(() => this.preset()?.icon === 'show');
  protected readonly busy = computed(() => this.running() || isOn(this.addon()['loading']));

  protected readonly disabled = computed(() => {
    const field = this.field();
    return isOn(this.addon().disabled) || field.disabled() || (field.readonly() && !!this.preset()?.edits);
  });

  protected name(): string {
    const { ariaLabel, icon } = this.addon();
    const preset = this.reveals() && this.revealed() ? 'hidePassword' : this.preset()?.name;
    return this.field().resolveText(ariaLabel) || (preset ? this.ui(preset) : (icon ?? ''));
  }

  protected async press(event: Event): Promise<void> {
    // Material would move the focus to the text.
    event.stopPropagation();
    if (this.busy()) return;
    const field = this.field();
    const { preset, action, actionRef } = this.addon();
    const named = action ?? actionRef;
    if (this.preset()?.edits) field.focus();
    if (preset === 'clear') field.editText('');
    else if (preset === 'reset') field.reset();
    else if (preset === 'copy' || preset === 'paste') await this.useClipboard(preset);
    else if (preset) this.revealed.update((revealed) => !revealed);
    else if (named) {
      this.running.set(true);
      await field.run(named, event);
      this.running.set(false);
    }
  }

  private async useClipboard(direction: 'copy' | 'paste'): Promise<void> {
    const field = this.field();
    try {
      if (direction === 'paste') return field.editText(await navigator.clipboard.readText());
      await navigator.clipboard.writeText(field.text());
      field.form.announce(this.ui('copied'));
    } catch {
      field.form.announce(this.ui('noClipboard'));
    }
  }
}
