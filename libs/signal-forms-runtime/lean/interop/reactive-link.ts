import { untracked } from '@angular/core';
import type { AsyncValidatorFn, FormControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { Observable } from 'rxjs';
import { ɵdeepEqual, ɵfollowField, ɵoutcomeOf, ɵuntouch, type FieldError, type Form } from 'signal-forms-runtime/core';
import type { Exchange } from '../providers/features';

/** Where Angular's directives keep what `updateOn: 'submit'` holds back. The form around takes it from there. */
interface Held {
  _pendingValue: unknown;
  _pendingChange: boolean;
  _pendingDirty: boolean;
  _pendingTouched: boolean;
}

type Method = 'setValue' | 'reset' | 'markAsTouched' | 'markAsUntouched' | 'markAsPristine' | 'disable' | 'enable';

/** A form as the value accessor and the validators of one control. */
export class ReactiveLink {
  /** The form's value as the control last had it. */
  private sent: unknown;
  /** The form's errors as the control has them. */
  private errors: readonly FieldError[] = [];
  private seen = { dirty: false, touched: false };
  /** A person has changed something since the control was last given the value. */
  private edited = false;
  /** `updateOn` keeps the form's value from the control. */
  private holding = false;
  /** The control is writing to the form, which has nothing new to tell it. */
  private receiving = false;
  private resetting = false;
  private markingTouched = false;
  /** The control waits for the form's async rules. */
  private waiting = 0;
  private ended = false;
  private readonly undo: (() => void)[] = [];
  private readonly held: Held;

  constructor(
    readonly control: FormControl<unknown>,
    readonly form: Form,
    private readonly exchange: Exchange,
  ) {
    this.held = control as unknown as Held;
    exchange.receive(control.value);
    if (control.touched) form.markAllTouched();
    this.hearControl();
    control.addValidators(this.validator);
    const { root } = form;
    this.undo.push(
      form.on('change', () => (this.edited ||= !this.receiving && form.root.dirty())),
      form.on('blur', () => this.left()),
      ɵfollowField(
        root,
        () => [ɵoutcomeOf(root), root.pending(), root.dirty(), root.touched()],
        (wasReset) => this.ended || this.receiving || this.update(wasReset),
      ),
    );
    this.sent = control.value;
    this.update(false);
  }

  end(): void {
    this.ended = true;
    for (const undo of this.undo) undo();
    this.control.removeValidators(this.validator);
    this.control.removeAsyncValidators(this.asyncValidator);
    this.control.updateValueAndValidity({ emitEvent: false });
  }

  private value(): unknown {
    return ɵoutcomeOf(this.form.root)[0];
  }

  private formErrors(): readonly FieldError[] {
    return ɵoutcomeOf(this.form.root)[1].filter(({ severity }) => severity === 'error');
  }

  /** While an edit is held back, the control's verdict stays that of the value which it has. */
  private readonly validator: ValidatorFn = () =>
    untracked(() => {
      const { control, form } = this;
      if (!this.holding) this.errors = this.formErrors();
      // One that answered at once would have the control tell of its status twice.
      control[!this.holding && form.root.pending() ? 'addAsyncValidators' : 'removeAsyncValidators'](
        this.asyncValidator,
      );
      return errorsByKind(this.errors);
    });

  private readonly asyncValidator: AsyncValidatorFn = () =>
    new Observable((subscriber) => {
      this.waiting++;
      void this.form.settled().then(() => {
        if (subscriber.closed) return;
        subscriber.next(errorsByKind((this.errors = this.formErrors())));
        subscriber.complete();
      });
      return () => this.waiting--;
    });

  /** Under `emitEvent: false` a control tells nobody, and of being marked touched only the first time. */
  private before(method: Method, hear: (...args: never[]) => void, after?: () => void): void {
    const methods = this.control as unknown as Record<Method, (...args: never[]) => void>;
    const original = methods[method];
    const patched = (methods[method] = (...args) => {
      if (!this.ended) untracked(() => hear(...args));
      try {
        original.apply(this.control, args);
      } finally {
        after?.();
      }
    });
    this.undo.push(() => methods[method] === patched && (methods[method] = original));
  }

  private hearControl(): void {
    const { control, form } = this;
    this.before(
      'reset',
      () => (this.resetting = true),
      () => (this.resetting = false),
    );
    this.before('markAsTouched', () => this.markingTouched || this.receive(() => form.markAllTouched()));
    this.before('markAsUntouched', () => this.receive(() => ɵuntouch(form.root)));
    this.before('markAsPristine', () => !this.resetting && form.root.dirty() && this.receive(() => form.markSaved()));
    this.before('disable', () => this.receive(() => form.setDisabled(true)));
    this.before('enable', () => {
      this.receive(() => form.setDisabled(false));
      if (!this.holding) this.complete();
    });
    this.before('setValue', (value: unknown, options?: { emitModelToViewChange?: boolean }) => {
      // This is how a view's value is given to a control: by this link, or by the form around on a submit.
      if (options?.emitModelToViewChange !== false) return;
      this.exchange.send((this.sent = value));
      this.held._pendingChange = this.holding = this.edited = false;
    });
    // It runs inside `setValue`, so the control's value and status are right before anybody hears of them.
    control.registerOnChange((value: unknown) => this.ended || this.load(value));
  }

  private receive(write: () => void): void {
    const { form, receiving } = this;
    this.receiving = true;
    try {
      write();
    } finally {
      this.receiving = receiving;
    }
    this.seen = { dirty: form.root.dirty(), touched: form.root.touched() };
  }

  private load(value: unknown): void {
    const { form } = this;
    // A store may hand back what it was given. The control holds the active value alone, so a reset that seems to change
    // nothing may have a hidden field to empty.
    if (this.resetting || !ɵdeepEqual(value, this.value())) this.receive(() => form.load(value ?? {}));
    this.holding = this.edited = false;
    this.exchange.send((this.sent = value));
    if (this.control.enabled) this.complete();
  }

  /** Gives the control the form's defaults and derived values, as part of the write that is under way. */
  private complete(): void {
    const value = this.value();
    if (!ɵdeepEqual(value, this.sent))
      this.exchange.send(((this.control as { value: unknown }).value = this.sent = value));
  }

  private left(): void {
    const { control, held } = this;
    if (control.updateOn === 'blur' && held._pendingChange) this.commit();
    this.touch();
  }

  private touch(): void {
    if (this.control.updateOn === 'submit') return void (this.held._pendingTouched = true);
    this.markingTouched = true;
    this.control.markAsTouched();
    this.markingTouched = false;
  }

  private commit(): void {
    if (this.form.root.dirty()) this.control.markAsDirty();
    this.control.setValue(this.value(), { emitModelToViewChange: false });
  }

  private update(wasReset: boolean): void {
    const { control, form, held, seen } = this;
    const { dirty, touched } = (this.seen = { dirty: form.root.dirty(), touched: form.root.touched() });
    if (seen.dirty && !dirty) control.markAsPristine();
    if (seen.touched && !touched) control.markAsUntouched();
    if (wasReset) held._pendingChange = this.holding = this.edited = false;
    // The form may leave out what is disabled, and the control keeps its value.
    if (control.disabled) return;

    const value = this.value();
    const isNew = !ɵdeepEqual(value, this.sent);
    if (control.updateOn !== 'change' && (this.edited || this.holding)) {
      this.holding = true;
      Object.assign(held, { _pendingValue: value, _pendingChange: true, _pendingDirty: dirty });
    } else if (isNew) this.commit();
    else {
      if (dirty && !seen.dirty) control.markAsDirty();
      if (!this.waiting && (form.root.pending() || !ɵdeepEqual(this.formErrors(), this.errors))) this.judgeAgain();
    }
    if (touched && !seen.touched) this.touch();
  }

  /** Tells of a new status, and not of a new value. */
  private judgeAgain(): void {
    const { control } = this;
    if (control.invalid && ɵdeepEqual(this.formErrors(), this.errors)) return;
    control.updateValueAndValidity({ emitEvent: false });
    if (this.waiting) control.markAsPending();
    else control.setErrors(control.errors);
  }
}

export function errorsByKind(errors: readonly { readonly kind: string }[]): ValidationErrors | null {
  const byKind = new Map<string, object[]>();
  for (const error of errors) {
    const same = byKind.get(error.kind);
    if (same) same.push(error);
    else byKind.set(error.kind, [error]);
  }
  return errors.length ? Object.fromEntries(byKind) : null;
}
