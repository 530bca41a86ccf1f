import { ChangeDetectionStrategy, Component, computed, input, ViewEncapsulation } from '@angular/core';
import { fieldView, SfLabel } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';

/** A paragraph or a heading. */
@Component({
  selector: 'sfh-text',
  imports: [SfLabel],
  template: `
    @let f = field();
    <!-- eslint-disable @angular-eslint/template/elements-content -- sfLabel fills them -->
    @switch (element()) {
      @case ('') {}
      @case ('h1') {
        <h1 [class]="c('text')" [sfLabel]="f"></h1>
      }
      @case ('h2') {
        <h2 [class]="c('text')" [sfLabel]="f"></h2>
      }
      @case ('h3') {
        <h3 [class]="c('text')" [sfLabel]="f"></h3>
      }
      @case ('h4') {
        <h4 [class]="c('text')" [sfLabel]="f"></h4>
      }
      @case ('h5') {
        <h5 [class]="c('text')" [sfLabel]="f"></h5>
      }
      @case ('h6') {
        <h6 [class]="c('text')" [sfLabel]="f"></h6>
      }
      @case ('span') {
        <span [class]="c('text')" [sfLabel]="f"></span>
      }
      @default {
        <p [class]="c('text')" [sfLabel]="f"></p>
      }
    }
  `,
  styles: 'sfh-text { overflow-wrap: anywhere }',
  host: { '[id]': 'field().id' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextField {
  readonly field = input.required<Field>();
  private readonly view = fieldView(this.field);
  protected readonly element = computed(() => (this.view.labelled() ? this.view.text('elementType') || 'p' : ''));
  protected readonly c = injectClasses();
}
