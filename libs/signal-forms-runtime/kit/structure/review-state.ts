import { computed } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { rowName } from '../field/place';
import { isLabelled, isLocked, ui } from '../field/props';
import { type ReviewPart, reviewParts } from './review-parts';

/** All answers so far, with a way back to each part of the form. */
export class ReviewState {
  /** The review's own page is in view already. A page with no label has its step as its title. */
  readonly parts = computed((): readonly ReviewPart[] => {
    const field = this.field();
    let own: Field | undefined = field;
    while (own && own.type !== 'page') own = own.parent;
    return reviewParts(field.form.root)
      .filter(({ page }) => !page || page !== own)
      .map((part) => (part.title || !part.page ? part : { ...part, title: stepOf(part.page) }));
  });

  constructor(private readonly field: () => Field) {}

  /** What to call a field that has no label, or else `''`. */
  fallbackName(field: Field): string {
    if (isLabelled(field)) return '';
    return field.parent?.role === 'array' ? rowName(field) : field.placeholder() || field.key;
  }

  /** For the `aria-label` of the button that calls `edit`. */
  editName({ title }: ReviewPart): string | null {
    return title ? `${ui(this.field(), 'edit')}: ${title}` : null;
  }

  edit({ lists }: ReviewPart): void {
    const fields = lists.flatMap((list) => list.fields);
    (fields.find((field) => !isLocked(field)) ?? fields[0]).focus();
  }
}

function stepOf(page: Field): string {
  const shown = page.form.wizard.pages().filter((each) => !each.hidden());
  return ui(page, 'step', { position: shown.indexOf(page) + 1, total: shown.length });
}

export const reviewState = (field: () => Field): ReviewState => new ReviewState(field);
