import { Dir } from '@angular/cdk/bidi';
import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { BELOW_OR_ABOVE } from '../parts/overlay-positions';
import { Calendar } from './calendar';

/** The calendar in its overlay. It is open for as long as it exists. */
@Component({
  selector: 'sfm-calendar-popup',
  imports: [CdkConnectedOverlay, Calendar, Dir],
  template: `
    <div [dir]="field().form.dir()">
      <ng-template
        cdkConnectedOverlay
        [cdkConnectedOverlayOpen]="true"
        cdkConnectedOverlayPush
        [cdkConnectedOverlayDisableClose]="true"
        cdkConnectedOverlayHasBackdrop
        cdkConnectedOverlayBackdropClass="cdk-overlay-transparent-backdrop"
        [cdkConnectedOverlayViewportMargin]="8"
        [cdkConnectedOverlayOrigin]="origin()"
        [cdkConnectedOverlayPositions]="positions"
        (backdropClick)="done.emit()"
      >
        <!-- These two keep Tab inside. The CDK's focus trap would load with every text box, since they share its file. -->
        <div class="sfm-focus-guard" tabindex="0" aria-hidden="true" (focus)="calendar.focusStop('last')"></div>
        <sfm-calendar
          #calendar
          [field]="field()"
          (done)="done.emit()"
          (keydown.escape)="$event.preventDefault(); $event.stopPropagation(); done.emit()"
        />
        <div class="sfm-focus-guard" tabindex="0" aria-hidden="true" (focus)="calendar.focusStop('first')"></div>
      </ng-template>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CalendarPopup {
  readonly field = input.required<Field>();
  readonly origin = input.required<HTMLElement>();
  readonly done = output();
  protected readonly positions = BELOW_OR_ABOVE;
}
