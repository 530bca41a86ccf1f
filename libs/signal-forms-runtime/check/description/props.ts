import type { Values } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import {
  anything,
  boolean,
  code,
  either,
  mustBe,
  named,
  number,
  oneOf,
  openObject,
  optional,
  string,
  type Part,
} from './parts';
import { text } from './text';

/** What a prop must be for the kits to read it, what it means, and the types that read it if only some do. */
type Prop = readonly [part: Part<unknown>, description: string, types?: readonly string[]];

const words = (list: string): Part<string> => oneOf(...list.split(' '));
const positive = v.pipe(number, v.gtValue(0, mustBe('above 0')));
const textOrNumber = v.lazy((input) => (typeof input === 'number' ? number : text));
const time = v.pipe(string, v.regex(/^([01]\d|2[0-3]):[0-5]\d$/, mustBe('a time such as "09:00"')));
const level = v.picklist([1, 2, 3, 4, 5, 6], mustBe('a number from 1 to 6'));

/** The compiler refuses what does not look like a code. */
const currency = v.custom(
  (given) =>
    !/^[a-z]{3}$/i.test(String(given)) || Intl.supportedValuesOf('currency').includes(String(given).toUpperCase()),
  mustBe('the ISO code of a currency, such as "EUR"'),
);

const LISTS = ['select', 'autocomplete', 'chips', 'multi-checkbox', 'ranking', 'file'];

/** The props that the engine and the built-in kits read. */
export const PROPS: Readonly<Record<string, Prop>> = {
  hint: [textOrNumber, 'Help under the control.'],
  title: [textOrNumber, "A section's or a page's heading, if it has no label."],
  type: [string, 'For an `input`: `text`, `email`, `password`, `number`, `tel`, `url` or `search`.'],
  multiple: [boolean, 'For a `select` or an `autocomplete`: the value is a list.', LISTS],
  decimals: [anything, 'For a `number`: the digits after the point.', ['number', 'slider']],
  currency: [currency, 'For a `number`: a code such as `EUR`.', ['number', 'slider']],
  step: [positive, 'For a `number` or a `slider`: the size of a step.'],
  min: [anything, "A `slider`'s low end."],
  max: [anything, "A `slider`'s high end."],
  rows: [positive, 'For a `textarea`: its height in lines.', ['textarea']],
  maxRows: [positive, 'For a `textarea`: the height that it grows to.', ['textarea']],
  resize: [words('none vertical horizontal both block inline'), 'Lets the user size a `textarea`.', ['textarea']],
  prefix: [textOrNumber, 'Text before the value.'],
  suffix: [textOrNumber, 'Text after the value.'],
  counter: [boolean, 'Shows how many characters are used.'],
  clearable: [boolean, 'Shows a button that empties the field.'],
  reveal: [boolean, 'With `false`, a password has no button that shows it.'],
  searchable: [boolean, 'A `select` is drawn with a search box.'],
  autocomplete: [string, 'What the browser may fill in, such as `postal-code`.'],
  inputmode: [words('none text decimal numeric tel search email url'), 'The keyboard that a phone shows.'],
  optionLayout: [
    words('column row buttons'),
    'How the options of a `radio` or a `multi-checkbox` are laid out: `column`, `row` or `buttons`.',
  ],
  compareWith: [code(), 'Tells whether two choices are the same.'],
  labelPosition: [words('before after'), 'The side of a tick on which its label is.'],
  indeterminate: [boolean, 'A `checkbox` is neither on nor off until it is edited.'],
  hideIcon: [boolean, 'A `toggle` has no mark on its knob.'],
  thumbLabel: [boolean, "Shows the value over a `slider`'s knob."],
  tickInterval: [anything, 'Marks each step of a `slider`.'],
  icon: [string, "An icon's name."],
  suffixIcon: [string, "The name of an icon at the box's end."],
  zone: [
    either<unknown>({ boolean, string: words('utc') }),
    'For a `datetime`: with `false`, a wall time with no offset.',
    ['datetime'],
  ],
  startView: [words('month year multi-year'), 'What a calendar opens with.'],
  startAt: [anything, 'The day that a calendar opens at.'],
  minDate: [anything, 'The first day that a calendar offers.'],
  maxDate: [anything, 'The last day that a calendar offers.'],
  touchUi: [boolean, 'A larger calendar.'],
  interval: [positive, 'The minutes between the times of a list.', ['time', 'datetime']],
  from: [time, 'The first time of a list.', ['time', 'datetime']],
  to: [time, 'The last time of a list.', ['time', 'datetime']],
  accept: [string, 'The kinds of file that the picker offers.', ['file']],
  shape: [words('stars numbers'), 'For a `rating`: `stars` or `numbers`.', ['rating']],
  minLabel: [textOrNumber, 'For a `rating`: what its low end means.'],
  maxLabel: [textOrNumber, 'For a `rating`: what its high end means.'],
  elementType: [words('p span h1 h2 h3 h4 h5 h6'), 'For a `text`: `p`, `span` or `h1` to `h6`.'],
  html: [text, 'The markup of an `html` field.'],
  height: [either<unknown>({ number, string }), "A `spacer`'s height, in pixels or as a CSS length."],
  divider: [boolean, 'A `spacer` draws a line.'],
  appearance: [words('fill outline filled tonal outlined elevated text'), 'The look of a box or a button.'],
  floatLabel: [words('auto always'), 'When a label stands above its value.'],
  subscriptSizing: [words('fixed dynamic'), 'With `dynamic`, no line is kept free under a box.'],
  color: [words('primary accent warn'), "A colour of Material's theme."],
  disableRipple: [boolean, "Turns Material's ripple off."],
  hideRequiredMarker: [boolean, 'Leaves out the `*`.'],
  align: [words('start center end'), 'Where a button stands in its line.'],
  ariaLabel: [string, "A button's name for screen readers."],
  arrayKey: [anything, 'The array that a button acts on.'],
  rowLabel: [text, 'What a row is called, before its number.'],
  emptyText: [string, 'What an array with no rows says.'],
  expanded: [boolean, 'Whether a section starts open, or a tab selected.'],
  collapsible: [boolean, 'With `false`, a section stays open.'],
  headingLevel: [level, 'The level of a heading.'],
  show: [words('always'), 'With `always`, an `error-summary` does not wait for a submit.', ['error-summary']],
};

/** A wrapper or another kit may read any prop, so these are offered to editors, and a mistake in one is only a warning. */
export const props = named(
  'Props',
  openObject<Values>(
    Object.fromEntries(Object.entries(PROPS).map(([key, [, description]]) => [key, optional(anything, description)])),
  ),
);
