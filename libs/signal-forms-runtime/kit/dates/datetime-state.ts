import { computed, signal, type Signal } from '@angular/core';
import { ɵtextFor } from 'signal-forms-runtime/core';
import type { Field } from 'signal-forms-runtime/lean';
import { partOf } from '../field/part-of';
import { isLocked, ui } from '../field/props';
import { reportBlur } from '../field/report-blur';

/** Stands between the day and the time in the field's text. It is an em space. */
const GAP = '\u2003';
const ABOUT_TIME = /^(time|period|skipped|doubled|offset)$/;

const dayOf = (date: Date): string =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part, index) => `${part}`.padStart(index ? 2 : 4, '0'))
    .join('-');

/** One of the two readings of an hour that comes twice. */
export interface DoubledTime {
  readonly label: string;
  readonly text: string;
}

/** A `datetime` as two fields, a `datepicker` and a `time`, which are drawn with `sfOutlet`. */
export class DatetimeState {
  private readonly texts = computed(() => {
    const [day, time = ''] = this.field().text().split(GAP);
    return { day, time };
  });

  /** The last day that was picked, for the calendar to show while there is no time yet. */
  private readonly picked = signal<{ readonly day: unknown; readonly text: string } | undefined>(undefined);

  /** The value on the clocks of the form's zone, as `YYYY-MM-DD HH:mm`. */
  private readonly wall = computed(() => {
    const field = this.field();
    const value = field.shownValue();
    if (typeof value !== 'string') return '';
    const hasOffset = /[T ].*[Z+-]/i.test(value) && !Number.isNaN(Date.parse(value));
    return hasOffset ? new Date(value).toLocaleString('sv', { timeZone: field.form.options().timeZone }) : value;
  });

  /** Whether the errors are about the time. The field's id goes on the part that has them, for the focus to come there. */
  readonly blamesTime = computed(() => {
    const [first] = this.field().shownErrors();
    return first?.kind === 'parse' && ABOUT_TIME.test(String(first.params['part']));
  });

  readonly day = this.part(
    'day',
    'datepicker',
    () => this.wall().slice(0, 10) || (this.picked()?.text === this.texts().day ? this.picked()?.day : null),
  );
  readonly time = this.part('time', 'time', () => this.wall().slice(11, 16) || null);

  constructor(private readonly field: () => Field) {
    reportBlur(field);
  }

  /** The name of the zone, if the form has one of its own. */
  zone(): string {
    const { form, props } = this.field();
    const { timeZone } = form.options();
    if (!timeZone || props()['zone'] === false) return '';
    const parts = new Intl.DateTimeFormat(form.locale(), { timeZone, timeZoneName: 'longGeneric' }).formatToParts();
    return parts.find(({ type }) => type === 'timeZoneName')?.value ?? timeZone;
  }

  /** The two readings to offer, while an hour that comes twice is in the box. */
  readonly readings = computed((): readonly DoubledTime[] => {
    const field = this.field();
    const { first, second } = field.shownErrors().find(({ params }) => params['part'] === 'doubled')?.params ?? {};
    if (!first || isLocked(field)) return [];
    return [first, second].map((text, index) => ({
      text: String(text),
      label: `${ui(field, index ? 'later' : 'earlier')}: ${String(text)}`,
    }));
  });

  /** Takes one of `readings`. Its button goes, so the focus moves to the field. */
  read({ text }: DoubledTime): void {
    this.write('time', text);
    this.field().focus();
  }

  private part(name: 'day' | 'time', type: string, value: () => unknown): Signal<Field> {
    return computed(() => {
      const field = this.field();
      return partOf(field, name, () => ({ labelHtml: undefined }), {
        type,
        key: `${field.key}-${name}`,
        label: computed(() => ui(field, name === 'day' ? 'date' : 'time')),
        placeholder: computed(() => ''),
        props: computed(() => ({ ...field.props(), hint: undefined, hideRequiredMarker: true })),
        text: computed(() => this.texts()[name]),
        shownValue: computed(value),
        shownErrors: computed(() => (this.blamesTime() === (name === 'time') ? field.shownErrors() : [])),
        editText: (text) => this.write(name, text),
        edit: (picked) => this.pick(name, picked),
      });
    });
  }

  private pick(name: 'day' | 'time', picked: unknown): void {
    const shown = (wall: string) => ɵtextFor(this.field(), wall).split(GAP);
    const text = !picked
      ? ''
      : name === 'day'
        ? shown(`${dayOf(picked as Date)}T00:00`)[0]
        : shown(`1970-01-01T${picked as string}`)[1];
    if (name === 'day') this.picked.set({ day: picked, text });
    this.write(name, text);
  }

  private write(name: 'day' | 'time', text: string): void {
    const texts = { ...this.texts() };
    texts[name] = text.replaceAll(GAP, ' ');
    const { day, time } = texts;
    this.field().editText(day || time ? day + GAP + time : '');
  }
}

/** Call it in an injection context. */
export const datetimeState = (field: () => Field): DatetimeState => new DatetimeState(field);
