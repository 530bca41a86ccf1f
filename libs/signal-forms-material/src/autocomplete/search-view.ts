import { DestroyRef, Directive, inject, signal } from '@angular/core';
import type { Option } from 'signal-forms-runtime';
import { ChoiceView } from '../parts/choice-view';
import type { OptionPanel } from './option-panel';

/** A choice that is found by typing. */
@Directive()
export abstract class SearchView extends ChoiceView {
  /** What has been typed since the last pick. */
  protected readonly typed = signal<string | undefined>(undefined);
  protected readonly marks = (option: Option) => this.isChosen(option);

  constructor() {
    super();
    // The search would go on narrowing the options of whatever draws the field next.
    inject(DestroyRef).onDestroy(() => this.typed() && this.field().choices.search(''));
  }

  protected search(box: HTMLInputElement, panel: OptionPanel): void {
    this.typed.set(box.value);
    this.field().choices.search(box.value);
    // Autofill types into boxes that have no focus.
    if (box.matches(':focus')) panel.show();
    else this.leave(box);
  }

  /** The option whose label is what was typed. */
  protected typedOption(): Option | undefined {
    const typed = this.typed()?.trim() ?? '';
    const { compare } = new Intl.Collator(this.field().form.locale(), { sensitivity: 'base' });
    const alike = typed
      ? this.field()
          .options()
          .filter((option) => !option.disabled && !compare(option.label, typed))
      : [];
    return alike.length === 1 ? alike[0] : alike.find((option) => this.isChosen(option));
  }

  protected endSearch(): void {
    if (this.typed()) this.field().choices.search('');
    this.typed.set(undefined);
  }

  protected abstract leave(box: HTMLInputElement): void;
}
