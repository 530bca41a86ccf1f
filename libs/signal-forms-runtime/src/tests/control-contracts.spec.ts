/* eslint-disable @angular-eslint/no-input-rename */
import {
  Component,
  Directive,
  ElementRef,
  EventEmitter,
  forwardRef,
  inject,
  Injector,
  Input,
  input,
  model,
  Output,
  output,
  signal,
  type AfterViewInit,
  type OnChanges,
  type OnInit,
  type SimpleChanges,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormControl,
  FormGroup,
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  ReactiveFormsModule,
  Validators,
  type AbstractControl,
  type ControlValueAccessor,
} from '@angular/forms';
import { disabled, form, FormField, max, pattern, required, transformedValue, minLength } from '@angular/forms/signals';
import { BehaviorSubject, debounceTime, first, map, startWith, timer } from 'rxjs';
import {
  createForm,
  formField,
  SfControl,
  SfField,
  SfForm,
  withFieldTypes,
  type Form,
  type FormConfig,
} from 'signal-forms-runtime';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { open } from './page';

// Each control goes through the same steps under Angular's directive and under ours, and the records must be equal.

/** The form around a control. */
interface Around {
  set(key: string, value: unknown): void;
  reset(): void;
  disable(off: boolean): void;
  focus?(): void;
  state(): object;
}

let made;
let reported: unknown[];

async function start(template: string, imports: unknown[], members: () => object, features = []) {
  TestBed.resetTestingModule();
  class Host {
    constructor() {
      Object.assign(this, members());
    }
  }
  // The template differs from case to case, so this is compiled as it runs.
  const page = open((Component as (settings: object) => (type: object) => Type<object>)({ template, imports })(Host), {
    features,
  });
  reported = page.reported;
  page.fixture.autoDetectChanges();
  await rest();
  return page as typeof page & { host };
}

async function rest(): Promise<void> {
  await vi.dynamicImportSettled();
  await vi.advanceTimersByTimeAsync(2000);
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const aroundOf = (live: Form): Around => ({
  set: (key, value) => live.field(key).patch(value),
  reset: () => live.reset(),
  disable: (off) => live.setDisabled(off),
  focus: () => live.field('a').focus(),
  state() {
    const a = live.field('a');
    const errors = a.errors().map(({ kind }) => kind);
    return { value: a.value(), errors: errors.sort(), invalid: a.invalid(), dirty: a.dirty(), touched: a.touched() };
  },
});

type Way = (control: Type<unknown>, field: object) => Promise<Around>;

const configOf = (field: object) =>
  ({
    fields: [
      { key: 'a', type: 'input', ...field },
      { key: 'b', type: 'input' },
    ],
  }) as FormConfig;
const under =
  (template: string, more: (live: Form) => object = () => ({})): Way =>
  async (control, field) => {
    const members = () => {
      const live = createForm(configOf(field)) as Form;
      return { live, ...more(live) };
    };
    const imports = [SfForm, SfField, SfControl, FormField, control];
    return aroundOf((await start(`<sf-form [form]="live">${template}</sf-form>`, imports, members)).host.live);
  };
const asType: Way = async (component, field) => {
  const kind = field['type'] ?? 'input';
  const members = () => ({ live: createForm(configOf({ ...field, type: 'mine' })) });
  const features = [withFieldTypes({ name: 'mine', kind, component })];
  return aroundOf((await start('<sf-form [form]="live" />', [SfForm], members, features)).host.live);
};
const OURS: [string, Way][] = [
  ['in an <sf-field>', under('<sf-field path="a"><my-control sfControl /></sf-field>')],
  ['under [sfControl]', under('<my-control [sfControl]="live.field(\'a\')" />')],
  ['as a field type', asType],
];

type Step = (control, around: Around) => unknown;

/** What the control and its form have after each step. */
async function record(around: Around, steps: Step[]): Promise<unknown[]> {
  const control = made;
  const records = [];
  for (const step of [() => undefined, ...steps]) {
    step(control, around);
    await rest();
    // Unlike a disabled field of Signal Forms, ours keeps its marks and drops its parse errors.
    const seen = control.disabled?.() ? { ...control.seen(), given: [] } : { ...around.state(), ...control.seen() };
    records.push(structuredClone(seen));
  }
  expect(reported).toEqual([]);
  return records;
}

describe('a ControlValueAccessor', () => {
  @Directive()
  class Accessor implements ControlValueAccessor {
    private readonly classes = inject(ElementRef).nativeElement.classList;
    log: unknown[] = [];
    shown: unknown;
    off = false;
    change: (value: unknown) => void;
    leave: () => void;

    constructor() {
      made = Object.assign(this, {});
    }
    writeValue(value: unknown): void {
      this.shown = value;
    }
    registerOnChange(listener: (value: unknown) => void): void {
      this.change = (value) => listener((this.shown = value));
    }
    registerOnTouched(listener: () => void): void {
      this.leave = listener;
    }
    setDisabledState(off: boolean): void {
      this.off = off;
    }
    seen(): object {
      const classes = [...this.classes].filter((name) => name.startsWith('ng-')).sort();
      return { shown: this.shown, off: this.off, log: this.log, classes };
    }
  }

  const define = (type: Type<Accessor>, ...tokens: unknown[]) =>
    (Component as (settings: object) => (type: object) => Type<Accessor>)({
      selector: 'my-control',
      template: '',
      providers: tokens.map((provide) => ({ provide, useExisting: forwardRef(() => type), multi: true })),
    })(type);
  const validating = (token: unknown, validate: (control: AbstractControl, self) => unknown) =>
    define(
      class extends Accessor {
        strict = false;
        changed: () => void;
        validate(control: AbstractControl) {
          return validate(control, this);
        }
        registerOnValidatorChange(listener: () => void): void {
          this.changed = listener;
        }
      },
      NG_VALUE_ACCESSOR,
      token,
    );
  /** One that injects its `NgControl`, as Material's do, and does something with it as it starts. */
  const injecting = (init: (control: AbstractControl, self) => unknown) =>
    define(
      class extends Accessor implements OnInit {
        readonly ngControl = Object.assign(inject(NgControl, { self: true }), { valueAccessor: this });
        ngOnInit(): void {
          init(this.ngControl.control, this);
        }
        override seen(): object {
          const { value, status, errors, touched, dirty, name, path } = this.ngControl;
          return { ...super.seen(), ngControl: { value, status, errors, touched, dirty, name, path } };
        }
      },
    );

  const noBad = ({ value }: AbstractControl) => (value === 'bad' ? { bad: { why: 'It is' } } : null);
  const type =
    (text: string): Step =>
    (control) =>
      control.change(text);
  const HISTORY: Step[] = [
    type('bad'),
    (control) => control.leave(),
    (_, around) => around.disable(true),
    (_, around) => around.disable(false),
    type(''),
    type('fine'),
    (_, around) => around.set('a', 'bad'),
    (_, around) => around.reset(),
  ];
  const tighten: Step = (control) => ((control.strict = true), control.changed());
  const strictly = (_, self) => (self.strict ? { strict: true } : null);
  const sameAsB = (control: AbstractControl) =>
    control.parent?.get('b').value === control.value ? { same: true } : null;
  const besideB: Step[] = [(_, around) => around.set('b', 'x'), type('x'), type('y')];

  const CASES: [string, () => Type<Accessor>, Step[]][] = [
    ['that is provided', () => define(class extends Accessor {}, NG_VALUE_ACCESSOR), HISTORY],
    ['with NG_VALIDATORS', () => validating(NG_VALIDATORS, noBad), HISTORY],
    ['whose validator changes', () => validating(NG_VALIDATORS, strictly), [tighten]],
    ['whose validator reads a neighbour', () => validating(NG_VALIDATORS, sameAsB), besideB],
    ['with NG_ASYNC_VALIDATORS', () => validating(NG_ASYNC_VALIDATORS, async (control) => noBad(control)), HISTORY],
    [
      'whose async validator changes',
      () => validating(NG_ASYNC_VALIDATORS, async (control, self) => strictly(control, self)),
      [tighten],
    ],
    [
      'whose async validator gives two values',
      () =>
        validating(NG_ASYNC_VALIDATORS, (control) =>
          timer(9).pipe(
            map(() => noBad(control)),
            startWith(null),
          ),
        ),
      HISTORY,
    ],
    [
      'whose async validator debounces',
      () =>
        validating(NG_ASYNC_VALIDATORS, (control) =>
          control.valueChanges.pipe(
            debounceTime(9),
            map(() => noBad(control)),
            first(),
          ),
        ),
      [type('bad'), type('fine')],
    ],
    [
      'that injects its NgControl',
      () =>
        injecting((control, self) =>
          self.log.push(self.shown, control.hasValidator(Validators.required), control.validator(new FormControl(''))),
        ),
      HISTORY,
    ],
    [
      'that adds a validator',
      () => injecting((control) => (control.addValidators(noBad), control.updateValueAndValidity())),
      HISTORY,
    ],
    [
      'that sets its validators',
      () => injecting((control) => control.setValidators([control.validator, noBad])),
      HISTORY,
    ],
    [
      'that adds an async validator',
      () => injecting((control) => control.addAsyncValidators(async (given) => noBad(given))),
      HISTORY,
    ],
    [
      'that takes its validator away',
      () => injecting((control) => control.addValidators(noBad)),
      [
        type('bad'),
        ({ ngControl: { control } }) => (control.removeValidators(noBad), control.updateValueAndValidity()),
      ],
    ],
    [
      'that sets errors',
      () => injecting(() => undefined),
      [
        ({ ngControl }) => ngControl.control.setErrors({ mine: true }),
        type(''),
        ({ ngControl }) => ngControl.control.setErrors({ ...ngControl.errors, mine: true }),
        type('fine'),
      ],
    ],
    [
      'that listens to its value',
      () => injecting((control, self) => control.valueChanges.subscribe((value) => self.log.push(value))),
      [...HISTORY, type('same'), type('same')],
    ],
    [
      'that listens to its status',
      () => injecting((control, self) => control.statusChanges.subscribe((status) => self.log.push(status))),
      HISTORY,
    ],
    [
      'that rewrites what is typed',
      () =>
        injecting((control) =>
          control.valueChanges.subscribe((value) => control.setValue(value.toUpperCase(), { emitEvent: false })),
        ),
      [type('loud')],
    ],
    [
      'that sets its value and marks itself',
      () => injecting(() => undefined),
      [
        ({ ngControl }) => ngControl.control.setValue('mine'),
        ({ ngControl }) => ngControl.control.markAsTouched(),
        ({ ngControl }) => ngControl.control.markAsUntouched(),
      ],
    ],
    [
      'that finds its NgControl late',
      () =>
        define(
          class extends Accessor implements AfterViewInit {
            private readonly injector = inject(Injector);
            ngAfterViewInit(): void {
              this.injector.get(NgControl).valueChanges.subscribe((value) => this.log.push(value));
            }
          },
          NG_VALUE_ACCESSOR,
        ),
      HISTORY,
    ],
  ];

  async function reactive(control: Type<unknown>, updateOn?: 'blur'): Promise<Around> {
    const a = new FormControl('start', { validators: Validators.required, nonNullable: true, updateOn });
    const group = new FormGroup({ a, b: new FormControl('') });
    await start(
      '<div [formGroup]="group"><my-control formControlName="a" /></div>',
      [ReactiveFormsModule, control],
      () => ({ group }),
    );
    return {
      set: (key, value) => group.get(key).setValue(value),
      reset: () => a.reset(),
      disable: (off) => a[off ? 'disable' : 'enable'](),
      state: () => ({
        value: a.value,
        errors: Object.keys(a.errors ?? {}).sort(),
        invalid: a.invalid,
        dirty: a.dirty,
        touched: a.touched,
      }),
    };
  }
  const FIELD = { value: 'start', validators: [Validators.required] };

  describe.each(OURS)('%s', (_, ours) => {
    it.each(CASES)('%s does what it does under formControlName', async (name, control, steps) => {
      const theirs = await record(await reactive(control()), steps);
      const mine = await record(await ours(control(), FIELD), steps);
      // Angular's first run comes before there is anything to debounce, and stays pending.
      const from = name.endsWith('debounces') ? 1 : 0;
      expect(mine.slice(from)).toEqual(theirs.slice(from));
    });
  });

  const [[, inField]] = OURS;

  it('under updateOn has its value and its verdict held back as in Reactive Forms', async () => {
    const control = () =>
      injecting((own, self) => (own.addValidators(noBad), own.valueChanges.subscribe((value) => self.log.push(value))));
    const steps = HISTORY.slice(0, 2);
    const theirs = await record(await reactive(control(), 'blur'), steps);
    expect(await record(await inField(control(), { ...FIELD, updateOn: 'blur' }), steps)).toEqual(theirs);
  });

  async function liveWith(control: Type<unknown>, field = {}): Promise<Form> {
    let live: Form;
    await under('<sf-field path="a"><my-control sfControl /></sf-field>', (given) => ((live = given), {}))(
      control,
      field,
    );
    return live;
  }
  async function submit(live: Form) {
    const result = live.submit();
    await rest();
    return (await result).ok;
  }

  it.each([
    ['a patch', {}, (live: Form) => live.patch({ a: 'bad' })],
    ['an edit that was held back', { updateOn: 'submit' }, () => made.change('bad')],
  ])('stops a submit that follows %s at once', async (_, field, write) => {
    const live = await liveWith(validating(NG_VALIDATORS, noBad), field);
    write(live);
    expect(await submit(live)).toBe(false);
  });

  it('is judged again when a neighbour that its validator read changes', async () => {
    const live = await liveWith(validating(NG_VALIDATORS, sameAsB), { value: 'x' });
    live.patch({ b: 'x' });
    expect(live.errors()).toMatchObject([{ path: 'a', kind: 'same' }]);
  });

  it('is asked once for each value, and may answer with an Observable that stays open', async () => {
    const validate = vi.fn(() => new BehaviorSubject(null));
    const live = await liveWith(validating(NG_ASYNC_VALIDATORS, validate));
    made.change('x');
    expect([await submit(live), validate.mock.calls.length]).toEqual([true, 2]);
  });

  it('comes before Angular’s default accessor on the same element', async () => {
    @Directive({
      selector: '[myAccessor]',
      providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Mine), multi: true }],
    })
    class Mine extends Accessor {}
    const template = '<input ngDefaultControl myAccessor [sfControl]="live.field(\'a\')" />';
    for (const order of [
      [ReactiveFormsModule, Mine],
      [Mine, ReactiveFormsModule],
    ]) {
      await start(template, [SfControl, order], () => ({ live: createForm(configOf({ value: 'x' })) }));
      expect(made.shown).toBe('x');
    }
  });

  it('that disables its own control is reported', async () => {
    const live = await liveWith(injecting((control) => control.disable()));
    expect([made.ngControl.disabled, live.field('a').disabled(), String(reported)]).toEqual([
      false,
      false,
      expect.stringContaining('cannot disable "a"'),
    ]);
  });

  it('takes its errors with it when it goes', async () => {
    const shown = signal(true);
    const template = '@if (shown()) {<my-control [sfControl]="live.field(\'a\')" />}';
    const around = await under(template, () => ({ shown }))(
      validating(NG_ASYNC_VALIDATORS, async () => ({ no: true })),
      {},
    );
    expect(around.state()).toMatchObject({ invalid: true });
    shown.set(false);
    await rest();
    expect(around.state()).toMatchObject({ invalid: false });
  });
});

describe('a control with a model', () => {
  const STATE = [
    'disabled',
    'readonly',
    'hidden',
    'invalid',
    'pending',
    'touched',
    'dirty',
    'required',
    'min',
    'max',
    'minLength',
    'maxLength',
  ];

  @Directive()
  abstract class UiControl implements OnInit, OnChanges {
    readonly disabled = input(false);
    readonly disabledReasons = input([]);
    readonly readonly = input(false);
    readonly hidden = input(false);
    readonly invalid = input(false);
    readonly pending = input(false);
    readonly touched = input(false);
    readonly dirty = input(false);
    readonly required = input(false);
    readonly name = input('');
    readonly min = input<number>();
    readonly max = input<number>();
    readonly minLength = input<number>();
    readonly maxLength = input<number>();
    readonly pattern = input<readonly RegExp[]>([]);
    readonly errors = input([]);
    readonly touch = output();
    private readonly calls = { reset: 0, focus: 0, atStart: undefined };
    private readonly changed = {};

    constructor() {
      made = Object.assign(this, {});
    }
    abstract now(): unknown;
    ngOnInit(): void {
      this.calls.atStart = [this.now(), this.required()];
    }
    ngOnChanges(changes: SimpleChanges): void {
      for (const name of STATE) if (changes[name]) this.changed[name] = changes[name].currentValue;
    }
    reset(): void {
      this.calls.reset++;
    }
    focus(): void {
      this.calls.focus++;
    }
    seen(): object {
      return {
        shown: this.now(),
        inputs: Object.fromEntries(STATE.map((name) => [name, this[name]()])),
        lists: [this.disabledReasons().length, this.pattern().map(({ source }) => source), !!this.name()],
        given: this.errors()
          .map(({ kind, max, minLength }) => [kind, max, minLength])
          .sort(),
        calls: this.calls,
        changed: this.changed,
      };
    }
  }

  @Component({ selector: 'my-control', template: '' })
  class Text extends UiControl {
    readonly value = model.required<string>();
    now = () => this.value();
    enter = (value: string) => this.value.set(value);
  }

  @Component({ selector: 'my-control', template: '' })
  class Classic extends UiControl {
    @Input('value') text: string;
    @Output() readonly valueChange = new EventEmitter<string>();
    now = () => this.text;
    enter = (value: string) => this.valueChange.emit((this.text = value));
  }

  @Component({ selector: 'my-control', template: '' })
  class Box extends UiControl {
    readonly checked = model(false);
    now = () => this.checked();
    enter = (value: boolean) => this.checked.set(value);
  }

  @Component({ selector: 'my-control', template: '' })
  class Parsing extends UiControl {
    readonly value = model<number | null>(null);
    readonly #text = transformedValue(this.value, {
      parse: (text: string) =>
        /^\d+$/.test(text) ? { value: +text } : { error: { kind: 'parse', message: 'Digits only' } },
      format: (value) => `${value ?? ''}`,
    });
    now = () => this.#text();
    enter = (text: string) => this.#text.set(text);
  }

  const history = (bad: unknown, good: unknown, other: unknown): Step[] => [
    (control) => control.enter(bad),
    (control) => control.touch.emit(),
    (_, around) => around.focus(),
    (_, around) => around.disable(true),
    (_, around) => around.disable(false),
    (control) => control.enter(good),
    (control) => control.enter(bad),
    (_, around) => around.set('a', other),
    (control) => control.enter(bad),
    (_, around) => around.reset(),
    (control) => control.enter(bad),
    (_, around) => around.reset(),
  ];
  const text = { value: 'abc', required: true, minLength: 3, pattern: /^[a-z]+$/ };
  const textRules = (path) => (required(path), minLength(path, 3), pattern(path, /^[a-z]+$/));
  const CASES: [string, Type<unknown>, { value: unknown }, (path) => void, Step[]][] = [
    ['a FormValueControl', Text, text, textRules, history('A', 'good', 'other')],
    ['one with decorators', Classic, text, textRules, history('A', 'good', 'other')],
    [
      'a FormCheckboxControl',
      Box,
      { type: 'checkbox', value: true, required: true },
      required,
      history(false, true, true),
    ],
    ['one that parses', Parsing, { type: 'number', value: 1, max: 9 }, (path) => max(path, 9), history('12x', '12', 5)],
  ] as never;

  async function signalForms(control: Type<unknown>, value: unknown, rules: (path) => void): Promise<Around> {
    const off = signal(false);
    const members = () => ({
      tree: form(signal({ a: value }), (path) => (rules(path.a), disabled(path.a, { when: () => off() }))),
    });
    const a = (await start('<my-control [formField]="tree.a" />', [FormField, control], members)).host.tree.a();
    return {
      set: (_, other) => a.value.set(other),
      reset: () => a.reset(value),
      disable: off.set,
      focus: () => a.focusBoundControl(),
      state: () => ({
        value: a.value(),
        errors: a
          .errors()
          .map(({ kind }) => kind)
          .sort(),
        invalid: a.invalid(),
        dirty: a.dirty(),
        touched: a.touched(),
      }),
    };
  }

  const viaFormField = under('<my-control [formField]="tree" />', (live) => ({ tree: formField(live.field('a')) }));
  describe.each([...OURS, ['under formField()', viaFormField]] as typeof OURS)('%s', (_, ours) => {
    it.each(CASES)('%s does what it does under [formField]', async (_, control, field, rules, steps) => {
      const theirs = await record(await signalForms(control, field.value, rules), steps);
      expect(await record(await ours(control, field), steps)).toEqual(theirs);
    });
  });

  it('stops a submit with its own words while its text does not parse', async () => {
    let live: Form;
    await under('<sf-field path="a"><my-control sfControl /></sf-field>', (given) => ((live = given), {}))(Parsing, {
      type: 'number',
    });
    made.enter('12x');
    expect(await live.submit()).toMatchObject({ ok: false, errors: [{ path: 'a', message: 'Digits only' }] });
  });

  it('keeps a name that its template gives it', async () => {
    await under('<sf-field path="a"><my-control sfControl [name]="\'mine\'" /></sf-field>')(Text, {});
    expect(made.name()).toBe('mine');
  });
});

describe('a native input under sfControl', () => {
  @Directive({
    selector: '[myOdd]',
    providers: [{ provide: NG_VALIDATORS, useValue: ({ value }) => (value % 2 ? null : { even: true }), multi: true }],
  })
  class Odd {}

  it('has the validators of its directives, and an error for what the browser cannot read', async () => {
    const around = await under('<input type="number" myOdd [sfControl]="live.field(\'a\')" />')(Odd, {
      type: 'number',
      value: 2,
    });
    expect(around.state()).toMatchObject({ errors: ['even'] });
    const box = document.querySelector('input');
    Object.defineProperty(box, 'validity', { value: { badInput: true } });
    box.value = '';
    box.dispatchEvent(new Event('input'));
    expect(around.state()).toMatchObject({ value: null, errors: ['even', 'parse'] });
  });
});
