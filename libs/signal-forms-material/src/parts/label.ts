import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ErrorHandler,
  inject,
  input,
  ViewContainerRef,
  type ComponentRef,
  type OnChanges,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { missingPart, RICH_TEXT } from './optional-parts';

/** Draws a field's `labelHtml`. */
@Directive({ selector: '[sfmRichLabel]' })
export class RichLabel implements OnChanges {
  readonly html = input.required<unknown>();
  readonly field = input.required<Field>({ alias: 'sfmRichLabel' });
  private readonly container = inject(ViewContainerRef);
  private readonly richText = inject(RICH_TEXT, { optional: true });
  private readonly errorHandler = inject(ErrorHandler);

  private drawn?: ComponentRef<unknown>;

  ngOnChanges(): void {
    if (!this.richText)
      return this.errorHandler.handleError(missingPart(this.field().path(), '"labelHtml"', 'withMaterialHtml'));
    this.drawn ??= this.container.createComponent(this.richText);
    this.drawn.setInput('field', this.field());
    this.drawn.setInput('sfmRichText', this.html());
  }
}

/** A field's `labelHtml`, or else its `label`. */
@Component({
  selector: '[sfmLabel]',
  imports: [RichLabel],
  template: `
    @if (field().config().labelHtml; as html) {
      <ng-container [sfmRichLabel]="field()" [html]="html" />
    } @else {
      <ng-container>{{ field().label() }}</ng-container>
    }
    @if (marked() && field().required() && !field().props()['hideRequiredMarker']) {
      <span aria-hidden="true">&#8202;*</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Label {
  readonly field = input.required<Field>({ alias: 'sfmLabel' });
  /** Adds the mark of a required field, for labels that Material does not mark. */
  readonly marked = input(false);
}
