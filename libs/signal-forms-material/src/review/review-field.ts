import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Field } from 'signal-forms-runtime/lean';
import { answerOf, isAnswered } from '../display/answer';
import { ContainerView } from '../parts/container-view';
import { Label } from '../parts/label';
import { rowName } from '../parts/place';
import { type ReviewPart, reviewParts } from './review-parts';

/** All answers so far, with a link back to each part of the form. */
@Component({
  selector: 'sfm-review',
  imports: [MatButton, Label],
  templateUrl: './review-field.html',
  styleUrls: ['../parts/notes.css', '../parts/structure.css', './review-field.css'],
  host: { '[id]': 'field().id' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewField extends ContainerView {
  protected readonly answerOf = answerOf;
  protected readonly isAnswered = isAnswered;

  /** The review's own page is in view already. */
  protected readonly parts = computed(() => {
    let own: Field | undefined = this.field();
    while (own && own.type !== 'page') own = own.parent;
    return reviewParts(this.field().form.root).filter(({ page }) => !page || page !== own);
  });

  protected title({ title, page }: ReviewPart): string {
    if (title || !page) return title;
    const shown = page.form.wizard.pages().filter((each) => !each.hidden());
    return this.ui('step', { position: shown.indexOf(page) + 1, total: shown.length });
  }

  protected nameOf(field: Field): string {
    return field.parent?.role === 'array' ? rowName(field) : field.placeholder() || field.key;
  }

  protected edit({ lists }: ReviewPart): void {
    const fields = lists.flatMap((list) => list.fields);
    (fields.find((field) => !field.disabled() && !field.readonly()) ?? fields[0]).focus();
  }
}
