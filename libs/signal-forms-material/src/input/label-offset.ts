import { MatFormField } from '@angular/material/form-field';

interface Internals {
  readonly _elementRef?: { readonly nativeElement: Element };
  _syncOutlineLabelOffset?(this: Internals): void;
}

let installed = false;

/**
 * Each `mat-form-field` adds a render hook that moves its label past a prefix, and Angular visits every hook of the
 * application after every change: 11 ms a keystroke among 10,000 fields. Material has no switch for it, so this wraps
 * the private method that adds the hook, and skips it for boxes marked `data-sfm-bare`, which have no prefix.
 * Any other box is left as it is, and so is a Material that has no such method.
 */
export function skipLabelOffsetOfBareBoxes(): void {
  const prototype = MatFormField.prototype as unknown as Internals;
  const addHook = prototype._syncOutlineLabelOffset;
  if (installed || !addHook) return;
  installed = true;
  prototype._syncOutlineLabelOffset = function () {
    if (!this._elementRef?.nativeElement.hasAttribute('data-sfm-bare')) addHook.call(this);
  };
}
