import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { optionView, SfPicture, SfRichLabel } from 'signal-forms-runtime/kit';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { FontIcon } from './font-icon';

/** An option's picture, icon or colour, its label and its description. */
@Component({
  selector: '[sfmOption]',
  imports: [SfPicture, SfRichLabel, FontIcon],
  template: `
    @let each = option();
    @if (view.image(); as address) {
      <img alt="" class="sfm-option-image" loading="lazy" [sfPicture]="address" />
    } @else if (each.icon) {
      <mat-icon [fontIcon]="each.icon" [style.color]="each.color" />
    } @else if (each.color) {
      <span class="sfm-swatch" [style.background-color]="each.color"></span>
    }
    <span class="sfm-option-text">
      <span class="sfm-option-label">
        @if (field() && view.html(); as html) {
          <ng-container [sfRichLabel]="field()!" [html]="html" />
        } @else {
          <ng-container>{{ each.label }}</ng-container>
        }
      </span>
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
  /** Whose option it is. Its `labelHtml` needs that. */
  readonly field = input<Field>();
  protected readonly view = optionView(this.option, this.field);
}
