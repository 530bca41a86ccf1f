import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { FieldView } from '../parts/field-view';
import { Label } from '../parts/label';
import { Messages } from '../parts/messages';
import { answerOf, isAnswered } from './answer';

/** Any value in a form that is only read: its label, and its answer as text. */
@Component({
  selector: 'sfm-display',
  imports: [Label, Messages],
  template: `
    @let f = field();
    <dl [id]="f.id">
      <dt [sfmLabel]="f"></dt>
      <dd [class.sfm-unanswered]="!answered()" [attr.aria-busy]="f.valueStatus() === 'pending' || null">
        <bdi>{{ answer() || ui('unanswered') }}</bdi>
      </dd>
      @if (f.shownErrors().length) {
        <dd class="sfm-notes" [sfmMessages]="f"></dd>
      }
    </dl>
  `,
  styleUrls: ['../parts/notes.css', './display-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DisplayField extends FieldView {
  protected readonly answer = computed(() => answerOf(this.field()));
  protected readonly answered = computed(() => isAnswered(this.field()));
}
