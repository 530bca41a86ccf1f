import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { containerView, errorSummaryState } from 'signal-forms-runtime/kit';
import type { Field } from 'signal-forms-runtime/lean';
import { injectClasses } from '../classes/provider';

/** The errors that a refused submit or Next found, each a link to its field. */
@Component({
  selector: 'sfh-error-summary',
  template: `
    @let f = field();
    @if (state.links().length) {
      <div role="group" [class]="c('summary')" [id]="f.id" [attr.aria-labelledby]="f.id + '-title'">
        <div role="heading" [class]="c('row-name')" [id]="f.id + '-title'" [attr.aria-level]="container.level()">
          {{ state.title() }}
        </div>
        <ul>
          @for (link of state.links(); track $index) {
            <li>
              @if (link.field.parent) {
                <a [class]="c('summary-link')" [href]="'#' + link.field.id" (click)="state.follow($event, link)">{{
                  link.text
                }}</a>
              } @else {
                {{ link.text }}
              }
            </li>
          }
        </ul>
      </div>
    }
  `,
  styles: `
    sfh-error-summary[hidden] {
      display: none;
    }
    sfh-error-summary ul {
      margin-block: 0.25rem 0;
    }
    @layer signal-forms.structure {
      .sfh-summary li {
        min-height: 24px;
        overflow-wrap: anywhere;
      }
    }
  `,
  host: { '[hidden]': '!state.links().length' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorSummaryField {
  readonly field = input.required<Field>();
  protected readonly container = containerView(this.field);
  protected readonly state = errorSummaryState(this.field);
  protected readonly c = injectClasses();
}
