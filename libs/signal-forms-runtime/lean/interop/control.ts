import {
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  signal,
  untracked,
  type OnInit,
  type OutputRef,
} from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  type ControlValueAccessor,
  type ValidationErrors,
} from '@angular/forms';
import { ɵdeepEqual, type Field } from 'signal-forms-runtime/core';
import { listenOnHost } from '../drawing/listen-on-host';
import { SfField } from '../layout/field';
import { FieldNgControl } from './field-ng-control';
import { injectHostComponent, type HostComponent } from './host-component';
import { lendErrors, ownErrors } from './own-errors';
import { bindNativeElement } from './native-element';

const FLAGS = [
  'disabled',
  'readonly',
  'required',
  'hidden',
  'invalid',
  'pending',
  'touched',
  'dirty',
  'errors',
] as const;
const LIMITS = ['min', 'max', 'minLength', 'maxLength'];

/**
 * Binds a control that knows Angular's forms to a field: a `ControlValueAccessor`, a `FormValueControl`, a
 * `FormCheckboxControl`, or a native input, select or textarea. The field is that of the `<sf-field>` around it, or the
 * one given as `[sfControl]`.
 */
@Directive({
  selector: '[sfControl]',
  providers: [{ provide: NgControl, useFactory: () => new FieldNgControl() }],
  host: {
    '[attr.aria-invalid]': 'showsError() || null',
    '[attr.aria-describedby]': 'field()?.shownErrors()?.length ? field()?.id + "-errors" : null',
  },
})
export class SfControl implements OnInit {
  readonly sfControl = input<Field | ''>('');
  /** @internal The field of a control that is a field type's component. */
  drawn?: Field;

  private readonly around = inject(SfField, { optional: true });
  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly host = injectHostComponent(this.element);
  protected readonly field = computed(() => this.sfControl() || this.drawn || this.around?.target());
  protected readonly showsError = computed(() => this.field()?.shownErrors()[0]?.severity === 'error');

  constructor() {
    listenOnHost({
      focusout: ({ relatedTarget }) => this.element.contains(relatedTarget as Node | null) || this.leave?.(),
    });
  }

  /** Set for a control that does not say by itself when it is left. */
  private leave?: () => void;

  ngOnInit(): void {
    if (!this.sfControl() && !this.drawn && !this.around)
      throw new Error('sfControl needs an <sf-field> around it, or a field: [sfControl]="field".');
    const ngControl = this.injector.get(NgControl) as FieldNgControl;
    const host = this.host();
    const accessor = ngControl.valueAccessor ?? this.injector.get(NG_VALUE_ACCESSOR, null, { self: true })?.[0];
    this.follow((field) => ngControl.mirror(field));
    if (accessor) this.bindAccessor(accessor);
    else if (!(host && this.bindModel(host)) && !this.bindNative()) {
      throw new Error(
        `<${this.element.localName}> cannot hold a field. It needs a "field" input, a "value" or "checked" model, or a ControlValueAccessor.`,
      );
    }
  }

  /** Runs now, so that the control's first view is right, and again after each change of what it reads. */
  private follow(update: (field: Field) => void): void {
    const run = () => {
      const field = this.field();
      if (field) update(field);
    };
    run();
    effect(run, { injector: this.injector });
  }

  private bindAccessor(accessor: ControlValueAccessor): void {
    const validators = this.injector.get(NG_VALIDATORS, null, { self: true }) ?? [];
    const errors = signal<ValidationErrors | null>(null);
    let shown: unknown = accessor;
    const validate = () => errors.set(ownErrors(validators, shown));
    const edits = signal(0);
    let writing = false;
    accessor.registerOnChange((value: unknown) => {
      // A sub-form often reports what it was just given.
      if (writing) return;
      this.field()?.edit((shown = value ?? null));
      untracked(validate);
      edits.update((count) => count + 1);
    });
    accessor.registerOnTouched(() => this.field()?.blur());
    const tell = (write: () => void) =>
      untracked(() => {
        writing = true;
        try {
          write();
        } finally {
          writing = false;
        }
        validate();
      });
    this.follow((field) => {
      // An edit that the field refused or changed is written back.
      edits();
      const value = field.shownValue();
      if (!ɵdeepEqual(value, shown)) tell(() => accessor.writeValue((shown = value)));
    });
    const locked = computed(() => !!(this.field()?.disabled() || this.field()?.readonly()));
    let wasLocked: boolean | undefined;
    this.follow(() => locked() === wasLocked || tell(() => accessor.setDisabledState?.((wasLocked = locked()))));
    if (!validators.length) return;
    for (const one of validators)
      if (typeof one !== 'function') one.registerOnValidatorChange?.(() => untracked(validate));
    effect(
      (onCleanup) => {
        const field = this.field();
        if (field) onCleanup(lendErrors(field, errors));
      },
      { injector: this.injector },
    );
  }

  private bindModel(host: HostComponent): boolean {
    const name = ['value', 'checked'].find((model) => isOutput(host.member(model)));
    if (!name) return false;
    const model = host.member(name) as OutputRef<unknown> & (() => unknown);
    const touch = host.instance['touch'];
    if (isOutput(touch)) touch.subscribe(() => this.field()?.blur());
    else this.leave = () => this.field()?.blur();
    const edits = signal(0);
    model.subscribe((value) => {
      this.field()?.edit(value ?? null);
      edits.update((count) => count + 1);
    });
    this.follow((field) => {
      edits();
      const value = field.shownValue();
      untracked(() => host.setInput(name, value));
    });
    this.follow((field) => {
      const inputs = [
        ...FLAGS.map((flag) => [flag, field[flag]()] as const),
        ...LIMITS.map((rule) => [rule, field.limit(rule) ?? undefined] as const),
      ];
      untracked(() => inputs.forEach(([input, value]) => host.setInput(input, value)));
    });
    return true;
  }

  private bindNative(): boolean {
    if (!/^(input|textarea|select)$/.test(this.element.localName)) return false;
    this.leave = () => this.field()?.blur();
    this.follow(bindNativeElement(this.element as HTMLInputElement, this.field, this.injector.get(DestroyRef)));
    return true;
  }
}

function isOutput(member: unknown): member is OutputRef<unknown> {
  return typeof (member as Partial<OutputRef<unknown>> | undefined)?.subscribe === 'function';
}
