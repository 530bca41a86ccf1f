import { computed, ErrorHandler, inject, signal, untracked } from '@angular/core';
import { FormControl, NgControl, Validators, type AsyncValidatorFn, type ValidationErrors } from '@angular/forms';
import { ɵcontrolBeside, ɵdeepEqual, ɵuntouch, type Field } from 'signal-forms-runtime/core';
import { OwnValidators } from './own-validators';

export type WriteOptions = Parameters<FormControl['setValue']>[1];

const REAL = /* @__PURE__ */ (() => FormControl.prototype as FormControl<unknown>)();

/**
 * The `NgControl` that a control under `sfControl` can inject. Its `FormControl` runs the control's own validators, as in
 * Reactive Forms, and has the field's errors on top of theirs. What is done to it is done to the field.
 */
export class FieldNgControl extends NgControl {
  override readonly control = new FormControl<unknown>(null);
  readonly own = new OwnValidators();
  /** Takes a value that the control's code sets. */
  onSetValue?: (value: unknown, options: WriteOptions) => void;

  // Material takes an `NgControl` that has a `field` for one of Signal Forms.
  private readonly bound = signal<Field | undefined>(undefined);
  /** Tests of what the validators have read of other fields. */
  private readonly reads = signal<readonly (() => boolean)[]>([]);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly allErrors = computed(() => errorsOf(this.bound(), this.own.errors()), { equal: ɵdeepEqual });
  private marks: { touched?: boolean; dirty?: boolean } = {};
  /** What `statusChanges` last told of. */
  private told: unknown;
  private validating = false;

  /** `changed` hears of a new status or mark, under `emitEvent: false` too. */
  constructor(private readonly changed: () => void) {
    super();
    this.control.events.subscribe(changed);
    this.overrideState();
    this.overrideMethods();
    // Some controls learn whether they are required by trying `validator` on an empty control.
    this.control.addValidators((other) =>
      other !== this.control && this.now()?.required() ? Validators.required(other) : null,
    );
  }

  override get path(): string[] {
    return this.now()?.path().split('.') ?? [];
  }

  override viewToModelUpdate(value: unknown): void {
    this.onSetValue?.(value, { emitModelToViewChange: false });
  }

  connect(field: Field | undefined): void {
    this.own.connect(field);
    this.bound.set(field);
    this.name = field?.path().split('.').at(-1) ?? null;
    this.marks = {};
  }

  /** Reactive: all that `mirror` goes by. */
  track(field: Field): unknown {
    const state = [field.disabled(), field.dirty(), field.touched(), field.shownErrors(), field.pending()];
    return [field.value(), state, this.allErrors(), this.isStale()];
  }

  /** Brings the control up to date. With `options`, it tells of the value even if that is the same. */
  mirror(field: Field, value: unknown, options?: WriteOptions): void {
    const { control, marks } = this;
    // Controls show their errors once touched.
    const { touched, dirty } = (this.marks = {
      touched: field.touched() || field.shownErrors().length > 0,
      dirty: field.dirty(),
    });
    if (dirty !== marks.dirty || (dirty && options)) REAL[dirty ? 'markAsDirty' : 'markAsPristine'].call(control);
    const isNew = options || !ɵdeepEqual(value, control.value);
    if (field.disabled() !== control.disabled) {
      REAL[control.disabled ? 'enable' : 'disable'].call(control, { emitEvent: !isNew });
    }
    if (isNew) REAL.setValue.call(control, value, options);
    else if (this.isStale()) control.updateValueAndValidity();
    else if (control.enabled && !this.own.changing && !ɵdeepEqual(this.told, this.verdict()))
      control.setErrors(this.own.errors());
    if (touched !== marks.touched) REAL[touched ? 'markAsTouched' : 'markAsUntouched'].call(control);
  }

  private now(): Field | undefined {
    return untracked(this.bound);
  }

  private isStale(): boolean {
    return this.reads().some((unchanged) => !unchanged());
  }

  private verdict(): unknown {
    return untracked(() => [this.allErrors(), this.bound()?.pending()]);
  }

  private overrideState(): void {
    const { control, own } = this;
    const inherited = (name: string) => ({
      get: (): unknown => Reflect.get(REAL, name, control),
      set: (value: unknown) => Reflect.set(REAL, name, value, control),
    });
    const [status, asyncValidator] = [inherited('status'), inherited('asyncValidator')];
    const watch = (unchanged: () => boolean) => this.validating && this.reads.update((reads) => [...reads, unchanged]);
    const beside = () => this.now() && ɵcontrolBeside(this.now() as Field, control, watch);
    Object.defineProperties(control, {
      errors: {
        get: () => (control.disabled ? null : untracked(this.allErrors)),
        set: (errors: ValidationErrors | null) => (own.setErrors(errors), (this.told = this.verdict())),
      },
      status: {
        get: () => (status.get() === 'VALID' && untracked(() => this.bound()?.pending()) ? 'PENDING' : status.get()),
        set: (value: unknown) => (status.set(value), this.changed()),
      },
      // The field runs these, so that a submit waits for them.
      asyncValidator: {
        get: () => (this.validating ? null : asyncValidator.get()),
        set: (validator: AsyncValidatorFn | null) => control.setAsyncValidators(validator),
      },
      parent: { get: () => beside()?.parent ?? null },
      root: { get: () => beside()?.root ?? control },
    });
  }

  private overrideMethods(): void {
    const { control, own } = this;
    const lock = (method: 'disable' | 'enable') => (options?: object) => {
      const field = this.now();
      if (!field || untracked(field.disabled) === (method === 'disable')) return REAL[method].call(control, options);
      this.errorHandler.handleError(
        new Error(`A control cannot ${method} "${field.path()}". Its config decides that.`),
      );
    };
    const methods: Partial<FormControl<unknown>> = {
      setValue: (value, options) =>
        this.onSetValue
          ? untracked(() => this.onSetValue?.(value, options))
          : REAL.setValue.call(control, value, options),
      updateValueAndValidity: (options) =>
        untracked(() => {
          const outer = this.validating;
          if (this.reads().length) this.reads.set([]);
          own.askAgain(control.value);
          this.validating = true;
          try {
            REAL.updateValueAndValidity.call(control, options);
          } finally {
            this.validating = outer;
          }
        }),
      setAsyncValidators: (validators) => {
        REAL.setAsyncValidators.call(control, validators);
        own.added = [validators].flat().filter((validator) => !!validator);
      },
      // Controls hand back the errors that they found there, along with their own.
      setErrors: (errors, options) => {
        const [all, before] = untracked(() => [this.allErrors(), own.errors()]);
        const mine = Object.entries(errors ?? {}).filter(([kind]) => !all?.[kind] || before?.[kind]);
        REAL.setErrors.call(control, mine.length ? Object.fromEntries(mine) : null, options);
      },
      hasValidator: (validator) =>
        REAL.hasValidator.call(control, validator) ||
        !!untracked(() =>
          validator === Validators.required ? this.now()?.required() : this.now()?.hasValidator(validator as never),
        ),
      markAsTouched: (options) => {
        REAL.markAsTouched.call(control, options);
        untracked(() => this.bound()?.touched() || this.bound()?.blur());
      },
      markAsUntouched: (options) => {
        REAL.markAsUntouched.call(control, options);
        untracked(() => this.bound() && ɵuntouch(this.bound() as Field));
      },
      disable: lock('disable'),
      enable: lock('enable'),
    };
    Object.assign(control, methods);
  }
}

function errorsOf(field: Field | undefined, own: ValidationErrors | null): ValidationErrors | null {
  const entries = (field?.errors() ?? []).map(({ kind, params }) => [kind, Object.keys(params).length ? params : true]);
  return entries.length || own ? { ...Object.fromEntries(entries), ...own } : null;
}
