import type { Field } from 'signal-forms-runtime/lean';
import { headingLevel } from './heading-level';
import { isOnlyRead, textProp } from './props';

/** What a template asks about a field that holds others, or has a heading. */
export class ContainerView {
  constructor(private readonly field: () => Field) {}

  /** The level of its heading. */
  level(): number {
    return headingLevel(this.field());
  }

  /** For `aria-describedby`: `<id>-hint` if there is a hint, and `<id>-notes`. */
  notesIds(): string {
    const { id } = this.field();
    return textProp(this.field(), 'hint') ? `${id}-hint ${id}-notes` : `${id}-notes`;
  }

  /** Whether the form is only read. */
  reading(): boolean {
    return isOnlyRead(this.field());
  }
}

export const containerView = (field: () => Field): ContainerView => new ContainerView(field);
