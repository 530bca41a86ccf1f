import { DestroyRef, Directive, type ElementRef, inject, signal, viewChild } from '@angular/core';
import type { Option } from 'signal-forms-runtime/lean';
import { ChoiceView } from '../parts/choice-view';
import type { OptionPanel } from './option-panel';

/** A choice that is found by typing. */
@Directive()
export abstract class SearchView extends ChoiceView {
  /** What has been typed since the last pick. */
  protected readonly typed = signal<string | undefined>(undefined);
  private readonly boxRef = viewChild.required<ElementRef<HTMLInputElement>>('entry');
  protected readonly marks = (option: Option) => this.isChosen(option);

  constructor() {
    super();
    // The search would go on narrowing the options of whatever draws the field next.
    inject(DestroyRef).onDestroy(() => this.typed() && this.field().choices.search(''));
  }

  protected search(panel: OptionPanel): void {
    const box = this.box();
    this.typed.set(box.value);
    this.field().choices.search(box.value);
    // Autofill types into boxes that have no focus.
    if (box.matches(':focus')) panel.show();
    else this.leave();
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
    // If the whole search fell between two change detections, no binding fires.
    this.box().value = this.boxText();
  }

  protected box(): HTMLInputElement {
    return this.boxRef().nativeElement;
  }

  protected boxText(): string {
    return this.typed() ?? (this.multiple() ? '' : (this.chosen().at(0)?.label ?? ''));
  }

  protected abstract leave(): void;
}
