import { computed } from '@angular/core';
import type { Field, Option } from 'signal-forms-runtime/lean';
import { ListState } from '../choices/list-state';
import { numberProp, textProp } from '../field/props';

const MINUTES_A_DAY = 24 * 60;

/** The times that a `time` field offers. Call it in an injection context. */
export function timeList(field: () => Field): ListState {
  return new ListState(field, {
    options: computed(() => timesOf(field())),
    isChosen: (option) => option.value === field().shownValue(),
    pick({ value }) {
      field().edit(value);
      field().emit('select');
    },
  });
}

function timesOf(field: Field): Option[] {
  const style = { hour: 'numeric', minute: '2-digit', timeZone: 'UTC' } as const;
  const { format } = new Intl.DateTimeFormat(field.form.locale(), style);
  const interval = Math.max(1, numberProp(field, 'interval') ?? 30);
  const first = minutesOf(textProp(field, 'from')) ?? 0;
  const last = minutesOf(textProp(field, 'to')) ?? MINUTES_A_DAY - 1;
  return Array.from({ length: Math.max(0, Math.floor((last - first) / interval) + 1) }, (_, index) => {
    const time = new Date((first + index * interval) * 60_000);
    const value = time.toISOString().slice(11, 16);
    return { value, label: format(time), item: value };
  });
}

function minutesOf(time: string): number | undefined {
  const [, hours, minutes] = /^(\d\d):(\d\d)$/.exec(time) ?? [];
  return hours ? Number(hours) * 60 + Number(minutes) : undefined;
}
