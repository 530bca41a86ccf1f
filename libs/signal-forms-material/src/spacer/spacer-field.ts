import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FieldView } from '../parts/field-view';

/** Empty room, with a rule across it if asked. */
@Component({
  selector: 'sfm-spacer',
  template: `
    <div [style.height]="text('height') || (number('height') ?? 16) + 'px'">
      @if (flag('divider')) {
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
export class SpacerField extends FieldView {}
