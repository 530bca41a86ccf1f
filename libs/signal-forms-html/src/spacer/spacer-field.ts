import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { fieldView } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';

/** Empty room, with a rule across it if asked. */
@Component({
  selector: 'sfh-spacer',
  template: `
    @if (view.flag('divider')) {
      <hr [class]="c('divider')" />
    }
  `,
  styles: ':host { display: grid; align-items: center } hr { width: 100%; margin: 0 }',
  host: { '[style.height]': 'view.text("height") || (view.number("height") ?? 16) + "px"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SpacerField {
  readonly field = input.required<Field>();
  protected readonly view = fieldView(this.field);
  protected readonly c = injectClasses();
}
