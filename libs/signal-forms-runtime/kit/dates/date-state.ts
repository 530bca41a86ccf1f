import {
  computed,
  Directive,
  effect,
  inject,
  Input,
  type OutputRef,
  PendingTasks,
  signal,
  type Type,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { ɵtextFor } from 'signal-forms-runtime/core';
import { listenOnHost, type Field } from 'signal-forms-runtime/lean';
import { isLabelled, isLocked, textProp } from '../field/props';

/** A kit's calendar, which is open for as long as it exists. It has the inputs `field` and `origin`, an element. */
export interface CalendarPopup {
  readonly done: OutputRef<void>;
}

/** The text box of a day or a range of days. Its calendar loads when the user comes near: a typed date needs none of it. */
export class DateState {
  /** @internal */
  container!: ViewContainerRef;
  private readonly tasks = inject(PendingTasks);
  private readonly opened = signal(false);
  readonly open = this.opened.asReadonly();
  readonly locked = computed(() => isLocked(this.field()));

  /** The field's own, or else a date that shows the order of day, month and year. */
  readonly placeholder = computed(() => {
    const field = this.field();
    if (field.placeholder() || !isLabelled(field)) return field.placeholder();
    const end = '2030-12-31T00:00';
    // A `datetime` has an em space between its day and its time.
    return ɵtextFor(field, field.type === 'daterange' ? { start: '2030-12-24', end } : end).split('\u2003')[0];
  });

  constructor(
    private readonly field: () => Field,
    private readonly load: () => Promise<Type<CalendarPopup>>,
  ) {
    // A failure is reported when the calendar is asked for.
    const preload = () => void load().catch(() => undefined);
    listenOnHost({ focusin: preload, pointerover: preload });
    effect(() => this.locked() && this.close());
  }

  autocomplete(): string {
    return textProp(this.field(), 'autocomplete') || 'off';
  }

  /** Opens the calendar at `origin`. When it is done, `box` gets the focus. */
  show(event: Event, origin: HTMLElement, box: HTMLElement): void {
    // The frame around the button would move the focus to the text.
    event.stopPropagation();
    event.preventDefault();
    this.tasks.run(async () => {
      const component = await this.load();
      if (this.open() || this.locked() || !box.isConnected) return;
      const popup = this.container.createComponent(component);
      popup.setInput('field', this.field());
      popup.setInput('origin', origin);
      popup.instance.done.subscribe(() => (this.close(), box.focus()));
      this.opened.set(true);
    });
  }

  private close(): void {
    if (!untracked(this.open)) return;
    this.container.clear();
    this.opened.set(false);
  }
}

/** Call it in the field's component. */
export const dateState = (field: () => Field, load: () => Promise<Type<CalendarPopup>>): DateState =>
  new DateState(field, load);

/** Where the calendar goes: `<ng-container [sfCalendar]="state" />`. */
@Directive({ selector: '[sfCalendar]' })
export class SfCalendar {
  private readonly container = inject(ViewContainerRef);

  @Input({ required: true })
  set sfCalendar(state: DateState) {
    state.container = this.container;
  }
}
