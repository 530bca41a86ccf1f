import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { addonButtonState, type AddonsState } from 'signal-forms-runtime/kit';
import type { AddonConfig, Field } from 'signal-forms-runtime/lean';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { Spinner } from '../parts/spinner';

const ICONS = {
  clear: 'close',
  reset: 'reset',
  paste: 'paste',
  copy: 'copy',
  showPassword: 'show',
  hidePassword: 'hide',
} as const;

/**
 * A button inside a text box, which runs a preset or an action. It is a plain element: with `MatButton`, the CDK's focus monitor
 * would load with every text box, since Material's form field imports its file.
 */
@Component({
  selector: 'sfm-addon-button',
  imports: [FontIcon, Icon, Spinner],
  templateUrl: './addon-button.html',
  styleUrl: './addon-button.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddonButton {
  readonly field = input.required<Field>();
  readonly addon = input.required<AddonConfig>();
  readonly addons = input.required<AddonsState>();
  protected readonly state = addonButtonState(this.field, this.addon, this.addons);
  protected readonly icons = ICONS;
}
