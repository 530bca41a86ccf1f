import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  viewChild,
  ViewContainerRef,
  type OnInit,
  type Type,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { followInputs, hasInput } from '../drawing/component-inputs';
import { SfNative } from '../drawing/native-control';
import { SfErrors } from '../drawing/errors';
import { SfControl } from './control';

/** Draws a field type whose component knows Angular's forms and not ours, with a label and errors around it. */
@Component({
  selector: 'sf-foreign-control',
  imports: [SfErrors, SfNative],
  template: `
    <div role="group" [sfNative]="field()" [attr.aria-label]="field().label() || null">
      @if (label()) {
        <div class="sf-label" aria-hidden="true">{{ label() }}</div>
      }
      <ng-container #place />
    </div>
    <sf-errors [field]="field()" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfForeignControl implements OnInit {
  readonly field = input.required<Field>();
  readonly control = input.required<Type<unknown>>();
  private readonly place = viewChild.required('place', { read: ViewContainerRef });
  protected readonly label = computed(() => (hasInput(this.control(), 'label') ? '' : this.field().label()));

  ngOnInit(): void {
    const field = this.field();
    const inputs = () => ({
      ...field.props(),
      label: field.label(),
      placeholder: field.placeholder(),
      options: field.options(),
    });
    const ref = this.place().createComponent(this.control(), { directives: [SfControl] });
    followInputs(ref, inputs);
    ref.injector.get(SfControl).draw(field);
  }
}
