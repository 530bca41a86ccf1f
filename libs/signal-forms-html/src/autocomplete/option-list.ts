import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { fieldView, type ListState, SfListbox, SfListOption } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';
import { OptionFace } from '../parts/option-face';
import { Popup } from '../parts/popup';

/** The list under a combobox. */
@Component({
  selector: 'sfh-option-list',
  imports: [SfListbox, SfListOption, Glyph, OptionFace, Popup],
  templateUrl: './option-list.html',
  styleUrls: ['../parts/structure.css', './option-list.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OptionList {
  readonly field = input.required<Field>();
  readonly list = input.required<ListState>();
  readonly anchor = input.required<HTMLElement>();
  protected readonly view = fieldView(this.field);
  protected readonly c = injectClasses();
}
