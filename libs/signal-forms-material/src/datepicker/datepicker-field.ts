import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  inject,
  linkedSignal,
  ViewEncapsulation,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatInput } from '@angular/material/input';
import { BOX_PARTS } from '../parts/box-parts';
import { FieldView } from '../parts/field-view';
import { Icon } from '../parts/icon';
import { BELOW_OR_ABOVE } from '../parts/overlay-positions';
import { TextEntry } from '../parts/text-entry';
import { Calendar } from './calendar';

/** A day or a range of days, typed in the way of the locale or picked from a calendar. */
@Component({
  selector: 'sfm-datepicker',
  imports: [BOX_PARTS, MatInput, MatIconButton, CdkConnectedOverlay, Calendar, Icon, TextEntry],
  templateUrl: './datepicker-field.html',
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DatepickerField extends FieldView {
  private readonly view = inject(ChangeDetectorRef);
  protected readonly locked = computed(() => this.field().disabled() || this.field().readonly());
  protected readonly open = linkedSignal({ source: this.locked, computation: () => false });
  protected readonly positions = BELOW_OR_ABOVE;

  /** Shows the order of day, month and year. */
  protected readonly example = computed(() => {
    const style = { day: '2-digit', month: '2-digit', year: 'numeric', calendar: 'gregory' } as const;
    const { format } = new Intl.DateTimeFormat(this.field().form.locale(), style);
    const days = this.field().type === 'daterange' ? [24, 31] : [31];
    return days.map((day) => format(new Date(2030, 11, day))).join(' – ');
  });

  protected show(event: Event): void {
    // Material would move the focus to the text.
    event.stopPropagation();
    event.preventDefault();
    this.open.set(!this.locked());
  }

  protected close(box: HTMLElement, event?: Event): void {
    event?.stopPropagation();
    this.open.set(false);
    // Opened again within the same frame, it would be the old calendar, with half a range picked and no focus.
    this.view.detectChanges();
    box.focus();
  }
}
