import { Component, inject } from '@angular/core';
import {
  AppendArrayItemEvent,
  EventDispatcher,
  FormClearEvent,
  FormResetEvent,
  FormSubmitEvent,
  GoToPageEvent,
  InsertArrayItemEvent,
  MoveArrayItemEvent,
  NextPageEvent,
  PopArrayItemEvent,
  PrependArrayItemEvent,
  PreviousPageEvent,
  provideDynamicForm,
  RemoveAtIndexEvent,
  SfForm,
  ShiftArrayItemEvent,
  withValueExclusionDefaults,
  type FormConfig,
  type FormEvent,
} from 'signal-forms-runtime';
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
