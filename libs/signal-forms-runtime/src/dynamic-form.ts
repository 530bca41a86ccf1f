import {
  afterNextRender,
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  forwardRef,
  inject,
  input,
  output,
  untracked,
  ViewEncapsulation,
  type InputSignal,
  type OutputEmitterRef,
} from '@angular/core';
import {
  createForm,
  ɵdeepEqual,
  type FormConfig,
  type FormEvent,
  type FormOptions,
  type InferFormValue,
  type JsonConfig,
  type ɵInferDraft,
} from 'signal-forms-runtime/core';
import {
  FormClearEvent,
  FormResetEvent,
  FormSubmitEvent,
  SfErrors,
  SfFields,
  SfForm as LeanForm,
} from 'signal-forms-runtime/lean';
import { LAZY_BRIDGES } from './lazy-bridges';
import type { DynamicFormEvent, PageChange, PagerStateChange } from './ng-forge/form-events';

/** `<sf-form>` under ng-forge's names: `<form [dynamic-form]="config">`. */
@Component({
  selector: 'form[dynamic-form]',
  imports: [SfErrors, SfFields],
  template: `
    <div class="sf-form">
      <div>
        <ng-content><sf-fields [fields]="fields()" /></ng-content>
        <sf-errors [field]="summedRoot()" />
      </div>
    </div>
    <div class="sf-live" aria-live="polite" aria-atomic="true">{{ announcement() }}</div>
    <ng-content select="[sfTemplate]" />
  `,
  styleUrl: '../lean/form/form.css',
  host: { novalidate: '' },
  providers: [LeanForm.ɵproviders, { provide: LeanForm, useExisting: forwardRef(() => DynamicForm) }],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DynamicForm<Config extends FormConfig | JsonConfig = FormConfig> extends LeanForm<
  ɵInferDraft<Config>,
  InferFormValue<Config>,
  DynamicFormEvent
> {
  /* eslint-disable @angular-eslint/no-input-rename, @angular-eslint/no-output-native, @angular-eslint/no-output-on-prefix -- They are ng-forge's names. */
  override readonly config = input.required<Config>({ alias: 'dynamic-form' }) as LeanForm['config'] &
    InputSignal<Config>;
  override readonly options = input<FormOptions | undefined>(undefined, { alias: 'formOptions' });
  /** It has no effect, since JSON cannot hold code. */
  readonly source = input<'inline' | 'json'>();

  readonly reset = output<FormResetEvent>();
  readonly cleared = output<FormClearEvent>();
  /** The fields are drawn, and the application is stable. */
  readonly initialized = output();
  readonly onPageChange = output<PageChange>();
  readonly onPageNavigationStateChange = output<PagerStateChange>();
  /* eslint-enable */

  readonly formValue = computed(() => this.form().value());
  readonly valid = computed(() => this.form().valid());
  readonly invalid = computed(() => this.form().invalid());
  readonly dirty = computed(() => this.form().dirty());
  readonly touched = computed(() => this.form().touched());
  readonly errors = computed(() => this.form().errors());
  readonly submitting = computed(() => this.form().submitting());

  protected override readonly ɵcreateForm = createForm;
  protected override readonly ɵreactiveForms = LAZY_BRIDGES.reactiveForms;

  private readonly pager = computed(
    () => {
      const { pages, index } = this.live().wizard;
      const visible = pages().filter((page) => !page.hidden());
      const page = pages()[index()];
      return {
        currentPageIndex: index(),
        totalPages: pages().length,
        isFirstPage: page === visible[0],
        isLastPage: page === visible.at(-1),
      };
    },
    { equal: ɵdeepEqual },
  );

  constructor() {
    super();
    // The form tells of every event only while that output has a listener, and the other outputs need them too.
    this.events.subscribe(() => undefined);
    let before: number | undefined;
    effect(() => {
      const state = this.pager();
      const { currentPageIndex, totalPages } = state;
      const previousPageIndex = before ?? currentPageIndex;
      before = currentPageIndex;
      if (!totalPages) return;
      untracked(() => {
        if (previousPageIndex !== currentPageIndex)
          this.send({ type: 'page-change', currentPageIndex, previousPageIndex, totalPages }, this.onPageChange);
        this.send({ type: 'pager-state', state }, this.onPageNavigationStateChange);
      });
    });
    const application = inject(ApplicationRef);
    const life = inject(DestroyRef);
    afterNextRender(() => void application.whenStable().then(() => life.destroyed || this.initialized.emit()));
  }

  protected override ɵtell({ type, path, event }: FormEvent): void {
    if (type === 'reset') this.send(new FormResetEvent(), this.reset);
    else if (type === 'clear') this.send(new FormClearEvent(), this.cleared);
    else if (type === 'submit' && !path) this.send(new FormSubmitEvent());
    // These three are told when the form has done them, whatever set it off.
    else if (
      type === 'dispatch' &&
      ![FormResetEvent, FormClearEvent, FormSubmitEvent].some((done) => event instanceof done)
    )
      this.send(event as DynamicFormEvent);
  }

  private send<Event extends DynamicFormEvent>(event: Event, also?: OutputEmitterRef<Event>): void {
    const form = this.live();
    // A copy, since one instance may be dispatched to several forms.
    const sent: Event = form.options().emitFormValueOnEvents
      ? Object.assign(Object.create(Object.getPrototypeOf(event)), event, { formValue: form.value() })
      : event;
    also?.emit(sent);
    (this.events as OutputEmitterRef<DynamicFormEvent>).emit(sent);
  }
}
