import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import type { AddonsState } from 'signal-forms-runtime/kit';
import { type AddonConfig, type Field, SfAddon } from 'signal-forms-runtime/lean';
import { FontIcon } from '../parts/font-icon';
import { AddonButton } from './addon-button';

/** The addons on one side of a text box. */
@Component({
  selector: '[sfmAddons]',
  imports: [FontIcon, SfAddon, AddonButton],
  template: `
    <ng-content />
    @for (addon of addons(); track addon.preset ?? $index) {
      <span [attr.class]="'sfm-addon ' + (addon.className ?? '')">
        @switch (addon.type) {
          @case ('text') {
            {{ field().resolveText(addon.text) }}
          }
          @case ('mat-icon') {
            <mat-icon
              [fontIcon]="addon.icon ?? ''"
              [attr.aria-hidden]="!addon.ariaLabel"
              [attr.aria-label]="field().resolveText(addon.ariaLabel) || null"
            />
          }
          @case ('mat-button') {
            <sfm-addon-button [field]="field()" [addon]="addon" [addons]="state()" />
          }
          @default {
            <ng-container [sfAddon]="addon" [field]="field()" />
          }
        }
      </span>
    }
  `,
  styles: `
    .sfm-addons,
    .sfm-addon,
    sfm-addon-button {
      display: inline-flex;
      align-items: center;
      vertical-align: top;
      white-space: nowrap;
    }
    .sfm-addons:is([matTextPrefix], [matTextSuffix]) {
      gap: 4px;
      color: var(--mat-sys-on-surface-variant);
      vertical-align: baseline;
    }
    .sfm-addons[matTextPrefix] {
      padding-inline-end: 6px;
    }
    .sfm-addons[matTextSuffix] {
      padding-inline-start: 6px;
    }
    .sfm-addon > .mat-icon {
      box-sizing: content-box;
      padding: 0 12px;
    }
  `,
  host: { class: 'sfm-addons' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Addons {
  readonly addons = input.required<readonly AddonConfig[]>({ alias: 'sfmAddons' });
  readonly field = input.required<Field>();
  readonly state = input.required<AddonsState>();
}
