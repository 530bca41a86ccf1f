import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  inject,
  input,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatOptgroup, MatOption, MatSelect, MatSelectTrigger } from '@angular/material/select';
import { choiceState, fieldView } from 'signal-forms-runtime/kit';
import { type Field, listenOnHost } from 'signal-forms-runtime/lean';
import { BOX_PARTS } from '../parts/box-parts';
import { FontIcon } from '../parts/font-icon';
import { Icon } from '../parts/icon';
import { OptionFace } from '../parts/option-face';
import { Spinner } from '../parts/spinner';

const EAGER_OPTIONS = 12;

/** A short list of choices that drops down. */
@Component({
  selector: 'sfm-select',
  imports: [
    BOX_PARTS,
    MatSelect,
    MatSelectTrigger,
    MatOption,
    MatOptgroup,
    FontIcon,
    MatIconButton,
    Icon,
    OptionFace,
    Spinner,
  ],
  templateUrl: './select-field.html',
  styleUrl: './select-field.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SelectField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly choice = choiceState(this.field);
  private readonly visited = signal(false);

  /** Material creates every option with the select. In many rows that adds up, so a longer list waits for the focus. */
  protected readonly listed = computed(() =>
    this.visited() || this.field().options().length <= EAGER_OPTIONS ? this.choice.groups() : [],
  );

  /** Chosen values that the list lacks. Material shows only a value that it has an option for. */
  protected readonly strays = computed(() => this.choice.strays(this.listed().flatMap((group) => group.options)));

  /** What stands between the labels of several choices. */
  protected readonly separator = computed(() =>
    this.choice.chosen().some(({ label }) => label.includes(',')) ? '; ' : ', ',
  );

  protected readonly same = (a: unknown, b: unknown) => this.field().choices.same(a, b);

  constructor() {
    const view = inject(ChangeDetectorRef);
    listenOnHost({
      focusin: () => {
        if (untracked(this.visited)) return;
        untracked(() => this.visited.set(true));
        // The key or the click that follows must find the options.
        view.detectChanges();
      },
    });
  }

  protected pick(select: MatSelect): void {
    const field = this.field();
    if (field.multiple()) this.choice.chooseAll(select.value ?? []);
    else field.edit(select.value ?? null);
    // A rule may have put the old value back, and then no binding fires.
    if (!field.multiple()) select.value = field.shownValue();
  }
}
