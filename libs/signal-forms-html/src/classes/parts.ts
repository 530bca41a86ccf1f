/** The parts that the kit draws, each with the states that it can be in. */
interface States {
  label: 'required';
  legend: 'required';
  notes: never;
  hint: never;
  error: never;
  warning: never;
  counter: never;
  link: never;

  control: 'invalid';
  select: 'invalid';
  box: 'invalid';
  addon: never;
  'addon-button': never;
  chips: 'invalid' | 'disabled';
  chip: never;
  'chip-remove': never;

  choices: 'row' | 'buttons';
  'choice-button': 'chosen';
  choice: 'switch' | 'before';
  check: 'invalid' | 'switch';
  'check-label': 'required';
  'option-group': never;
  description: never;
  slider: 'invalid';
  'slider-value': never;

  'matrix-head': never;
  star: 'lit';
  score: 'chosen';
  'rating-ends': never;
  rank: never;
  'rank-mark': 'ranked';
  pad: 'invalid';
  popup: never;
  option: 'active' | 'chosen' | 'disabled';
  status: never;
  calendar: never;
  'calendar-select': never;
  day: 'chosen' | 'between' | 'today' | 'outside' | 'disabled';

  drop: 'hovered' | 'invalid' | 'disabled';
  files: never;
  file: 'invalid';
  progress: never;

  button: 'filled' | 'tonal' | 'outlined' | 'elevated' | 'text' | 'warn';
  tool: 'disabled';
  spinner: never;

  title: never;
  'page-title': never;
  text: never;
  divider: never;
  section: never;
  'section-head': never;
  'section-body': never;
  badge: never;
  tabs: never;
  tab: 'selected';
  row: 'card' | 'lone' | 'line';
  'row-name': never;
  table: never;
  column: 'required';
  steps: never;
  step: 'current' | 'done' | 'error' | 'open';
  'step-mark': 'current' | 'done' | 'error' | 'open';
  summary: never;
  'summary-link': never;
  'save-status': 'saved' | 'unsaved' | 'saving' | 'failed';
  review: never;
  term: never;
  answer: 'empty';
}

/**
 * Classes for the parts of the HTML kit, such as `label`, and for their states, such as `'step.current'`. They are added
 * to the kit's own. `select` and `chips` take those of `control` unless they have their own.
 */
export type HtmlClasses = {
  readonly [Key in keyof States | { [Part in keyof States]: `${Part}.${States[Part]}` }[keyof States]]?: string;
} & {
  /** For every control that shows an error. */
  readonly invalid?: string;
  /**
   * How the icons that a config names are drawn: the class of a font with ligatures, or a function that gives the classes
   * for a name. Without it, they are left out.
   */
  readonly icon?: string | ((name: string) => string);
};

/** The classes of a part, in those of its states that hold. Reactive. */
export type ClassesOf = <Part extends keyof States>(part: Part, ...states: (States[Part] | false)[]) => string;
