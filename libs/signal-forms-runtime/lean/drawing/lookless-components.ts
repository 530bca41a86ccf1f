import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { SfFields } from '../drawing/fields';
import { SfNative } from '../drawing/native-control';
import { SfOutlet } from '../drawing/outlet';
import { SfWrapped } from '../drawing/wrapped';
import { SfDisplay } from './display';
import { SfErrors } from './errors';
import { SfMendableErrors } from './mendable-errors';

/** A container, a row, a variant and its cases, and a row of an array. */
@Component({
  selector: 'sf-container',
  imports: [SfFields, SfMendableErrors],
  template: `
    <sf-fields [fields]="field().children()" />
    @if (field().shownErrors().length) {
      <sf-mendable-errors [field]="field()" />
    }
  `,
  host: { '[class.sf-row]': 'field().type === "row" || undefined' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfContainer {
  readonly field = input.required<Field>();
}

/** A group, or an array: its children are its rows, and its buttons are fields. */
@Component({
  selector: 'sf-group',
  imports: [SfFields, SfMendableErrors, SfNative],
  template: `
    <fieldset [sfNative]="field()" [attr.aria-describedby]="field().id + '-errors'">
      @if (field().label(); as label) {
        <legend>{{ label }}</legend>
      }
      <sf-fields [fields]="fields()" />
      <sf-mendable-errors [field]="field()" />
    </fieldset>
  `,
  styles: 'fieldset { min-width: 0; margin: 0; padding: 0; border: 0 }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfGroup {
  readonly field = input.required<Field>();
  // A row that is a single value has its remove button as a child.
  protected readonly fields = computed(() =>
    this.field()
      .children()
      .flatMap((child) => (child.role === 'value' ? [child, ...child.children()] : child)),
  );
}

@Component({
  selector: 'sf-section',
  imports: [SfFields, SfErrors],
  template: `
    <details #details [open]="field().expanded()" (toggle)="toggled(details.open)">
      <summary>{{ field().label() }}</summary>
      <sf-fields [fields]="field().children()" />
      <sf-errors [field]="field()" />
    </details>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfSection {
  readonly field = input.required<Field>();

  protected toggled(open: boolean): void {
    if (open !== this.field().expanded()) this.field().expand(open);
  }
}

@Component({
  selector: 'sf-page',
  imports: [SfFields, SfErrors],
  template: '<sf-fields [fields]="field().children()" /><sf-errors [field]="field()" />',
  host: { role: 'group', '[attr.aria-label]': 'field().label() || null' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfPage {
  readonly field = input.required<Field>();
}

/** The current page of the form's root. */
@Component({
  selector: 'sf-wizard',
  imports: [SfOutlet],
  template: '<ng-container [sfOutlet]="field().form.wizard.pages()[field().form.wizard.index()]" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfWizard {
  readonly field = input.required<Field>();
}

@Component({
  selector: 'sf-text',
  template: `
    @switch (element()) {
      @case ('h1') {
        <h1>{{ field().label() }}</h1>
      }
      @case ('h2') {
        <h2>{{ field().label() }}</h2>
      }
      @case ('h3') {
        <h3>{{ field().label() }}</h3>
      }
      @case ('h4') {
        <h4>{{ field().label() }}</h4>
      }
      @case ('h5') {
        <h5>{{ field().label() }}</h5>
      }
      @case ('h6') {
        <h6>{{ field().label() }}</h6>
      }
      @case ('span') {
        <span>{{ field().label() }}</span>
      }
      @default {
        <p>{{ field().label() }}</p>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfText {
  readonly field = input.required<Field>();
  protected readonly element = computed(() => this.field().props()['elementType']);
}

@Component({
  selector: 'sf-spacer',
  template: '',
  styles: ':host { min-height: 8px }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfSpacer {
  readonly field = input.required<Field>();
}

/** The wrapper `field-errors`. */
@Component({
  selector: 'sf-field-errors',
  imports: [SfWrapped, SfMendableErrors],
  template: '<ng-container sfWrapped /><sf-mendable-errors [field]="field()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfFieldErrors {
  readonly field = input.required<Field>();
}

/** The label and the `display` of a type of the application's, in a form that is only read. */
@Component({
  selector: 'sf-display-frame',
  imports: [SfDisplay, SfErrors],
  template:
    '<dl [id]="field().id"><dt>{{ field().label() }}</dt><dd><ng-container [sfDisplay]="field()" /></dd></dl><sf-errors [field]="field()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfDisplayFrame {
  readonly field = input.required<Field>();
}
