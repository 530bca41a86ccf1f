import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { fieldView } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';

/** Empty room, with a rule across it if asked. */
@Component({
  selector: 'sfm-spacer',
  template: `
    <div [style.height]="view.text('height') || (view.number('height') ?? 16) + 'px'">
      @if (view.flag('divider')) {
        <hr />
      }
    </div>
  `,
  styles: `
    div {
      display: grid;
      align-items: center;
    }
    hr {
      margin: 0;
      border: 0;
      border-top: 1px solid var(--mat-sys-outline-variant);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SpacerField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
}
