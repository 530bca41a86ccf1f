import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import type { Option } from 'signal-forms-runtime/lean';
import { FontIcon } from './font-icon';

/** An option's icon or colour, its label and its description. */
@Component({
  selector: '[sfmOption]',
  imports: [FontIcon],
  template: `
    @let each = option();
    @if (each.icon) {
      <mat-icon [fontIcon]="each.icon" [style.color]="each.color" />
    } @else if (each.color) {
      <span class="sfm-swatch" [style.background-color]="each.color"></span>
    }
    <span class="sfm-option-text">
      <span class="sfm-option-label">{{ each.label }}</span>
      @if (each.description && !brief()) {
        <span class="sfm-option-description">&ngsp;{{ each.description }}</span>
      }
    </span>
  `,
  styleUrl: './option-face.css',
  host: { class: 'sfm-option-face' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OptionFace {
  readonly option = input.required<Option>({ alias: 'sfmOption' });
  /** Leaves the description out. */
  readonly brief = input(false);
}
