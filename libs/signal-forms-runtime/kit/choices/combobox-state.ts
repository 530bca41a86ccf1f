import { DestroyRef, ElementRef, inject, signal } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { ui } from '../field/props';
import { ChoiceState } from './choice-state';
import { ListState } from './list-state';

/** What ends a typed text: commas, also the Arabic and the East Asian ones. */
const SEPARATOR = /[,،，、]/;

/** One choice or several that are found by typing, or for `chips` any texts, which options only suggest. */
export class ComboboxState {
  readonly choice: ChoiceState;
  readonly list: ListState;
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  /** What has been typed since the last pick. */
  private readonly typed = signal<string | undefined>(undefined);
  /** How many entered names wait for the source. */
  private awaited = 0;

  constructor(private readonly field: () => Field) {
    // Or the box would be called empty while it shows a name.
    const choice = (this.choice = new ChoiceState(field, () => (this.awaited ? undefined : field())));
    this.list = new ListState(field, {
      options: () => field().options(),
      isChosen: (option) => choice.isChosen(option),
      pick: (option) => this.pick(option),
      multiple: () => this.multiple(),
      query: this.typed,
      eager: () => !this.free(),
      status: () => (this.free() && field().choices.status() !== 'failed' ? '' : choice.status()),
      early: () => this.take(true),
      otherKey: (event) => this.otherKey(event),
    });
    // The search would go on narrowing the options of whatever draws the field next.
    inject(DestroyRef).onDestroy(() => this.typed() && !this.awaited && field().choices.search(''));
  }

  /** What the text box shows. */
  text(): string {
    return this.typed() ?? (this.multiple() ? '' : (this.choice.chosen().at(0)?.label ?? ''));
  }

  /** For the box's `input`. */
  type(event: Event): void {
    const box = this.box();
    const texts = box.value.split(SEPARATOR);
    if (this.free() && texts.length > 1 && !(event as InputEvent).isComposing) {
      box.value = texts.pop() ?? '';
      this.add(texts);
    }
    this.typed.set(box.value);
    this.field().choices.search(box.value);
    // Autofill types into boxes that have no focus.
    if (box.matches(':focus')) this.list.show();
    else this.leave();
  }

  /** For its `paste`: a text box would run the pasted lines together. */
  paste(event: ClipboardEvent): void {
    const texts =
      event.clipboardData
        ?.getData('text/plain')
        .split(/[\r\n\t]/)
        .flatMap((line) => line.split(SEPARATOR)) ?? [];
    if (!this.free() || texts.length < 2 || this.box().value) return;
    event.preventDefault();
    this.add(texts);
  }

  /** For its `click`: the next key replaces the label of the choice. */
  selectLabel(): void {
    if (this.typed() === undefined) this.box().select();
  }

  /** For its `blur`. A whole label makes a choice, and an emptied box takes a single one back. Other text was only a search. */
  leave(): void {
    this.take();
  }

  /** Takes one of several choices out, and says so. */
  remove(option: Option): void {
    if (this.choice.isChosen(option)) this.choice.toggle(option);
    this.field().form.announce(ui(this.field(), 'removed', { name: option.label }));
  }

  clear(): void {
    this.choice.clear();
    this.endSearch();
  }

  private free(): boolean {
    return this.field().type === 'chips';
  }

  private multiple(): boolean {
    return this.free() || this.field().multiple();
  }

  private box(): HTMLInputElement {
    return this.host.querySelector('input[role=combobox]') as HTMLInputElement;
  }

  private pick(option: Option): void {
    this.choose(option);
    this.endSearch();
  }

  private choose(option: Option): void {
    if (this.multiple()) this.choice.toggle(option);
    else this.choice.choose(option);
  }

  /** Makes a choice of the typed text, when the source has answered for it. With `keepsSearch`, other text stays in the box. */
  private take(keepsSearch?: boolean): void {
    const { choice } = this;
    const field = this.field();
    const typed = this.typed();
    const name = typed?.trim();
    const end = (option: Option | undefined): void => {
      if (option && !this.multiple()) this.list.open.set(false);
      if (this.typed() === typed && (option || !keepsSearch)) this.endSearch();
    };
    const settle = (options: readonly Option[] = []): void => {
      const option = this.named(name, options);
      if (option && !(this.multiple() && choice.isChosen(option))) this.choose(option);
      end(option);
    };
    if (name === '' && !this.multiple() && field.shownValue() !== null) choice.choose(undefined);
    if (!name || this.named(name, field.options())) return settle(field.options());
    if (this.free()) {
      // The chip is made at once, and becomes the option if there turns out to be one.
      this.add([name]);
      field.choices.lookUp(name, (options = []) => this.replace(name, this.named(name, options)));
      return this.endSearch();
    }
    // The next name replaces it.
    if (keepsSearch && this.multiple()) this.box().select();
    this.awaited++;
    let isLate = false;
    field.choices.lookUp(name, (options) => {
      this.awaited--;
      settle(options);
      if (isLate && !this.host.matches(':focus-within')) field.blur();
    });
    isLate = true;
  }

  private replace(text: string, option: Option | undefined): void {
    const values = this.choice.values();
    if (option && option.value !== text && values.includes(text))
      this.field().edit(
        values.flatMap((value) => (value !== text ? [value] : this.choice.isChosen(option) ? [] : [option.value])),
      );
  }

  private otherKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !this.multiple()) this.endSearch();
    if (event.key !== 'Enter' || (this.multiple() && !this.box().value)) return;
    if (this.multiple()) event.preventDefault();
    this.leave();
  }

  private add(texts: readonly string[]): void {
    const values = this.choice.values();
    const added = [...new Set(texts.map((text) => text.trim()))].filter((text) => text && !values.includes(text));
    if (added.length) this.field().edit([...values, ...added]);
  }

  /** The option whose label is what was typed. */
  private named(typed: string | undefined, options: readonly Option[]): Option | undefined {
    const { compare } = new Intl.Collator(this.field().form.locale(), { sensitivity: 'base' });
    const alike = typed ? options.filter((option) => !option.disabled && !compare(option.label, typed)) : [];
    return alike.length === 1 ? alike[0] : alike.find((option) => this.choice.isChosen(option));
  }

  private endSearch(): void {
    if (this.typed()) this.field().choices.search('');
    this.typed.set(undefined);
    // If the whole search fell between two change detections, no binding fires.
    this.box().value = this.text();
  }
}

/** Call it in the component whose view has the text box with `sfCombobox`. */
export const comboboxState = (field: () => Field): ComboboxState => new ComboboxState(field);
