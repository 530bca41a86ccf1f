import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  PendingTasks,
  signal,
  untracked,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import type { MatFormField } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { listenOnHost } from 'signal-forms-runtime/lean';
import { BOX_PARTS } from '../parts/box-parts';
import { FieldView } from '../parts/field-view';
import { Icon } from '../parts/icon';

import { TextEntry } from '../parts/text-entry';
/** The calendar is most of this type's code, and a date that is typed or only shown needs none of it. */
const loadPopup = () => import('./calendar-popup');

/** A day or a range of days, typed in the way of the locale or picked from a calendar. */
@Component({
  selector: 'sfm-datepicker',
  imports: [BOX_PARTS, MatInput, MatIconButton, Icon, TextEntry],
  templateUrl: './datepicker-field.html',
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DatepickerField extends FieldView {
  private readonly tasks = inject(PendingTasks);
  private readonly popup = viewChild.required('popup', { read: ViewContainerRef });
  protected readonly locked = computed(() => this.field().disabled() || this.field().readonly());
  protected readonly open = signal(false);

  /** Shows the order of day, month and year. */
  protected readonly example = computed(() => {
    const style = { day: '2-digit', month: '2-digit', year: 'numeric', calendar: 'gregory' } as const;
    const { format } = new Intl.DateTimeFormat(this.field().form.locale(), style);
    const days = this.field().type === 'daterange' ? [24, 31] : [31];
    return days.map((day) => format(new Date(2030, 11, day))).join(' – ');
  });

  constructor() {
    super();
    // A failure is reported when the calendar is asked for.
    const preload = () => void loadPopup().catch(() => undefined);
    listenOnHost({ focusin: preload, pointerover: preload });
    effect(() => this.locked() && this.close());
  }

  protected show(event: Event, frame: MatFormField, box: HTMLElement): void {
    // Material would move the focus to the text.
    event.stopPropagation();
    event.preventDefault();
    this.tasks.run(async () => {
      const { CalendarPopup } = await loadPopup();
      if (this.open() || this.locked() || !box.isConnected) return;
      const popup = this.popup().createComponent(CalendarPopup);
      popup.setInput('field', this.field());
      popup.setInput('origin', frame.getConnectedOverlayOrigin());
      popup.instance.done.subscribe(() => (this.close(), box.focus()));
      this.open.set(true);
    });
  }

  private close(): void {
    if (!untracked(this.open)) return;
    this.popup().clear();
    this.open.set(false);
  }
}
