import { ChangeDetectorRef, Directive, inject, Input } from '@angular/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS, MatFormField } from '@angular/material/form-field';

/** Gives a `mat-form-field` the look that a field's props ask for, over the application's Material defaults. */
@Directive({ selector: 'mat-form-field[sfmBox]', host: { class: 'sfm-box', '[class.sfm-tight]': 'tight' } })
export class Box {
  private readonly box = inject(MatFormField);
  private readonly view = inject(ChangeDetectorRef);
  private readonly defaults = inject(MAT_FORM_FIELD_DEFAULT_OPTIONS, { optional: true });
  protected tight = false;

  // A setter needs no effect, which counts in a form of thousands of fields.
  @Input({ required: true })
  set sfmBox({
    appearance,
    floatLabel,
    hideRequiredMarker,
    subscriptSizing,
    color,
    suffix,
  }: Readonly<Record<string, unknown>>) {
    const { box, defaults } = this;
    box.appearance = appearance === 'fill' || appearance === 'outline' ? appearance : (defaults?.appearance ?? 'fill');
    // A resting label would run into a unit at the end of a narrow box.
    const usualFloat = suffix ? 'always' : (defaults?.floatLabel ?? 'auto');
    box.floatLabel = floatLabel === 'always' || floatLabel === 'auto' ? floatLabel : usualFloat;
    box.hideRequiredMarker = !!(hideRequiredMarker ?? defaults?.hideRequiredMarker);
    box.color = color === 'accent' || color === 'warn' ? color : (defaults?.color ?? 'primary');
    // Material's fixed size lets a long message run into the next field.
    box.subscriptSizing = 'dynamic';
    this.tight = (subscriptSizing ?? defaults?.subscriptSizing) === 'dynamic';
    this.view.markForCheck();
  }
}
