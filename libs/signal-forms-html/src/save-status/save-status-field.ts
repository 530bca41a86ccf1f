import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { saveStatusState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';
import { Glyph } from '../parts/glyph';

/** Says whether the user's work is saved. Only a failure is announced. */
@Component({
  selector: 'sfh-save-status',
  imports: [Glyph],
  template: `
    @let state = status.state();
    <div tabindex="-1" [class]="c('save-status', state)" [id]="field().id">
      <svg [sfhGlyph]="glyphs[state]" />
      <span class="sfh-save-state">{{ status.text() }}</span>
      @if (status.offer(); as offer) {
        <button type="button" [class]="c('link')" (click)="status.press($event)">{{ offer }}</button>
      }
      <div role="alert" [class]="status.problem() && c('error')">{{ status.problem() }}</div>
    </div>
  `,
  styles: `
    @layer signal-forms.structure {
      .sfh-save-status {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        column-gap: 0.5rem;
        margin-block: 0.25rem 0.5rem;
        outline: 0;
      }
      .sfh-save-state {
        line-height: 24px;
      }
      .sfh-save-status > [role='alert'] {
        flex-basis: 100%;
      }
      @media print {
        .sfh-save-status {
          display: none;
        }
      }
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SaveStatusField {
  readonly field = input.required<Field>();
  protected readonly status = saveStatusState(this.field);
  protected readonly glyphs = { saved: 'check', unsaved: 'clock', saving: 'upload', failed: 'warning' } as const;
  protected readonly c = injectClasses();
}
