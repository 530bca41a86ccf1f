import { Directive, ElementRef, inject, input, type OnDestroy } from '@angular/core';
import type { Field, FieldConfig } from 'signal-forms-runtime/core';

/** What `meta` may set. It is a list of what is harmless, since a config may come from a stranger. */
const SAFE_ATTRIBUTE =
  /^(data-[\w.-]+|aria-[a-z]+|auto(capitalize|complete|correct|focus)|accept|accesskey|capture|cols|dir|enterkeyhint|inputmode|lang|(max|min)(length)?|name|pattern|placeholder|role|rows|size|spellcheck|step|tabindex|title|translate|wrap)$/i;

/** The form reports these by itself, so a DOM listener would run their actions twice. */
const FORM_EVENT = /^(change|focus|blur|toggle|search|select|validate|upload|submit|reset|page)$/;

/**
 * Marks the element that takes a field's input: `<input [sfNative]="field()">`. The element gets the field's id, its
 * `meta` attributes and `tabIndex`, and reports the DOM events that `on` names.
 */
@Directive({ selector: '[sfNative]', host: { '[attr.id]': 'apply()' } })
export class SfNative implements OnDestroy {
  readonly sfNative = input.required<Field>();
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private config?: FieldConfig;
  private undo?: (() => void)[];

  ngOnDestroy(): void {
    this.undo?.forEach((undo) => undo());
    this.undo = undefined;
  }

  // Runs as a binding of the kit's own view, which saves an effect for every field.
  protected apply(): string {
    const field = this.sfNative();
    const config = field.config();
    if (config !== this.config) {
      this.config = config;
      this.ngOnDestroy();
      if (config.meta || config.on || config.tabIndex !== undefined) this.undo = this.attach(field, config);
    }
    return field.id;
  }

  private attach(field: Field, { meta, tabIndex, on }: FieldConfig): (() => void)[] {
    const { element } = this;
    const undo: (() => void)[] = [];
    for (const [name, value] of [...Object.entries(meta ?? {}), ['tabindex', tabIndex] as const]) {
      if (value == null || !SAFE_ATTRIBUTE.test(name) || (name === 'autofocus' && !value)) continue;
      element.setAttribute(name, String(value));
      undo.push(() => element.removeAttribute(name));
    }
    for (const type of Object.keys(on ?? {})) {
      if (FORM_EVENT.test(type) || (type === 'click' && field.role === 'button')) continue;
      const report = (event: Event) => this.sfNative().emit(type, event);
      element.addEventListener(type, report);
      undo.push(() => element.removeEventListener(type, report));
    }
    return undo;
  }
}
