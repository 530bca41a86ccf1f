import { Component, forwardRef, signal, viewChild, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormControl,
  FormGroup,
  FormsModule,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgModel,
  ReactiveFormsModule,
  type AbstractControl,
  type ControlValueAccessor,
} from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { createForm, SfForm, type FieldConfig, type Form, type FormConfig } from 'signal-forms-runtime';
import { describe, expect, it, vi } from 'vitest';
import { open, show as showHost, textField } from './page';

// <sf-form> and a sub-form that is written by hand go through the same steps, and the form around must not tell them apart.

@Component({
  selector: 'my-sub-form',
  template: '<input data-path="a" [value]="text()" [disabled]="off()" (input)="type($event)" (blur)="leave()" />',
  providers: [NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({
    provide,
    useExisting: forwardRef(() => SubForm),
    multi: true,
  })),
})
class SubForm implements ControlValueAccessor {
  readonly text = signal('');
  readonly off = signal(false);
  change: (value: unknown) => void;
  leave: () => void;

  type({ target }): void {
    this.text.set(target.value);
    this.change({ a: target.value });
  }
  writeValue = (value: { a: string }) => this.text.set(value.a);
  registerOnChange = (listener) => (this.change = listener);
  registerOnTouched = (listener) => (this.leave = listener);
  setDisabledState = (off: boolean) => this.off.set(off);
  validate = ({ value }: AbstractControl) => (value.a.length < 3 ? { minLength: true } : null);
}

type UpdateOn = 'change' | 'blur' | 'submit';

@Component({
  imports: [ReactiveFormsModule, SubForm, SfForm],
  template: `
    <form [formGroup]="group" (ngSubmit)="log.push(['submit', group.value, group.valid])">
      @if (live) {
        <sf-form [form]="live" formControlName="c" />
      } @else {
        <my-sub-form formControlName="c" />
      }
    </form>
  `,
})
class Outer {
  static next: { updateOn?: UpdateOn; config?: FormConfig };
  readonly live = Outer.next.config && (createForm(Outer.next.config) as Form);
  readonly group = new FormGroup({ c: new FormControl<object>({ a: 'start' }) }, { updateOn: Outer.next.updateOn });
  readonly log: unknown[] = [];
}

async function show(next: typeof Outer.next) {
  TestBed.resetTestingModule();
  Outer.next = next;
  const page = open(Outer as Type<Outer>);
  const rest = async () => void (await page.fixture.whenStable());
  await rest();
  const { group, log, live } = page.host;
  group.valueChanges.subscribe((value) => log.push(value));
  group.statusChanges.subscribe((status) => log.push(status));
  const box = (path = 'a') => page.control(path);
  return {
    group,
    log,
    live,
    box,
    rest,
    reported: page.reported,
    messages: () => page.messages(),
    type: (text: string, path?: string) => (
      (box(path).value = text),
      box(path).dispatchEvent(new Event('input', { bubbles: true }))
    ),
    leave: () => (box().focus(), box().blur()),
    submit: () => page.one('form').dispatchEvent(new Event('submit', { bubbles: true, cancelable: true })),
  };
}

type Step = (outer: Awaited<ReturnType<typeof show>>) => unknown;

async function record(next: typeof Outer.next, steps: Step[]): Promise<unknown[]> {
  const outer = await show(next);
  const { group, log, box } = outer;
  const state = () => {
    const { status, dirty, touched } = group;
    return {
      value: group.getRawValue(),
      status,
      dirty,
      touched,
      errors: Object.keys(group.controls.c.errors ?? {}),
      log: [...log],
    };
  };
  const records = [];
  for (const step of steps) {
    step(outer);
    const atOnce = state();
    await outer.rest();
    records.push({ atOnce, later: state(), box: [box().value, box().disabled] });
  }
  expect(outer.reported).toEqual([]);
  return records;
}

const quietly = { emitEvent: false };
const type =
  (text: string): Step =>
  (outer) =>
    outer.type(text);
const leave: Step = (outer) => outer.leave();
const submit: Step = (outer) => outer.submit();
const set =
  (a: string, options?: object): Step =>
  ({ group }) =>
    group.setValue({ c: { a } }, options);

const HISTORIES: [string, Step[]][] = [
  ['typing, leaving and submitting', [type('no'), leave, submit, type('typed'), submit, leave]],
  ['setValue', [set('no'), set('fine'), set('fine'), type('typed'), set('fine'), submit]],
  [
    'emitEvent: false',
    [
      set('no', quietly),
      set('fine', quietly),
      ({ group }) => group.disable(quietly),
      set('no', quietly),
      ({ group }) => group.enable(quietly),
      ({ group }) => group.reset({ c: { a: 'new' } }, quietly),
    ],
  ],
  [
    'marks',
    [
      type('y'),
      leave,
      ({ group }) => group.markAsUntouched(),
      type('yy'),
      leave,
      ({ group }) => group.markAsPristine(),
      type('yyy'),
      leave,
      ({ group }) => group.markAsUntouched(quietly),
      leave,
      submit,
    ],
  ],
  [
    'reset',
    [
      type('typed'),
      leave,
      ({ group }) => group.reset({ c: { a: 'new' } }),
      submit,
      type('typed'),
      ({ group }) => group.reset({ c: { a: 'new' } }),
      leave,
      submit,
    ],
  ],
  [
    'disable',
    [
      set('no'),
      ({ group }) => group.disable(),
      set('other'),
      set('no'),
      ({ group }) => group.enable(),
      type('typed'),
      leave,
    ],
  ],
  ['validating again', [type('no'), ({ group }) => group.controls.c.updateValueAndValidity(), leave, submit]],
  [
    'a replaced control',
    [({ group }) => group.setControl('c', new FormControl({ a: 'next' })), type('no'), leave, submit],
  ],
];

const configOf = (...fields: FieldConfig[]): FormConfig => ({ fields: [textField('a', { minLength: 3 }), ...fields] });

describe.each<UpdateOn>(['change', 'blur', 'submit'])('<sf-form> under updateOn: %s', (updateOn) => {
  it.each(HISTORIES)('is a control like any other through %s', async (_, steps) => {
    const theirs = await record({ updateOn }, steps);
    expect(await record({ updateOn, config: configOf() }, steps)).toEqual(theirs);
  });
});

describe('<sf-form> as a control', () => {
  it('completes a value within the setValue that gives it', async () => {
    const { group, log, rest } = await show({ config: configOf(textField('b', { value: 'default' })) });
    group.setValue({ c: { a: 'quiet' } }, quietly);
    group.setValue({ c: { a: 'loud' } });
    await rest();
    expect(log).toEqual([{ c: { a: 'loud', b: 'default' } }, 'VALID']);
  });

  it('keeps its value while it is disabled, though the form leaves out what is', async () => {
    const { group, rest } = await show({ config: { ...configOf(), options: { excludeValueIfDisabled: true } } });
    group.disable();
    await rest();
    expect(group.getRawValue()).toEqual({ c: { a: 'start' } });
  });

  it('shows every error on markAllAsTouched, though it is touched already, and hides them on markAsUntouched', async () => {
    const outer = await show({ config: configOf(textField('b', { required: true })) });
    outer.type('typed');
    outer.leave();
    await outer.rest();
    expect(outer.messages()).toEqual([]);
    outer.group.markAllAsTouched();
    await outer.rest();
    expect(outer.messages()).toEqual(['b is required']);
    outer.group.markAsUntouched();
    await outer.rest();
    expect([outer.messages(), outer.live.touched(), outer.live.dirty()]).toEqual([[], false, true]);
  });

  it('gives the form around what a field’s own updateOn has held back', async () => {
    const outer = await show({ config: configOf(textField('b', { updateOn: 'submit' })) });
    outer.type('held', 'b');
    outer.submit();
    expect(outer.log.at(-1)).toEqual(['submit', { c: { a: 'start', b: 'held' } }, true]);
  });

  it('makes the control pristine and untouched when the form is reset', async () => {
    const { group, live, type, leave } = await show({ config: configOf() });
    type('typed');
    leave();
    live.reset();
    expect([group.value, group.dirty, group.touched]).toEqual([{ c: { a: 'start' } }, false, false]);
  });

  it('tells of an async verdict as a status alone, and not at all under emitEvent: false', async () => {
    const taken = async ({ value }) => (value === 'ann' ? { taken: true } : null);
    const config = { fields: [textField('a', { asyncValidators: [taken] })] };
    const { group, log } = await show({ config });
    group.setValue({ c: { a: 'ann' } });
    await vi.waitFor(() => expect(group.invalid).toBe(true));
    group.setValue({ c: { a: 'bo' } }, quietly);
    await vi.waitFor(() => expect(group.valid).toBe(true));
    expect(log).toEqual([{ c: { a: 'ann' } }, 'PENDING', 'INVALID']);
  });
});

const answers: ((verdict: object | null) => void)[] = [];
const slowly = () => new Promise<object | null>((resolve) => answers.push(resolve));
const place: FormConfig = {
  fields: [
    textField('city', { required: true }),
    textField('code', { asyncValidators: [{ type: 'async', functionName: 'slowly' }] }),
  ],
  customFnConfig: { asyncValidators: { slowly } },
};

@Component({
  imports: [FormsModule, SfForm],
  template:
    '<form><sf-form name="place" [config]="config" [ngModel]="value()" (ngModelChange)="value.set($event)" /></form>',
})
class UnderNgModel {
  readonly config = place;
  readonly value = signal({ city: 'Oslo', code: '' });
  readonly model = viewChild(NgModel);
  readonly kinds = () => Object.keys(this.model().errors ?? {});
  readonly valid = () => this.model().control.parent.valid;
  readonly touch = () => this.model().control.markAsTouched();
}

@Component({ imports: [FormField, SfForm], template: '<sf-form [config]="config" [formField]="outer.place" />' })
class UnderFormField {
  readonly config = place;
  readonly outer = form(signal({ place: { city: 'Oslo', code: '' } }));
  readonly value = this.outer.place().value;
  readonly kinds = () =>
    this.outer
      .place()
      .errors()
      .map(({ kind }) => kind);
  readonly valid = () => this.outer().valid();
  readonly touch = () => this.outer.place().markAsTouched();
}

describe.each([
  ['ngModel', UnderNgModel],
  ['[formField]', UnderFormField],
])('<sf-form> under %s', (_, type: Type<UnderNgModel | UnderFormField>) => {
  it('passes the value both ways, and the errors out', async () => {
    const page = await showHost(type);
    const { value, kinds, valid } = page.host;
    expect([page.control('city').value, valid()]).toEqual(['Oslo', true]);
    await page.type('city', '');
    expect([value().city, kinds(), valid()]).toEqual(['', ['required'], false]);
    value.set({ city: 'Rome', code: '' });
    await page.settled();
    expect([page.control('city').value, kinds(), valid(), page.reported]).toEqual(['Rome', [], true, []]);
  });

  it('shows the errors once the control is marked touched', async () => {
    const page = await showHost(type);
    page.host.value.set({ city: '', code: '' });
    await page.settled();
    expect([page.host.kinds(), page.messages()]).toEqual([['required'], []]);
    page.host.touch();
    await page.settled();
    expect(page.messages()).toEqual(['city is required']);
  });

  it('is not valid until an async rule has answered', async () => {
    const page = await showHost(type);
    answers.length = 0;
    const typed = page.type('code', 'x');
    await vi.waitFor(() => expect([page.host.kinds(), answers.length]).toEqual([['pending'], 1]));
    answers[0](null);
    await typed;
    expect([page.host.kinds(), page.host.valid()]).toEqual([[], true]);
  });
});
