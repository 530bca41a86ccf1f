import { Directive } from '@angular/core';
import { FieldView } from './field-view';
import { headingLevel } from './heading-level';

/** A field that holds others. */
@Directive()
export abstract class ContainerView extends FieldView {
  protected level(): number {
    return headingLevel(this.field());
  }

  protected notesIds(): string {
    const { id } = this.field();
    return this.text('hint') ? `${id}-hint ${id}-notes` : `${id}-notes`;
  }

  /** Whether the form is only read. */
  protected reading(): boolean {
    return this.field().form.options().mode === 'display';
  }
}
