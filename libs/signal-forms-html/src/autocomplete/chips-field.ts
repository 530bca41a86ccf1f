import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { comboboxState, fieldView, SfCombobox } from 'signal-forms-runtime/kit';
import { type Field, type Option, SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Control } from '../parts/control';
import { Frame } from '../parts/frame';
import { Glyph } from '../parts/glyph';
import { Icon, injectHasIcons } from '../parts/icon';
import { OptionFace } from '../parts/option-face';
import { OptionList } from './option-list';

/** A list shown as chips: texts that the user types, or several choices. */
@Component({
  selector: 'sfh-chips',
  imports: [SfCombobox, SfNative, Control, Frame, Glyph, Icon, OptionFace, OptionList],
  templateUrl: './chips-field.html',
  styleUrls: ['../parts/tool.css', './chips-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChipsField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly state = comboboxState(this.field);
  protected readonly hasIcons = injectHasIcons();
  protected readonly c = injectClasses();

  /** Backspace in the empty box goes to the last chip, so that it takes a second press to remove one. */
  protected backspace(event: Event, box: HTMLElement): void {
    if ((event.target as HTMLInputElement).value || (event as KeyboardEvent).repeat) return;
    [...box.querySelectorAll('button')].at(-1)?.focus();
  }

  protected remove(event: Event, option: Option, entry: HTMLElement): void {
    if ((event as KeyboardEvent).repeat) return;
    event.preventDefault();
    entry.focus();
    this.state.remove(option);
  }

  /** All of the box that is no button stands for the text box. */
  protected enter(event: MouseEvent, entry: HTMLElement): void {
    if ((event.target as Element).closest('button, input')) return;
    event.preventDefault();
    entry.focus();
    this.state.list.show();
  }
}
