import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { MatInput } from '@angular/material/input';
import type { Option } from 'signal-forms-runtime/lean';
import { Combobox } from '../autocomplete/combobox';
import { OptionPanel } from '../autocomplete/option-panel';
import { BOX_PARTS } from '../parts/box-parts';
import { FieldView } from '../parts/field-view';
import { Icon } from '../parts/icon';
import { TextEntry } from '../parts/text-entry';

const MINUTES_A_DAY = 24 * 60;

/** A time of day, typed in the way of the locale or picked from a list. */
@Component({
  selector: 'sfm-time',
  imports: [BOX_PARTS, MatInput, Combobox, Icon, OptionPanel, TextEntry],
  templateUrl: './time-field.html',
  styleUrl: '../parts/box.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TimeField extends FieldView {
  protected readonly times = computed(() => {
    const style = { hour: 'numeric', minute: '2-digit', timeZone: 'UTC' } as const;
    const { format } = new Intl.DateTimeFormat(this.field().form.locale(), style);
    const interval = Math.max(1, this.number('interval') ?? 30);
    const first = minutesOf(this.text('from')) ?? 0;
    const last = minutesOf(this.text('to')) ?? MINUTES_A_DAY - 1;
    return Array.from({ length: Math.max(0, Math.floor((last - first) / interval) + 1) }, (_, index): Option => {
      const time = new Date((first + index * interval) * 60_000);
      const value = time.toISOString().slice(11, 16);
      return { value, label: format(time), item: value };
    });
  });

  protected readonly marks = (option: Option) => option.value === this.field().shownValue();

  protected pick({ value }: Option): void {
    this.field().edit(value);
    this.field().emit('select');
  }
}

function minutesOf(time: string): number | undefined {
  const [, hours, minutes] = /^(\d\d):(\d\d)$/.exec(time) ?? [];
  return hours ? Number(hours) * 60 + Number(minutes) : undefined;
}
