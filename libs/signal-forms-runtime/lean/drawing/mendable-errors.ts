import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { SfErrors } from './errors';

/** A field's errors, with the two ways out of a conflict. */
@Component({
  selector: 'sf-mendable-errors',
  imports: [SfErrors],
  template: `
    <sf-errors [field]="field()" />
    @for (side of sides(); track side) {
      <button type="button" class="sf-resolve" (click)="field().focus(); field().resolve(side)">
        {{ field().form.translate('ui.' + side) }}
      </button>
    }
  `,
  styles: ':host { display: contents } button + button { margin-inline-start: 8px }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfMendableErrors {
  readonly field = input.required<Field>();
  protected readonly sides = computed(() =>
    this.field()
      .shownErrors()
      .some(({ kind, params }) => kind === 'conflict' && params['theirs'])
      ? (['mine', 'theirs'] as const)
      : [],
  );
}
