import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { optionView, SfPicture, SfRichLabel } from 'signal-forms-runtime/kit';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Icon, injectHasIcons } from './icon';

/** An option's picture, icon or colour, its label and its description. */
@Component({
  selector: 'span[sfhOption]',
  imports: [SfPicture, SfRichLabel, Icon],
  template: `
    @let each = option();
    @if (view.image(); as address) {
      <img alt="" class="sfh-option-image" loading="lazy" [sfPicture]="address" />
    } @else if (each.icon && hasIcons()) {
      <span [sfhIcon]="each.icon" [style.color]="each.color"></span>
    } @else if (each.color) {
      <span class="sfh-swatch" [style.background-color]="each.color"></span>
    }
    <span class="sfh-face-text">
      <span>
        @if (field() && view.html(); as html) {
          <ng-container [sfRichLabel]="field()!" [html]="html" />
        } @else {
          <ng-container>{{ each.label }}</ng-container>
        }
      </span>
      @if (each.description && !brief()) {
        <span [class]="c('description')">&ngsp;{{ each.description }}</span>
      }
    </span>
  `,
  styles: `
    @layer signal-forms.structure {
      .sfh-face {
        display: flex;
        align-items: center;
        gap: 0.5em;
        min-width: 0;
      }
      .sfh-face-text {
        display: grid;
        overflow-wrap: anywhere;
      }
      .sfh-option-image {
        flex: none;
        width: 2em;
        height: 2em;
        object-fit: contain;
      }
      .sfh-swatch {
        flex: none;
        width: 0.75em;
        height: 0.75em;
        border-radius: 50%;
        forced-color-adjust: none;
        print-color-adjust: exact;
      }
    }
  `,
  host: { class: 'sfh-face' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OptionFace {
  readonly option = input.required<Option>({ alias: 'sfhOption' });
  /** Leaves the description out. */
  readonly brief = input(false);
  /** Whose option it is. Its `labelHtml` needs that. */
  readonly field = input<Field>();
  protected readonly view = optionView(this.option, this.field);
  protected readonly hasIcons = injectHasIcons();
  protected readonly c = injectClasses();
}
