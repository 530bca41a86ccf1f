import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { CodeView } from './code-view';

@Component({
  selector: 'app-json-view',
  imports: [CodeView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<app-code-view [label]="label()" [code]="json()" />',
})
export class JsonView {
  readonly value = input.required<unknown>();
  readonly label = input.required<string>();

  protected readonly json = computed(() => JSON.stringify(this.value(), withFileNames, 2) ?? '');
}

const withFileNames = (_: string, value: unknown) => (value instanceof File ? `(the file ${value.name})` : value);
