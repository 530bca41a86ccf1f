const SENTENCE = 'Name of the person who is legally responsible for the vehicle while it is abroad';
const WORD = 'Kraftfahrzeughaftpflichtversicherungsbescheinigungsausstellungsdatum';

export const LONG_TEXTS = { 'with spaces': SENTENCE, 'without spaces': WORD };

/** A field of every type, with the text wherever a config can put one. */
export function fieldsSaying(text: string): object[] {
  const options = ['north', 'south'].map((value) => ({ value, label: `${text} ${value}` }));
  const props = { hint: text };
  const field = (type: string, more: object = {}) => ({ type, label: text, required: true, props, ...more });
  const keyed = (prefix: string, fields: object[]) => fields.map((each, n) => ({ key: `${prefix}${n}`, ...each }));
  const inside = (prefix: string) => keyed(prefix, [field('input'), field('datepicker', { value: '2027-12-28' })]);
  const template = inside('cell');
  return keyed('f', [
    field('input'),
    field('input', { value: 'Ann' }),
    field('input', { props: { icon: 'mail', clearable: true } }),
    field('input', { value: 'Ann', props: { icon: 'mail', clearable: true, counter: true } }),
    field('number', { value: 80, props: { prefix: '≈', suffix: 'kg' } }),
    field('textarea', { value: text }),
    field('datepicker'),
    field('daterange', { value: { start: '2027-12-20', end: '2027-12-28' } }),
    field('time', { value: '22:30' }),
    field('datetime'),
    field('select', { options }),
    field('select', { options, value: 'south' }),
    field('select', { options, value: ['north', 'south'], props: { multiple: true } }),
    field('select', { options, value: 'south', readonly: true }),
    field('autocomplete', { options, value: 'south', props: { clearable: true } }),
    field('chips', { value: options.map(({ label }) => label) }),
    field('radio', { options: options.map((option) => ({ ...option, group: text, description: text })) }),
    field('radio', { options, props: { optionLayout: 'buttons' } }),
    field('multi-checkbox', { options, other: { label: text }, props: { optionLayout: 'row' } }),
    field('checkbox'),
    field('toggle'),
    field('slider'),
    field('rating', { props: { minLabel: text, maxLabel: text } }),
    field('ranking', { options }),
    field('matrix', { options, questions: [{ key: 'q', label: text }] }),
    field('file'),
    field('signature'),
    { type: 'text', label: text },
    { type: 'html', labelHtml: `<p>${text}</p>` },
    { type: 'group', label: text, props, fields: inside('g') },
    { type: 'section', label: text, props: { ...props, expanded: true }, fields: inside('s') },
    { type: 'row', fields: inside('r') },
    { type: 'tabs', label: text, fields: [{ type: 'tab', label: text, props, fields: inside('t') }] },
    { type: 'array', label: text, value: [{}], template, props: { rowLabel: text }, addButton: { label: text } },
    { type: 'array', label: text, value: [{}], template, layout: 'table', reorderable: true },
    { type: 'array', label: text, template, props: { emptyText: text } },
    { type: 'review', label: text },
    { type: 'error-summary' },
    { type: 'submit', label: text },
  ]);
}
