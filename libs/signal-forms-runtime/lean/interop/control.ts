import {
  ChangeDetectorRef,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  forwardRef,
  inject,
  Injector,
  input,
  untracked,
  type AfterContentInit,
  type InputSignal,
  type OnInit,
  type ProviderToken,
} from '@angular/core';
import {
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  type AsyncValidatorFn,
  type ControlValueAccessor,
} from '@angular/forms';
import type { Field } from 'signal-forms-runtime/core';
import { swapClasses } from '../drawing/host-classes';
import { listenOnHost } from '../drawing/listen-on-host';
import { SfField } from '../layout/field';
import { bindAccessor, chooseAccessor } from './accessor-view';
import type { BoundView } from './bound-view';
import { ControlBinding } from './control-binding';
import { FieldNgControl } from './field-ng-control';
import { followFocus } from './follow-focus';
import { injectHostComponent } from './host-component';
import { bindModel, modelOf, stateInputs } from './model-view';
import { bindNativeElement } from './native-element';
import { asFunction } from './own-errors';
import { ParseErrors, parseErrorsToken } from './parse-errors';

const STATES = ['valid', 'invalid', 'pending', 'pristine', 'dirty', 'untouched', 'touched'] as const;

/**
 * Binds a control that knows Angular's forms to a field: a `ControlValueAccessor`, a `FormValueControl`, a
 * `FormCheckboxControl`, or a native input, select or textarea. The field is that of the `<sf-field>` around it, or the
 * one given as `[sfControl]`.
 */
@Directive({
  selector: '[sfControl]',
  providers: [
    // A control that asks for it has this directive made first, and so is bound before its own `ngOnInit`.
    { provide: NgControl, useFactory: () => inject(SfControl).ngControl },
    { provide: forwardRef(() => parseErrorsToken()), useFactory: () => inject(SfControl).parsing },
  ],
  host: {
    '[attr.aria-invalid]': 'showsError() || null',
    '[attr.aria-describedby]': 'field()?.shownErrors()?.length ? field()?.id + "-errors" : null',
  },
})
export class SfControl implements OnInit, AfterContentInit {
  readonly sfControl = input<Field | '', Field | ''>('', {
    transform: (given) => (this.prepare(given), given),
  }) as InputSignal<Field | ''>;
  /** @internal */
  readonly ngControl: FieldNgControl = new FieldNgControl(() => this.updated());
  /** @internal */
  readonly parsing = new ParseErrors();

  /** The field of a control that is a field type's component. */
  private drawn?: Field;
  private readonly around = inject(SfField, { optional: true });
  private readonly injector = inject(Injector);
  private readonly changes = inject(ChangeDetectorRef);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly host = injectHostComponent(this.element);
  private readonly binding = new ControlBinding(this.ngControl, () => this.updated());
  private inputsOf?: ReturnType<typeof stateInputs>;
  private classes = '';
  /** Whether the control does not say by itself when it is left. */
  private leavesSilently = false;
  protected readonly field = computed(() => this.sfControl() || this.drawn || this.around?.target());
  protected readonly showsError = computed(() => this.field()?.shownErrors()[0]?.severity === 'error');

  constructor() {
    listenOnHost({
      focusout: ({ relatedTarget }) =>
        this.leavesSilently && !this.element.contains(relatedTarget as Node | null) && this.binding.leave(),
    });
  }

  /** @internal */
  draw(field: Field): void {
    this.prepare((this.drawn = field));
  }

  ngOnInit(): void {
    if (!this.sfControl() && !this.drawn && !this.around)
      throw new Error('sfControl needs an <sf-field> around it, or a field: [sfControl]="field".');
    this.bind();
  }

  ngAfterContentInit(): void {
    // An accessor may have named itself in its `ngOnInit`.
    if (this.binding.view || this.bind()) return;
    throw new Error(
      `<${this.element.localName}> cannot hold a field. It needs a "field" input, a "value" or "checked" model, or a ControlValueAccessor.`,
    );
  }

  /** A control with a model may read its inputs in its `ngOnInit`, which comes before this directive's. */
  private prepare(given: Field | ''): void {
    const { around } = this;
    if (this.binding.view) return;
    if (!given && around?.waiting) return void around.waiting.push(() => this.prepare(''));
    untracked(() => {
      const [field, host] = [given || around?.target(), this.host()];
      const model = host && modelOf(host);
      if (field && model && !this.accessor())
        host.setInputs({ ...(this.inputsOf ??= stateInputs(host))(field), [model]: field.shownValue() });
    });
  }

  private provided<T>(token: ProviderToken<readonly T[]>): readonly T[] {
    return this.injector.get(token, null, { self: true }) ?? [];
  }

  private accessor(): ControlValueAccessor | undefined {
    return this.ngControl.valueAccessor ?? chooseAccessor(this.provided(NG_VALUE_ACCESSOR));
  }

  private bind(): boolean {
    const { binding, injector, parsing, ngControl } = this;
    const { control, own } = ngControl;
    const bound = this.view();
    if (!bound) return false;
    const view = (binding.view = {
      ...bound,
      reset: () => (bound.reset?.(), parsing.onReset?.()),
      parseErrors: () => parsing.source()?.() ?? bound.parseErrors?.() ?? null,
    });
    own.parseErrors = view.parseErrors;

    const [validators, asyncValidators] = [this.provided(NG_VALIDATORS), this.provided(NG_ASYNC_VALIDATORS)];
    control.addValidators(validators.map(asFunction));
    own.provided = asyncValidators.map(asFunction) as AsyncValidatorFn[];
    for (const one of [...validators, ...asyncValidators])
      if (typeof one !== 'function') one.registerOnValidatorChange?.(() => control.updateValueAndValidity());

    // Now, so that the control's first view is right.
    binding.connect(this.field());
    effect(
      () => {
        const field = this.field();
        untracked(() => (binding.connect(field), (validators.length || parsing.source()) && own.lend()));
        if (field) view.show(field);
      },
      { injector },
    );
    injector.get(DestroyRef).onDestroy(() => untracked(() => binding.connect(undefined)));
    if (view.focus) followFocus(this.field, view.focus, injector);
    return true;
  }

  private view(): BoundView | undefined {
    const { binding, ngControl, element } = this;
    const accessor = this.accessor();
    if (accessor) {
      ngControl.valueAccessor = accessor;
      return bindAccessor(accessor, binding, () => ngControl.control.updateValueAndValidity({ emitEvent: false }));
    }
    const host = this.host();
    const model = host && modelOf(host);
    if (model) {
      this.leavesSilently = !host.output('touch');
      return bindModel(host, model, binding, (this.inputsOf ??= stateInputs(host)));
    }
    if (!/^(input|textarea|select)$/.test(element.localName)) return undefined;
    this.leavesSilently = true;
    return bindNativeElement(element as HTMLInputElement, this.field, this.injector.get(DestroyRef));
  }

  /** Accessors read their `NgControl` in their templates, and their styles go by Angular's classes. */
  private updated(): void {
    if (!this.binding.view || !this.ngControl.valueAccessor) return;
    const states = STATES.filter((state) => this.ngControl[state]).map((state) => `ng-${state}`);
    swapClasses(this.element, this.classes, (this.classes = states.join(' ')));
    this.changes.markForCheck();
  }
}
