import { Component, inject, Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Validators } from '@angular/forms';
import * as signals from '@angular/forms/signals';
import {
  AppendArrayItemEvent,
  arrayEvent,
  createForm,
  DynamicForm,
  EventDispatcher,
  FormClearEvent,
  FormResetEvent,
  FormSubmitEvent,
  GoToPageEvent,
  hasFormValue,
  InsertArrayItemEvent,
  MoveArrayItemEvent,
  NextPageEvent,
  PopArrayItemEvent,
  PrependArrayItemEvent,
  PreviousPageEvent,
  provideDynamicForm,
  provideSignalForms,
  RemoveAtIndexEvent,
  SfForm,
  ShiftArrayItemEvent,
  withMessages,
  withValueExclusionDefaults,
  type FormConfig,
  type FormEvent,
} from 'signal-forms-runtime';
import { allLocales } from 'signal-forms-runtime/locales';
import { describe, expect, it } from 'vitest';
import { show, textField } from './page';

class Wave {
  readonly type = 'wave';
}

@Component({
  imports: [SfForm],
  providers: [EventDispatcher, provideDynamicForm(withValueExclusionDefaults({ excludeValueIfReadonly: false }))],
  template: '<sf-form [config]="config" (events)="events.push($event)" (submitted)="submitted = $event" />',
})
class Migrated {
  readonly dispatcher = inject(EventDispatcher);
  readonly events: FormEvent[] = [];
  submitted: unknown;
  readonly config: FormConfig = {
    fields: [
      {
        type: 'page',
        fields: [
          {
            key: 'g',
            type: 'group',
            fields: [{ key: 'list', type: 'array', template: [textField('n')], value: [{ n: 'a' }] }],
          },
          { key: 'undo', type: 'button', event: FormResetEvent },
          { key: 'wave', type: 'button', event: Wave },
        ],
      },
      { type: 'page', fields: [textField('off', { disabled: true }), textField('locked', { readonly: true })] },
    ],
  };
}

describe('ng-forge’s events', () => {
  it('change the rows of an array that they name by its bare key', async () => {
    const page = await show(Migrated);
    const row = (value: string) => [textField('n', { value })];
    for (const [event, expected] of [
      [new AppendArrayItemEvent('list', row('b')), 'ab'],
      [new PrependArrayItemEvent('list', row('c')), 'cab'],
      [new InsertArrayItemEvent('list', 99, row('d')), 'cabd'],
      [new MoveArrayItemEvent('list', 0, 2), 'abcd'],
      [new RemoveAtIndexEvent('list', 1), 'acd'],
      [new PopArrayItemEvent('list'), 'ac'],
      [new ShiftArrayItemEvent('list'), 'c'],
      [new FormClearEvent(), ''],
    ] as const) {
      page.host.dispatcher.dispatch(event);
      await page.settled();
      expect(
        page
          .all('input')
          .map(({ value }) => value)
          .join(''),
      ).toBe(expected);
    }
  });

  it('turn pages and submit, with ng-forge’s defaults', async () => {
    const page = await show(Migrated);
    const indexes = [];
    for (const event of [new NextPageEvent(), new PreviousPageEvent(), new GoToPageEvent(1), new FormSubmitEvent()]) {
      page.host.dispatcher.dispatch(event);
      await page.settled();
      indexes.push(page.form.wizard.index());
    }
    expect([indexes, page.host.submitted]).toEqual([[1, 0, 1, 1], { g: { list: [{ n: 'a' }] }, locked: '' }]);
  });

  it('come from buttons too, and the application’s own reach (events)', async () => {
    const page = await show(Migrated);
    await page.type('g.list.0.n', 'changed');
    await page.click('undo');
    expect(page.control('g.list.0.n').value).toBe('a');
    await page.click('wave');
    expect(page.host.events).toContainEqual(expect.objectContaining({ type: 'dispatch', event: new Wave() }));
  });
});

it('carries out a button’s event with nothing drawn', async () => {
  const form = createForm({ fields: [textField('a'), { key: 'undo', type: 'button', event: FormResetEvent }] });
  form.field('a').edit('x');
  await form.field('undo').press();
  expect(form.value()).toEqual({ a: '' });
});

@Component({
  imports: [DynamicForm],
  providers: [EventDispatcher, provideDynamicForm()],
  template: `
    <form
      #drawn
      [dynamic-form]="config()"
      [formOptions]="options()"
      [(value)]="value"
      (submitted)="heard.push(['submitted', $event])"
      (reset)="heard.push('reset')"
      (cleared)="heard.push('cleared')"
      (initialized)="heard.push('initialized')"
      (onPageChange)="heard.push([$event.previousPageIndex, $event.currentPageIndex, $event.totalPages])"
      (onPageNavigationStateChange)="isLast = $event.state.isLastPage"
      (events)="events.push($event)"
    ></form>
    <output>{{ drawn.valid() }}</output>
  `,
})
class Unchanged {
  readonly dispatcher = inject(EventDispatcher);
  readonly config = signal<FormConfig>({ fields: [textField('name', { required: true })] });
  readonly options = signal({});
  readonly value = signal<object>({ name: 'Jo' });
  readonly heard: unknown[] = [];
  readonly events: { type: string }[] = [];
  isLast?: boolean;
}

describe('<form [dynamic-form]>', () => {
  async function showWith(fields?: FormConfig['fields']) {
    const page = await show(Unchanged);
    if (fields) page.host.config.set({ fields });
    await page.settled();
    const dispatch = (event: object) => (page.host.dispatcher.dispatch(event), page.settled());
    return { page, host: page.host, dispatch };
  }

  it('is the one form, binds its value both ways, and submits on Enter once it is valid', async () => {
    const { page, host } = await showWith();
    expect([page.all('form').length, page.one('form').noValidate, page.control('name').value]).toEqual([1, true, 'Jo']);
    await page.type('name', '');
    await page.enter('name');
    expect([page.messages(), page.one('output').textContent]).toEqual([['name is required'], 'false']);
    await page.type('name', 'Al');
    await page.enter('name');
    expect([host.value(), host.heard]).toEqual([{ name: 'Al' }, ['initialized', ['submitted', { name: 'Al' }]]]);
  });

  it('tells each event once, as ng-forge has it, and with the value if that is asked for', async () => {
    const { page, host, dispatch } = await showWith();
    await page.type('name', 'Al');
    await dispatch(new FormResetEvent());
    expect(host.events.splice(0).map((event) => [event.type, hasFormValue(event)])).toEqual([['form-reset', false]]);
    host.options.set({ emitFormValueOnEvents: true });
    await page.settled();
    for (const event of [new Wave(), new FormSubmitEvent(), new FormClearEvent()]) await dispatch(event);
    expect(host.events[0]).toBeInstanceOf(Wave);
    expect(host.events.filter(hasFormValue).map(({ type, formValue }) => [type, formValue])).toEqual([
      ['wave', { name: 'Jo' }],
      ['submit', { name: 'Jo' }],
      ['form-clear', { name: '' }],
    ]);
    expect(host.heard).toEqual(['initialized', 'reset', ['submitted', { name: 'Jo' }], 'cleared']);
  });

  it('tells of pages', async () => {
    const { host, dispatch } = await showWith(['a', 'b'].map((key) => ({ type: 'page', fields: [textField(key)] })));
    expect(host.isLast).toBe(false);
    await dispatch(new NextPageEvent());
    expect([host.heard, host.isLast]).toEqual([['initialized', [0, 1, 2]], true]);
  });

  it('takes the events of arrayEvent', async () => {
    const { page, dispatch } = await showWith([{ key: 'tags', type: 'array', template: textField('tag') }]);
    const tags = arrayEvent('tags');
    const tag = (value: string) => textField('tag', { value });
    const seen = [];
    const added = [tags.append(tag('a')), tags.prepend(tag('b')), tags.insertAt(1, tag('c')), tags.append(tag('d'))];
    for (const event of [...added, tags.move(0, 2), tags.removeAt(1), tags.pop(), tags.shift()]) {
      await dispatch(event);
      seen.push((page.form.value()['tags'] as string[]).join(''));
    }
    expect(seen).toEqual(['a', 'ba', 'bca', 'bcad', 'cabd', 'cbd', 'cb', 'b']);
  });
});

describe('the messages of Angular’s own rules', () => {
  const day = new Date(2026, 2, 9);
  // prettier-ignore
  const CASES: [string, object, unknown, string][] = [
    ['input', { validators: [Validators.required] }, '', 'X is required'],
    ['checkbox', { validators: [Validators.requiredTrue] }, false, 'X is required'],
    ['input', { validators: [Validators.email] }, 'a', 'X must be a valid email address'],
    ['input', { validators: [Validators.pattern('a')] }, 'b', 'X is not in the expected format'],
    ['input', { validators: [Validators.minLength(4)] }, 'a', 'X must have at least 4 characters'],
    ['input', { validators: [Validators.maxLength(1)] }, 'ab', 'X must have at most 1 character'],
    ['chips', { validators: [Validators.minLength(2)] }, ['a'], 'X must have at least 2 items'],
    ['chips', { validators: [Validators.maxLength(1)] }, ['a', 'b'], 'X must have at most 1 item'],
    ['number', { validators: [Validators.min(0)] }, -1, 'X must be at least 0'],
    ['number', { validators: [Validators.max(2)] }, 3, 'X must be at most 2'],
    ['input', { validators: [Validators.compose([Validators.minLength(2)])] }, 'a', 'X must have at least 2 characters'],
    ['input', { schema: (path) => signals.required(path) }, '', 'X is required'],
    ['input', { schema: (path) => signals.email(path) }, 'a', 'X must be a valid email address'],
    ['input', { schema: (path) => signals.pattern(path, /a/) }, 'b', 'X is not in the expected format'],
    ['input', { schema: (path) => signals.minLength(path, 4) }, 'a', 'X must have at least 4 characters'],
    ['input', { schema: (path) => signals.maxLength(path, 1) }, 'ab', 'X must have at most 1 character'],
    ['chips', { schema: (path) => signals.maxLength(path, 1) }, ['a', 'b'], 'X must have at most 1 item'],
    ['number', { schema: (path) => signals.min(path, 0) }, -1, 'X must be at least 0'],
    ['number', { schema: (path) => signals.max(path, 2) }, 3, 'X must be at most 2'],
    ['datepicker', { schema: (path) => signals.minDate(path, day) }, new Date(2026, 0), 'X must be on or after Mar 9, 2026'],
    ['datepicker', { schema: (path) => signals.maxDate(path, day) }, new Date(2027, 0), 'X must be on or before Mar 9, 2026'],
    ['input', { validators: [() => signals.minLengthError(3)] }, 'a', 'X must have at least 3 characters'],
    ['input', { validators: [() => signals.maxDateError(day)] }, 'a', 'X must be on or before Mar 9, 2026'],
  ];

  /** The field's messages, in English and then in each other language. */
  async function messagesOf(field: object, options = {}): Promise<string[][]> {
    TestBed.configureTestingModule({ providers: [provideSignalForms(withMessages(...allLocales))] });
    const locale = signal('en');
    const config: FormConfig = { fields: [textField('x', { label: 'X', ...field })], options: { dateValues: 'date' } };
    const form = createForm(config, { injector: TestBed.inject(Injector), locale, ...options });
    await form.settled();
    return allLocales.map((each) => (locale.set(each.locale), form.errors().map(({ message }) => message)));
  }

  it.each(CASES)('has no hole in any language: %s %#', async (type, rule, value, english) => {
    const messages = await messagesOf({ type, value, ...rule });
    expect(messages[0]).toEqual([english]);
    expect(new Set(messages.flat()).size).toBe(allLocales.length);
    expect(messages.join()).not.toContain('{{');
  });

  it('takes a catalogue that is keyed by Angular’s kind', async () => {
    const messages = [{ minlength: 'Use {{requiredLength}}' }];
    expect((await messagesOf({ value: 'a', validators: [Validators.minLength(4)] }, { messages }))[0]).toEqual([
      'Use 4',
    ]);
  });

  it('has no hole for an error of a built-in kind that lacks the params', async () => {
    const errors = Object.keys(allLocales[0].messages).map((key) => ({
      kind: key.split('.')[0],
      part: key.split('.')[1],
    }));
    const messages = await messagesOf({ validators: [() => errors] });
    expect(messages[0]).toContain('X is not valid');
    expect(messages.flat().filter((message) => !message || message.includes('{{'))).toEqual([]);
  });
});
