import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  Directive,
  ErrorHandler,
  inject,
  input,
  PendingTasks,
  ViewContainerRef,
  type ComponentRef,
  type OnChanges,
} from '@angular/core';
import { ConfigError, type Field, type Text } from 'signal-forms-runtime/lean';
import { RICH_TEXT, type RichTextSource } from './rich-text-token';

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
  private readonly tasks = inject(PendingTasks);
  private readonly lifetime = inject(DestroyRef);

  private drawn?: ComponentRef<unknown>;
  /** The words without their markup, while the component cannot be loaded. */
  private standIn?: ChildNode;

  ngOnChanges(): void {
    if (!this.richText) {
      const path = this.field().path();
      return this.errorHandler.handleError(
        new ConfigError([{ code: 'missing-feature', path, message, severity: 'error' }]),
      );
    }
    const { component } = this.richText;
    if (!component) return this.load(this.richText);
    this.standIn?.remove();
    this.drawn ??= this.container.createComponent(component);
    this.drawn.setInput('field', this.field());
    this.drawn.setInput('sfRichText', this.html());
  }

  private load(source: RichTextSource): void {
    this.tasks.run(async () => {
      try {
        source.component = await source.load?.();
      } catch (error) {
        const anchor: ChildNode = this.container.element.nativeElement;
        const words = this.field()
          .resolveText(this.html() as Text)
          .replace(/<[^>]*>/g, '');
        this.standIn?.remove();
        anchor.before((this.standIn = anchor.ownerDocument!.createTextNode(words)));
        return this.errorHandler.handleError(error);
      }
      if (!this.lifetime.destroyed) this.ngOnChanges();
    });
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
