import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AbstractControl,
  FormArray,
  FormControl,
  FormGroup,
  isFormArray,
  Validators,
  type AsyncValidatorFn,
  type ValidatorFn,
} from '@angular/forms';
import {
  BehaviorSubject,
  concat,
  debounceTime,
  EMPTY,
  finalize,
  first,
  map,
  of,
  startWith,
  Subject,
  switchMap,
  tap,
  throwError,
  timer,
} from 'rxjs';
import { createForm, provideSignalForms, type FieldConfig, type Form, type FormConfig } from 'signal-forms-runtime';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

// Each validator runs on Angular's own controls and on the same tree of fields, and must find the same.

type Place = '' | 'g' | 'g.a' | 'g.empty' | 'rows' | 'rows.0' | 'rows.0.n' | 'tags' | 'locked';
const PATHS = ['', 'g', 'g.a', 'g.b', 'g.empty', 'rows', 'rows.0', 'rows.0.n', 'tags', 'locked'];

function angularTree(place: Place, sync: ValidatorFn[], later: AsyncValidatorFn[]): FormGroup {
  const off = (value: unknown) => new FormControl({ value, disabled: true });
  const root = new FormGroup({
    g: new FormGroup({
      a: new FormControl('x', Validators.required),
      b: new FormControl('y', Validators.minLength(3)),
      empty: new FormControl(''),
      off: off('z'),
    }),
    rows: new FormArray([1, 1].map((n) => new FormGroup({ n: new FormControl(n), id: off('r') }))),
    tags: new FormControl(['p', 'q']),
    locked: new FormGroup({ only: off('o') }),
  });
  const control = place ? root.get(place) : root;
  control.addValidators(sync);
  control.addAsyncValidators(later);
  control.updateValueAndValidity();
  return root;
}

function fieldTree(place: Place, validators: ValidatorFn[], asyncValidators: AsyncValidatorFn[], injector?: Injector) {
  const text = (key: string, value: string, more = {}) => ({ key, type: 'input', value, ...more });
  const fields = [
    {
      key: 'g',
      type: 'group',
      fields: [
        text('a', 'x', { validators: [Validators.required] }),
        text('b', 'y', { validators: [Validators.minLength(3)] }),
        text('empty', ''),
        text('off', 'z', { disabled: true }),
      ],
    },
    {
      key: 'rows',
      type: 'array',
      template: [{ key: 'n', type: 'number' }, text('id', 'r', { disabled: true })],
      value: [{ n: 1 }, { n: 1 }],
    },
    { key: 'tags', type: 'multi-checkbox', options: ['p', 'q'], value: ['p', 'q'] },
    { key: 'locked', type: 'group', fields: [text('only', 'o', { disabled: true })] },
  ];
  const form = createForm({ fields } as FormConfig, { injector }) as Form;
  const added = [...validators, ...asyncValidators];
  (place ? form.field(place) : form.root).addValidators(added);
  return form;
}

const angularErrors = (root: FormGroup) =>
  PATHS.map((path) => [path, Object.keys((path ? root.get(path) : root).errors ?? {}).sort()]);
const fieldErrors = (form: Form) =>
  PATHS.map((path) => [
    path,
    (path ? form.field(path) : form.root)
      .errors()
      .map(({ kind }) => kind)
      .sort(),
  ]);

const application = () => TestBed.configureTestingModule({ providers: [provideSignalForms()] }).inject(Injector);
const later = async (ms = 5000) => void (await vi.advanceTimersByTimeAsync(ms));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** What a validator reads of its control, in a form that can be compared. */
const READS: [string, Place, (control) => unknown][] = [
  ['a value without what is disabled', 'g', (g) => g.value],
  ['the same in rows', 'rows', (rows) => rows.value],
  ['the same from the root', 'g.a', (a) => a.root.value],
  ['raw values', '', (root) => root.getRawValue()],
  ['contains', 'g', (g) => ['a', 'off', 'none'].map((key) => g.contains(key))],
  ['hasValidator', 'g', (g) => ['a', 'b'].map((key) => g.get(key).hasValidator(Validators.required))],
  ['the status of its controls', 'g', (g) => Object.values<AbstractControl>(g.controls).map(flags)],
  ['the status of groups inside', '', (root) => ['g', 'rows', 'locked'].map((key) => flags(root.get(key)))],
  ['the status of a neighbour', 'g.a', (a) => flags(a.parent.get('b'))],
  ['its own status', 'g', flags],
  [
    'errors by path',
    '',
    (root) => [
      root.hasError('minlength', 'g.b'),
      root.getError('minlength', ['g', 'b']).requiredLength,
      root.getError('x', 'g.a'),
    ],
  ],
  ['paths that lead nowhere', 'g', (g) => [g.get(''), g.get([]), g.get('none'), g.get('a.b')]],
  ['its own name', 'g.a', (a) => Object.keys(a.parent.controls).find((key) => a.parent.controls[key] === a)],
  ['its own row', 'rows.0.n', (n) => [n.parent.parent.controls.indexOf(n.parent), n.root.get('rows.0.n') === n]],
  ['rows', 'rows', (rows) => [rows.length, rows.at(-1).value, rows.at(2) ?? null, rows.controls.length]],
  [
    'which kind it is by its members',
    '',
    (root) => ['g', 'g.a', 'rows', 'tags'].map((path) => ['controls', 'length'].map((name) => name in root.get(path))),
  ],
  ['no parent at the top', '', (root) => [root.parent, root.root === root]],
];

function flags({ status, valid, invalid, pending, enabled, disabled, touched, pristine, errors }: AbstractControl) {
  return { status, valid, invalid, pending, enabled, disabled, touched, pristine, errors: Object.keys(errors ?? {}) };
}

const mustMatch: ValidatorFn = (g) => {
  const b = g.get('b');
  b.setErrors({ ...b.errors, differ: true });
  return null;
};

const JUDGES: [string, Place, ValidatorFn][] = [
  ['marks a control, and keeps its errors', 'g', mustMatch],
  ['takes a mark back', 'g', (g) => (g.get('a').setErrors({ no: true }), g.get('a').setErrors(null), null)],
  ['marks its own control, which its result undoes', 'g.a', (a) => (a.setErrors({ no: true }), null)],
  ['asks to be run again', 'g.a', (a) => (a.parent.get('b').updateValueAndValidity({ onlySelf: true }), { no: true })],
  ['listens to a neighbour', 'g.a', (a) => (a.parent.get('b').valueChanges.pipe(first()).subscribe(), { no: true })],
  ['returns an empty map', 'g.a', () => ({})],
  ['is composed', 'g.a', Validators.compose([Validators.email, Validators.minLength(2), null])],
  ['counts rows', 'rows', Validators.minLength(3)],
  ['counts choices', 'tags', Validators.maxLength(1)],
  ['is on a group that has only disabled controls', 'locked', () => ({ no: true })],
];

const taken = { taken: true };
const ASYNC: [string, Place, AsyncValidatorFn][] = [
  ['a promise', 'g.a', async () => taken],
  ['a value at once', 'g.a', () => of(taken)],
  [
    'no error, then one',
    'g.a',
    () =>
      timer(20).pipe(
        map(() => taken),
        startWith(null),
      ),
  ],
  [
    'an error, then none',
    'g.a',
    () =>
      timer(20).pipe(
        map(() => null),
        startWith({ checking: true }),
      ),
  ],
  [
    'three values',
    'g.a',
    () => concat(of(null), timer(50).pipe(map(() => ({ no: true }))), timer(50).pipe(map(() => taken))),
  ],
  [
    'a slow last value',
    'g.a',
    () =>
      timer(3000).pipe(
        map(() => taken),
        startWith(null),
      ),
  ],
  [
    'a debounce on valueChanges',
    'g.a',
    (a) =>
      a.valueChanges.pipe(
        debounceTime(50),
        switchMap((value) => of({ [value]: true })),
        first(),
      ),
  ],
  [
    'the same on an array',
    'rows',
    (rows) =>
      rows.valueChanges.pipe(
        map((value) => ({ [Object.keys(value[0]).join()]: true })),
        first(),
      ),
  ],
  ['an empty value', 'g.empty', async ({ value }) => (value ? null : taken)],
  [
    'a mark on a control inside',
    'rows.0',
    (row) =>
      timer(5).pipe(
        tap(() => row.get('n').setErrors(taken)),
        map(() => null),
      ),
  ],
  ['two composed', 'g.a', Validators.composeAsync([async () => taken, () => timer(5).pipe(map(() => ({ no: true })))])],
];

describe.each([
  ['in an application', application],
  ['with no classes, as on a server', () => undefined],
])('%s', (_, injector) => {
  it.each(READS)('a validator reads %s', (_, place, read) => {
    const seen = (tree: (validator: ValidatorFn) => unknown) => {
      let last = 'never ran';
      tree((control) => ((last = JSON.stringify(read(control))), null));
      return JSON.parse(last);
    };
    expect(seen((validator) => fieldTree(place, [validator], [], injector()).errors())).toEqual(
      seen((validator) => angularTree(place, [validator], [])),
    );
  });

  it.each(JUDGES)('a validator that %s has the same outcome', (_, place, validator) => {
    expect(fieldErrors(fieldTree(place, [validator], [], injector()))).toEqual(
      angularErrors(angularTree(place, [validator], [])),
    );
  });

  it.each(ASYNC)('an async validator has the same outcome for %s', async (_, place, validator) => {
    const [theirs, ours] = [angularTree(place, [], [validator]), fieldTree(place, [], [validator], injector())];
    await later();
    expect([ours.pending(), fieldErrors(ours)]).toEqual([false, angularErrors(theirs)]);
  });
});

it('a validator’s controls are of Angular’s classes', () => {
  const classes = (root: AbstractControl) =>
    ['g', 'g.a', 'rows', 'rows.0', 'tags']
      .map((path) => root.get(path))
      .map((control) => [
        ...[AbstractControl, FormControl, FormGroup, FormArray].map((type) => control instanceof type),
        isFormArray(control),
        control.constructor,
        control.updateOn,
      ]);
  let seen: unknown;
  fieldTree('', [(root) => ((seen = classes(root)), null)], [], application()).errors();
  expect(seen).toEqual(classes(angularTree('', [], [])));
});

it('a validator can show a control’s errors by touching it', async () => {
  const form = fieldTree('g', [(g) => (g.get('b').markAsTouched(), null)], [], application());
  form.errors();
  await later();
  expect([form.field('g.b').shownErrors().length, form.field('g.a').touched()]).toEqual([1, false]);
});

it.each<[string, ValidatorFn]>([
  ['setValue', (a) => (a.setValue('other'), null)],
  ['disable', (a) => (a.parent.get('b').disable(), null)],
  ['addValidators', (a) => (a.addValidators(Validators.email), null)],
])('a validator that calls %s is reported, and blocks', (name, validator) => {
  const report = vi.spyOn(console, 'error').mockReturnValue();
  const form = fieldTree('g.a', [validator], [], application());
  expect([form.field('g.a').errors()[0].kind, form.field('g.a').value()]).toEqual(['ruleFailed', 'x']);
  expect(String(report.mock.calls[0])).toContain(`cannot use "${name}"`);
});

it('a group’s validator may read a field that is disabled until another is valid', () => {
  const fields: FieldConfig[] = [
    { key: 'password', type: 'input', required: true },
    { key: 'again', type: 'input', disabled: '!formFieldState.password.valid' },
  ];
  const same: ValidatorFn = ({ value }) => (value.password === value.again ? null : { differ: true });
  const form = createForm({ fields, validators: [same] }, { injector: application() }) as Form;
  form.field('password').edit('secret');
  expect([form.errors().map(({ kind }) => kind), form.field('again').disabled()]).toEqual([['differ'], false]);
});

describe('an async validator’s Observable', () => {
  const formWith = (validator: AsyncValidatorFn) =>
    createForm({
      fields: [{ key: 'a', type: 'input', value: 'x', asyncValidators: [validator] }],
    } as FormConfig) as Form;
  async function submit(form: Form, ms: number) {
    let result: unknown = 'still waiting';
    void form.submit().then((outcome) => (result = outcome.ok || outcome.errors.map(({ kind }) => kind)));
    await later(ms);
    return result;
  }

  it('holds a submit until its last value', async () => {
    expect(
      await submit(
        formWith(() =>
          timer(200).pipe(
            map(() => taken),
            startWith(null),
          ),
        ),
        200,
      ),
    ).toEqual(['taken']);
  });

  it('that stays open lets a submit pass, and its later values count', async () => {
    const verdicts = new BehaviorSubject(null);
    const form = formWith(() => verdicts);
    expect(await submit(form, 500)).toBe(true);
    verdicts.next(taken);
    expect(await submit(form, 0)).toEqual(['taken']);
    verdicts.error(new Error('Gone'));
    expect(form.errors()).toMatchObject([{ kind: 'unavailable' }]);
  });

  it('is let go when the value changes, and when the form ends', async () => {
    const ended: unknown[] = [];
    const form = formWith(({ value }) => new BehaviorSubject(null).pipe(finalize(() => ended.push(value))));
    await later();
    form.field('a').edit('y');
    expect(ended).toEqual(['x']);
    await later();
    form.destroy();
    expect(ended).toEqual(['x', 'y']);
  });

  it.each([
    ['fails', () => throwError(() => new Error('Down'))],
    [
      'fails after a value',
      () => concat(of(null), timer(5).pipe(switchMap(() => throwError(() => new Error('Down'))))),
    ],
    ['ends with no value', () => EMPTY],
    ['never answers', () => new Subject<null>()],
  ])('that %s is no verdict', async (_, validator) => {
    expect(await submit(formWith(validator), 30_000)).toEqual(['unavailable']);
  });
});
