import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { type AddonsState, fieldView } from 'signal-forms-runtime/kit';
import { type AddonConfig, type Field, SfAddon } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Icon, injectHasIcons } from '../parts/icon';
import { AddonButton } from './addon-button';

/** A text box between its addons. All are direct children, which Bootstrap's input group needs for its corners. */
@Component({
  selector: 'div[sfhBox]',
  imports: [NgTemplateOutlet, SfAddon, AddonButton, Icon],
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

  protected classes(part: 'addon' | 'addon-button', { className }: AddonConfig): string {
    return `${this.c(part)} ${className ?? ''}`;
  }
}
