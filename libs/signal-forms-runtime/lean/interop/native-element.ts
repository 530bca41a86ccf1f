import { signal, untracked, type DestroyRef } from '@angular/core';
import { TextBinding } from '../drawing/text-binding';
import type { Field } from 'signal-forms-runtime/core';
import type { BoundView } from './bound-view';

const UNREADABLE = [{ kind: 'parse' }];

/** Sends a native control's edits to its field, and shows the field in it. */
export function bindNativeElement(
  element: HTMLInputElement,
  current: () => Field | undefined,
  life: DestroyRef,
): BoundView {
  const typed = new TextBinding(element);
  // These hold their value in a fixed notation, whatever the locale.
  const isPlain = () => /^(number|range|date|time)$/.test(element.type);
  const optionOf = (field: Field, text: string) =>
    (field.options().find(({ value }) => String(value) === text) ?? { value: text || null }).value;
  const options = () => Array.from((element as unknown as HTMLSelectElement).querySelectorAll('option'));

  // A browser gives no value for a number or a date that it cannot read.
  const isBad = signal(false);
  const check = () => isBad.set(!!element.validity?.badInput);

  function read(event: Event): void {
    const field = current();
    if (!field) return;
    const { type, value } = element;
    check();
    if (type === 'checkbox') field.edit(element.checked);
    else if (type === 'radio' || type === 'select-one') field.edit(optionOf(field, value));
    else if (type === 'select-multiple')
      field.edit(options().flatMap((option) => (option.selected ? [optionOf(field, option.value)] : [])));
    else if (type === 'file') field.addFiles(Array.from(element.files ?? []));
    else if (!isPlain()) typed.read(event, field);
    else if (!(event as InputEvent).isComposing)
      field.edit(value === '' ? null : /date|time/.test(type) ? value : Number(value));
  }

  for (const [type, listener] of Object.entries({ input: read, compositionend: read, keyup: check, blur: check })) {
    element.addEventListener(type, listener);
    life.onDestroy(() => element.removeEventListener(type, listener));
  }

  const show = (field: Field) => {
    const { type } = element;
    const value = field.shownValue();
    const takesText = element.localName !== 'select' && !/^(checkbox|radio|file|range)$/.test(type);
    if (!element.id && type !== 'radio') element.id = field.id;
    element.disabled = field.disabled() || (!takesText && field.readonly());
    element.required = field.required();
    if (takesText) element.readOnly = field.readonly();
    if (type === 'checkbox') element.checked = !!value;
    else if (type === 'radio') element.checked = String(value) === element.value;
    else if (type === 'select-multiple') {
      for (const option of options()) option.selected = [value].flat().map(String).includes(option.value);
    } else if (takesText && !isPlain()) typed.show(field.text());
    else if (type !== 'file') {
      const text = value === null && options().some((option) => option.value === 'null') ? 'null' : String(value ?? '');
      // Writing what it shows already would move the caret, and drop a number's trailing point.
      if (element.value !== text && !(type === 'number' && element.valueAsNumber === value)) {
        element.value = text;
        untracked(check);
      }
    }
  };
  return {
    show,
    reset: () => isBad() && ((element.value = ''), check()),
    parseErrors: () => (isBad() ? UNREADABLE : null),
  };
}
