import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { addonButtonState, type AddonsState } from 'signal-forms-runtime/kit';
import type { AddonConfig, Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';
import { Icon, injectHasIcons } from '../parts/icon';

/** A button beside a text, which runs a preset or an action. With no icon to show, it shows its name. */
@Component({
  selector: 'button[sfhAddon]',
  imports: [Glyph, Icon],
  template: `
    @let icon = hasIcons() && state.icon();
    @if (state.busy()) {
      <span aria-hidden="true" [class]="c('spinner')"></span>
    } @else if (icon) {
      <span [sfhIcon]="icon"></span>
    } @else if (state.command(); as command) {
      <svg [sfhGlyph]="command" />
    }
    @if (label() || (icon || state.command() ? '' : state.name()); as text) {
      <span>{{ text }}</span>
    }
  `,
  host: {
    type: 'button',
    '[disabled]': 'state.disabled()',
    '[attr.aria-label]': 'label() ? field().resolveText(addon().ariaLabel) || null : state.name()',
    '[attr.aria-busy]': 'state.busy() || null',
    '(click)': 'state.press($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddonButton {
  readonly addon = input.required<AddonConfig>({ alias: 'sfhAddon' });
  readonly field = input.required<Field>();
  readonly addons = input.required<AddonsState>();
  protected readonly state = addonButtonState(this.field, this.addon, this.addons);
  protected readonly hasIcons = injectHasIcons();
  protected readonly c = injectClasses();

  protected label(): string {
    return this.field().resolveText(this.addon().label);
  }
}
