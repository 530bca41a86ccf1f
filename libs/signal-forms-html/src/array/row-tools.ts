import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { fieldView, type RowsState, type RowState, SfRowHandle } from 'signal-forms-runtime/kit';
import { SfNative } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';

/** A row's grip, and its two buttons that move it. */
@Component({
  selector: 'div[sfhOrder]',
  imports: [SfRowHandle, Glyph],
  template: `
    @let state = row();
    <span class="sfh-row-grip" [sfRowHandle]="state"><svg sfhGlyph="grip" /></span>
    @for (places of [-1, 1]; track places) {
      @let atEnd = places < 0 ? state.index() === 0 : state.last();
      <button
        type="button"
        [class]="c('tool', (atEnd || state.disabled()) && 'disabled')"
        [disabled]="state.disabled()"
        [attr.aria-disabled]="atEnd || null"
        [attr.aria-label]="state.toolName(view.ui(places < 0 ? 'moveUp' : 'moveDown'))"
        (click)="state.moveBy(places)"
        (keydown)="state.moveByKey($event)"
      >
        <svg [sfhGlyph]="places < 0 ? 'up' : 'down'" />
      </button>
    }
  `,
  host: { class: 'sfh-order' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowOrder {
  readonly row = input.required<RowState>({ alias: 'sfhOrder' });
  readonly rows = input.required<RowsState>();
  protected readonly view = fieldView(() => this.rows().array());
  protected readonly c = injectClasses();
}

/** The buttons that duplicate and remove a row. */
@Component({
  selector: 'div[sfhActions]',
  imports: [SfNative, Glyph],
  template: `
    @let state = row();
    @if (rows().duplicable()) {
      <button
        type="button"
        [class]="c('tool', state.disabled() && 'disabled')"
        [disabled]="state.disabled()"
        [title]="view.ui('duplicate')"
        [attr.aria-label]="state.toolName(view.ui('duplicate'))"
        (click)="state.duplicate()"
      >
        <svg sfhGlyph="copy" />
      </button>
    }
    @if (state.remover(); as button) {
      <button
        type="button"
        [class]="c('tool', button.disabled() && 'disabled')"
        [sfNative]="button"
        [disabled]="button.disabled()"
        [title]="button.label()"
        [attr.aria-label]="state.toolName(button.label())"
        (click)="button.press($event)"
      >
        <svg sfhGlyph="remove" />
      </button>
    } @else if (state.removesItself()) {
      <button
        type="button"
        [class]="c('tool', state.disabled() && 'disabled')"
        [disabled]="state.disabled()"
        [title]="view.ui('remove')"
        [attr.aria-label]="state.toolName(view.ui('remove'))"
        (click)="state.remove()"
      >
        <svg sfhGlyph="remove" />
      </button>
    }
  `,
  host: { class: 'sfh-actions' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowActions {
  readonly row = input.required<RowState>({ alias: 'sfhActions' });
  readonly rows = input.required<RowsState>();
  protected readonly view = fieldView(() => this.rows().array());
  protected readonly c = injectClasses();
}
