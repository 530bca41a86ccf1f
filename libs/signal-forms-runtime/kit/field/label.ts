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
import { ConfigError, type Field } from 'signal-forms-runtime/lean';
import { RICH_TEXT } from './rich-text-token';

const message =
  '"labelHtml" needs withMaterialHtml(), withHtmlRichText() or withRichText(), by your UI kit. Add it to provideSignalForms().';

/** Draws the `labelHtml` of a field or of one of its options. */
@Directive({ selector: '[sfRichLabel]' })
export class SfRichLabel implements OnChanges {
  readonly html = input.required<unknown>();
  readonly field = input.required<Field>({ alias: 'sfRichLabel' });
  private readonly container = inject(ViewContainerRef);
  private readonly richText = inject(RICH_TEXT, { optional: true });
  private readonly errorHandler = inject(ErrorHandler);

  private drawn?: ComponentRef<unknown>;

  ngOnChanges(): void {
    if (!this.richText) {
      const path = this.field().path();
      return this.errorHandler.handleError(
        new ConfigError([{ code: 'missing-feature', path, message, severity: 'error' }]),
      );
    }
    this.drawn ??= this.container.createComponent(this.richText);
    this.drawn.setInput('field', this.field());
    this.drawn.setInput('sfRichText', this.html());
  }
}

/** Fills its element with a field's `labelHtml`, or else its `label`. */
@Component({
  selector: '[sfLabel]',
  imports: [SfRichLabel],
  template: `
    @if (field().config().labelHtml; as html) {
      <ng-container [sfRichLabel]="field()" [html]="html" />
    } @else {
      <ng-container>{{ field().label() }}</ng-container>
    }
    @if (marked() && field().required() && !field().props()['hideRequiredMarker']) {
      <span aria-hidden="true">&#8202;*</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfLabel {
  readonly field = input.required<Field>({ alias: 'sfLabel' });
  /** Adds the mark of a required field. */
  readonly marked = input(false);
}
