import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { combineFeatures, listenOnHost, SfErrors, SfNative, withFieldTypes, type Field } from 'signal-forms-runtime';

/** The path of each input whose template has run. */
export const refreshed: string[] = [];

@Component({
  selector: 'kit-input',
  imports: [SfNative, SfErrors],
  template: `
    <label [attr.for]="field().id">{{ label() }}</label>
    <input
      [sfNative]="field()"
      [attr.data-path]="field().path()"
      [value]="field().text()"
      [disabled]="field().disabled()"
      [readOnly]="field().readonly()"
      [required]="field().required()"
    />
    @if (field().shownErrors().length) {
      <sf-errors [field]="field()" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KitInput {
  readonly field = input.required<Field>();

  constructor() {
    listenOnHost({
      input: (event) => this.field().editText((event.target as HTMLInputElement).value),
      focusout: () => this.field().blur(),
    });
  }

  protected label(): string {
    refreshed.push(this.field().path());
    return this.field().label();
  }
}

@Component({
  selector: 'kit-button',
  imports: [SfNative],
  template: `
    <button type="button" [sfNative]="field()" [attr.data-path]="field().path()" (click)="field().press($event)">
      {{ field().label() }}
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KitButton {
  readonly field = input.required<Field>();
}

/** A whole UI kit of native controls, made of the public API alone. */
export function withNativeKit() {
  return combineFeatures(
    withFieldTypes({ name: 'input', component: KitInput }, { name: 'number', component: KitInput }),
    withFieldTypes({ name: 'button', component: KitButton }, { name: 'submit', component: KitButton }),
  );
}
