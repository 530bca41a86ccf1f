import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  output,
  PendingTasks,
  signal,
  untracked,
  ViewEncapsulation,
  type InputSignalWithTransform,
  type OnChanges,
  type OnDestroy,
  type OutputEmitterRef,
  type OutputRef,
  type Provider,
  type Signal,
  type SimpleChanges,
} from '@angular/core';
import {
  ɵbindRecord,
  ɵcatchUp,
  ɵcreateLeanForm,
  ɵlendAction,
  ɵdeepEqual,
  type CreateFormOptions,
  type CustomFnConfig,
  type DeepPartial,
  type FieldError,
  type Form,
  type FormConfig,
  type FormEvent,
  type FormOptions,
  type JsonConfig,
  type SubmitAction,
  type SubmitResult,
  type Values,
} from 'signal-forms-runtime/core';
import { fieldAround } from '../drawing/field-hosts';
import { SfFields } from '../drawing/fields';
import { stateClasses, swapClasses } from '../drawing/host-classes';
import { listenOnHost } from '../drawing/listen-on-host';
import { SfErrors } from '../drawing/errors';
import { EventDispatcher } from '../ng-forge/event-dispatcher';
import { needsReactiveForms } from '../providers/missing';
import { REGISTRY } from '../providers/registry';
import { BodyOutlet } from './body-outlet';
import { hasNextPage, isSubmittingEnter } from './enter-key';
import { followFocusRequests } from './focus';
import { tellChanges, whenHeard } from './heard-outputs';
import { FORM_HOST, type FormHost } from '../drawing/form-host';
import { rootFields } from '../drawing/root-fields';
import { steadyClicks } from './steady-clicks';
import { injectSummedRoot } from './summed-root';

const FORM_PROVIDERS: Provider[] = [{ provide: FORM_HOST, useFactory: formHost }];

/**
 * Draws a form: one that it makes from `[config]`, or one from `createForm` as `[form]`. With content, it draws that in
 * place of the fields. It also works as a control of a Reactive form, through `formControlName` or `[formControl]`.
 */
@Component({
  selector: 'sf-form',
  exportAs: 'sfForm',
  imports: [BodyOutlet, SfErrors, SfFields],
  templateUrl: './form.html',
  styleUrl: './form.css',
  host: { '[attr.dir]': 'live().dir()', '[attr.lang]': 'live().locale()' },
  providers: FORM_PROVIDERS,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfForm<V = Values, Output = V, Told = FormEvent> implements OnChanges, OnDestroy {
  /** A component inherits no providers. */
  static readonly ɵproviders = FORM_PROVIDERS;

  /** It may change at any time. Values and state are kept by path. */
  readonly config = input<FormConfig>() as InputSignalWithTransform<
    FormConfig | undefined,
    FormConfig | JsonConfig | undefined
  >;
  /** A form from `createForm`, in place of `config`. Whoever made it destroys it. */
  // eslint-disable-next-line @angular-eslint/no-input-rename -- `form` is the form in use, however it was given.
  readonly givenForm = input<Form<V, Output> | undefined>(undefined, { alias: 'form' });
  readonly action = input<SubmitAction<Output>>();
  /** Each new value is a load, unless it is the one that the form holds. */
  readonly value = input<DeepPartial<V> | null>();
  /** The stored record. One with another `options.recordKey` is a load, and the same one again a rebase. */
  readonly record = input<DeepPartial<V> | null>();
  readonly disabled = input(false, { transform: booleanAttribute });
  /** These four go with `config`. `customFnConfig` is read once. */
  readonly externalData = input<Readonly<Values>>();
  readonly locale = input<string>();
  readonly options = input<FormOptions>();
  readonly customFnConfig = input<CustomFnConfig<V>>();
  /** Reactive Forms' own directives take these two. Seeing them here starts the bridge. */
  readonly formControlName = input<string | number | null>();
  readonly formControl = input<object>();
  /** `ngModel` and `[formField]` set it, which is how they are noticed. Turning true shows every error. */
  // eslint-disable-next-line @angular-eslint/no-input-rename -- `DynamicForm` has a `touched` of its own.
  readonly ɵtouched = input<boolean | undefined>(undefined, { alias: 'touched' });

  /** The main entry's component has others: every feature, and a bridge that needs no provider. */
  protected readonly ɵcreateForm = ɵcreateLeanForm;
  protected readonly ɵreactiveForms = inject(REGISTRY).reactiveForms;

  private readonly injector = inject(Injector);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly started = signal(false);
  private readonly streamed = signal(false);
  private own?: Form<V, Output>;
  private said = '';
  /** The last value to pass in or out. */
  private exchanged: unknown;
  /** The last value that went out, until one comes in. */
  private told: unknown;
  /** The bridge carries the control's values. Angular still sets `value`, a pass behind. */
  private linked = false;

  /** The form that is drawn. It can be read once the inputs are set. */
  readonly form: Signal<Form<V, Output>> = computed(() => {
    // Drawing it would take edits that never reach the control.
    if (!this.ɵreactiveForms && this.isControl()) throw needsReactiveForms('<sf-form> as a control of a Reactive form');
    return this.givenForm() ?? (this.own ??= this.create());
  });
  protected readonly live = this.form as Signal<unknown> as Signal<Form>;
  protected readonly fields = computed(() => rootFields(this.live()));
  protected readonly summedRoot = injectSummedRoot(this.live);
  /** HTML has no form inside a form: a browser would drop the server's inner one. */
  protected readonly insideForm = computed(() => !!this.element.parentElement?.closest('form'));
  // A screen reader says a text again only if it has changed.
  protected readonly announcement = computed(() => {
    const text = this.live().announcement()?.text ?? '';
    return (this.said = text && text === this.said ? `${text}\u00a0` : text);
  });

  /** The draft, after each change. It is computed only while something listens. */
  readonly valueChange: OutputRef<V> = output<V>();
  readonly validityChange: OutputRef<boolean> = output<boolean>();
  readonly dirtyChange: OutputRef<boolean> = output<boolean>();
  /** The submitted value, once the gate has passed and the action has succeeded. */
  readonly submitted = output<Output>();
  /** The errors of a submit that the gate or the action refused. */
  readonly refused = output<readonly FieldError[]>();
  /** Every event of the form. */
  readonly events: OutputRef<Told> = output<Told>();

  constructor() {
    tellChanges(
      this.valueChange,
      () => this.started() && !this.isControl(),
      () => (this.exchanged = this.told = this.form().value()),
    );
    tellChanges(this.validityChange, this.started, () => this.form().valid());
    tellChanges(this.dirtyChange, this.started, () => this.form().dirty());
    whenHeard(this.events, () => this.streamed.set(true));
    const dispatched = inject(EventDispatcher, { optional: true })?.ɵforms;
    const registry = inject(REGISTRY);
    effect((onCleanup) => {
      if (!this.started()) return;
      const form = this.live();
      const streamed = this.streamed();
      untracked(() => {
        onCleanup(ɵlendAction(form, this.action as Signal<SubmitAction | undefined>));
        // An event carries its field's value, which for an array costs its length, so only those in use are asked for.
        onCleanup(form.on(streamed ? '*' : 'submit', (event) => this.report(event)));
        dispatched?.add(form);
        onCleanup(() => dispatched?.delete(form));
      });
    });
    let classes = '';
    effect(() => {
      const root = this.started() && this.summedRoot();
      if (root) swapClasses(this.element, classes, (classes = stateClasses(root)));
    });
    followFocusRequests(() => (this.started() ? this.live() : undefined), this.element);
    steadyClicks(this.element, () => this.started() && this.live().wizard.index());
    listenOnHost({
      focusin: (event) => {
        registry.retry();
        const field = fieldAround(event.target as Element);
        if (field?.form === this.live() && field !== fieldAround(event.relatedTarget as Element))
          field.emit('focus', event);
      },
      keydown: (event) => {
        // Inside another form, the last Enter is that form's to use.
        if (isSubmittingEnter(event) && (hasNextPage(this.live()) || !this.insideForm())) {
          event.preventDefault();
          void (hasNextPage(this.live()) ? this.live().wizard.next() : this.live().submit());
        }
      },
      submit: (event) => {
        if (event.defaultPrevented) return;
        event.preventDefault();
        void this.live().submit();
      },
    });
  }

  ngOnChanges(changes: SimpleChanges): void {
    const form = this.live();
    // The content of this pass has to see the new config's fields.
    if (changes['config'] && this.started()) ɵcatchUp(form);
    if (!this.linked && (changes['value'] || (changes['givenForm'] && this.value()))) this.receive(this.value());
    if ((changes['record'] ?? changes['givenForm']) && this.record()) ɵbindRecord(form, this.record());
    if (changes['disabled'] && (this.disabled() || this.started())) form.setDisabled(this.disabled());
    const isControl = this.isControl();
    if (changes['ɵtouched']?.currentValue && !isControl) form.markAllTouched();
    const connects = isControl ? !this.started() : changes['ɵtouched']?.firstChange;
    this.started.set(true);
    const load = this.ɵreactiveForms;
    if (load && connects) {
      this.injector.get(PendingTasks).run(async () => {
        const bridge = await load();
        if (this.started()) {
          this.linked = isControl;
          (isControl ? bridge.connectControl : bridge.lendErrors)(this.live, this.injector, {
            receive: (value) => this.receive(value),
            send: (value) => (this.exchanged = value),
          });
        }
      });
    }
  }

  ngOnDestroy(): void {
    this.started.set(false);
    this.own?.destroy();
  }

  private isControl(): boolean {
    return (this.formControl() ?? this.formControlName()) != null;
  }

  private create(): Form<V, Output> {
    // Until there is a form, a config that was refused is tried again when it changes.
    let last = this.config();
    if (!last) throw new Error('<sf-form> needs [config] or [form].');
    const config = computed(() => (last = this.config() ?? last) as FormConfig);
    return untracked(() => {
      const value = (this.exchanged = this.value()) ?? undefined;
      const { externalData, locale, options, injector } = this;
      const settings = { value, externalData, locale, options, injector, customFnConfig: this.customFnConfig() };
      return this.ɵcreateForm(config, settings as CreateFormOptions) as unknown as Form<V, Output>;
    });
  }

  private receive(value: unknown): void {
    // A store may hand back a copy of what it was given, when a new config or new data has moved the form on.
    const isEcho = value === this.exchanged || (this.told && ɵdeepEqual(value, this.told));
    this.exchanged = value;
    this.told = undefined;
    if (isEcho) return;
    const form = this.live();
    if (!ɵdeepEqual(value, (this.isControl() ? form.activeValue : form.value)())) form.load((value ?? {}) as Values);
  }

  private report(event: FormEvent): void {
    if (event.type === 'submit' && !event.path) {
      const result = event.value as SubmitResult<Output>;
      if (result.ok) this.submitted.emit(result.value);
      else if (result.errors.length) this.refused.emit(result.errors);
    }
    this.ɵtell(event);
  }

  /** `DynamicForm` tells them as ng-forge does. */
  protected ɵtell(event: FormEvent): void {
    (this.events as OutputEmitterRef<Told>).emit(event as Told);
  }
}

function formHost(): FormHost {
  return { form: inject(SfForm).form, placed: signal(new Set()), templates: signal(new Map()) };
}
