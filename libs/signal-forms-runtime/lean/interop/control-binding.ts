import { untracked } from '@angular/core';
import { ɵdeepEqual, ɵfollowField, type Field } from 'signal-forms-runtime/core';
import type { BoundView, Entries } from './bound-view';
import type { FieldNgControl, WriteOptions } from './field-ng-control';

const NOTHING = {};

/** Passes values between a field, a control and its `NgControl`, as each write ends. */
export class ControlBinding implements Entries {
  view?: BoundView;
  private field?: Field;
  private stop?: () => void;
  /** The value that the control shows. */
  private shown: unknown = NOTHING;
  /** Of the write that is under way, if that comes from the control. */
  private options: WriteOptions;

  constructor(
    private readonly ngControl: FieldNgControl,
    private readonly updated: () => void,
  ) {
    ngControl.onSetValue = (value, options = {}) => {
      if (options.emitModelToViewChange === false) this.shown = value;
      this.write(options, (field) => ɵdeepEqual(value, field.value()) || field.patch(value ?? null));
    };
  }

  readonly edit = (value: unknown): void => this.write({}, (field) => field.edit((this.shown = value ?? null)));

  readonly leave = (): void => this.field?.blur();

  connect(field: Field | undefined): void {
    if (field === this.field) return;
    this.stop?.();
    this.ngControl.connect((this.field = field));
    if (!field) return;
    this.shown = NOTHING;
    this.stop = ɵfollowField(
      field,
      () => [field.shownValue(), field.readonly(), this.view?.parseErrors?.(), this.ngControl.track(field)],
      (wasReset) => field === this.field && this.update(wasReset),
    );
    this.options = { emitEvent: false };
    this.update();
  }

  private write(options: WriteOptions, change: (field: Field) => unknown): void {
    untracked(() => {
      if (!this.field) return;
      this.options = options;
      change(this.field);
      // An edit that the field has refused or changed is written back, though nothing else has happened.
      this.update();
    });
  }

  private update(wasReset = false): void {
    const { field, view, ngControl, options } = this;
    if (!field || !view) return;
    this.options = undefined;
    const shown = field.shownValue();
    if (wasReset || !ɵdeepEqual(shown, this.shown)) view.write?.((this.shown = shown));
    if (wasReset) view.reset?.();
    view.show(field);
    if (view.parseErrors?.()?.length) ngControl.own.lend();
    // `updateOn` may hold an edit back.
    const isHeld = !ɵdeepEqual(field.value(), this.shown);
    const value = isHeld ? field.value() : this.shown;
    if (wasReset) ngControl.control.reset(value);
    else ngControl.mirror(field, value, isHeld && options?.emitEvent !== false ? undefined : options);
    this.updated();
  }
}
