import { Directive, ElementRef, inject, Input, type AfterViewChecked, type OnDestroy } from '@angular/core';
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
@Directive({ selector: '[sfNative]', host: { '[attr.id]': 'follow()' } })
export class SfNative implements AfterViewChecked, OnDestroy {
  // Neither input is a signal, to save memory: a form may have thousands of these.
  @Input({ required: true }) sfNative!: Field;
  /** For a component that hides its native control: the selector of what gets all but the id. */
  @Input() sfNativeInner?: string;
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  /** `undefined` while the config asks for nothing, as most do. */
  private wanted?: FieldConfig;
  private applied?: { field: Field; config: FieldConfig; elements: Element[]; undo: (() => void)[] };

  // After the view, since an inner control does not exist before.
  ngAfterViewChecked(): void {
    const { wanted: config, applied } = this;
    if (!config) return this.ngOnDestroy();
    const inner = this.sfNativeInner;
    const elements = inner ? Array.from(this.element.querySelectorAll(inner)) : [this.element];
    if (
      applied?.config === config &&
      applied.field === this.sfNative &&
      elements.every((element) => applied.elements.includes(element))
    )
      return;
    this.ngOnDestroy();
    this.applied = {
      field: this.sfNative,
      config,
      elements,
      undo: elements.flatMap((element) => this.attach(element, config)),
    };
  }

  ngOnDestroy(): void {
    this.applied?.undo.forEach((undo) => undo());
    this.applied = undefined;
  }

  // Reading the config in a binding has the kit's own view follow it, which saves an effect for every field.
  protected follow(): string {
    const field = this.sfNative;
    const config = field.config();
    this.wanted = config.meta || config.on || config.tabIndex !== undefined ? config : undefined;
    return field.id;
  }

  private attach(element: Element, { meta, tabIndex, on }: FieldConfig): (() => void)[] {
    const field = this.sfNative;
    const undo: (() => void)[] = [];
    for (const [name, value] of [...Object.entries(meta ?? {}), ['tabindex', tabIndex] as const]) {
      if (value == null || !SAFE_ATTRIBUTE.test(name) || (name === 'autofocus' && !value)) continue;
      element.setAttribute(name, String(value));
      undo.push(() => element.removeAttribute(name));
    }
    for (const type of Object.keys(on ?? {})) {
      if (FORM_EVENT.test(type) || (type === 'click' && field.role === 'button')) continue;
      const report = (event: Event) => field.emit(type, event);
      element.addEventListener(type, report);
      undo.push(() => element.removeEventListener(type, report));
    }
    return undo;
  }
}
