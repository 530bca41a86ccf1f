import { Component, signal } from '@angular/core';
import { ConfigError, createForm, SfForm, type FieldError, type FormConfig, type Values } from 'signal-forms-runtime';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { draw, open, show, textField } from './page';

const person: FormConfig = {
  fields: [textField('name', { required: true }), textField('city'), { key: 'go', type: 'submit', label: 'Go' }],
};

@Component({
  imports: [SfForm],
  template: `
    <sf-form
      [config]="config()"
      [action]="action"
      [(value)]="value"
      [locale]="locale()"
      [externalData]="data()"
      (submitted)="submitted.push($event)"
      (refused)="refused.push($event)"
      (validityChange)="valid = $event"
    />
    <output>{{ valid }}</output>
  `,
})
class Editor {
  readonly config = signal(person);
  readonly value = signal<Values>({ city: 'Oslo' });
  readonly locale = signal('en');
  readonly data = signal({ admin: false });
  readonly action = vi.fn();
  readonly submitted: unknown[] = [];
  readonly refused: (readonly FieldError[])[] = [];
  valid?: boolean;
}

describe('<sf-form>', () => {
  it('draws the fields in a real form that leaves validation to the config', async () => {
    const page = await draw(person);
    expect(page.one<HTMLFormElement>('form').noValidate).toBe(true);
    expect(page.all('form > div > sf-fields > kit-input')).toHaveLength(2);
    expect(page.one<HTMLLabelElement>('label').control).toBe(page.control('name'));
  });

  it('throws on a bad first config, and draws no field', () => {
    const page = open(SfForm, {}, { config: () => ({ fields: [textField('a'), { key: 'b', type: 'inpt' }] }) });
    expect(() => page.fixture.detectChanges()).toThrow(ConfigError);
    expect(page.paths()).toEqual([]);
  });

  it('says what to register when nothing draws a type, and draws the rest', async () => {
    const page = await draw([{ key: 'when', type: 'datepicker' }, textField('name')]);
    await page.type('name', 'A');
    expect(page.reported.map(String)).toEqual([expect.stringMatching(/when: no component draws .*"datepicker"/)]);
  });

  it('keeps values, and the focus, through a change of config', async () => {
    const page = await draw(person);
    await page.type('name', 'Ann');
    page.control('name').focus();
    page.config.set({ fields: [textField('title'), textField('name', { label: 'Full name' })] });
    await page.settled();
    expect(page.paths()).toEqual(['title', 'name']);
    expect(page.control('name').value).toBe('Ann');
    expect(page.all('label')[1].textContent).toBe('Full name');
    expect(page.focused).toBe('name');
  });

  it('keeps running when a new config is bad', async () => {
    const page = await draw(person);
    page.config.set({ fields: [{ key: 'b', type: 'inpt' }] });
    await page.settled();
    expect(page.paths()).toEqual(['name', 'city']);
    expect(page.reported).toEqual([expect.any(ConfigError)]);
  });

  it('binds the value both ways, and does not load its own echo or a copy of it', async () => {
    const page = await show(Editor);
    expect(page.host.value()).toEqual({ name: '', city: 'Oslo' });
    await page.type('name', 'Ann');
    expect(page.host.value()).toEqual({ name: 'Ann', city: 'Oslo' });
    page.host.value.update((value) => ({ ...value }));
    await page.settled();
    expect(page.form.dirty()).toBe(true);

    page.host.value.set({ name: 'Bo' });
    await page.settled();
    expect([page.control('name').value, page.control('city').value, page.form.dirty()]).toEqual(['Bo', '', false]);
    expect([page.one('output').textContent, page.reported]).toEqual(['true', []]);
  });

  it('loads a value into the config that comes with it', async () => {
    const page = await show(Editor);
    page.host.config.set({ fields: [{ key: 'age', type: 'number' }] });
    page.host.value.set({ age: 7 });
    await page.settled();
    expect([page.control('age').value, page.host.value()]).toEqual(['7', { age: 7 }]);
  });

  it('never builds the whole value while nothing is bound to it', async () => {
    const form = createForm(person);
    const value = vi.fn(form.value);
    const page = await show(SfForm, {}, { form: () => Object.create(form, { value: { value } }) });
    await page.type('name', 'Ann');
    expect(value).not.toHaveBeenCalled();
  });

  it('keeps a focused error in view only until the person goes on', async () => {
    const page = await draw(person);
    const scrolled = (Element.prototype.scrollIntoView = vi.fn());
    vi.useFakeTimers({ toFake: ['requestAnimationFrame', 'cancelAnimationFrame'] });
    onTestFinished(() => (vi.useRealTimers(), void Reflect.deleteProperty(Element.prototype, 'scrollIntoView')));
    await page.click('go');
    vi.advanceTimersToNextFrame();
    expect([page.focused, scrolled.mock.contexts.at(-1)]).toEqual(['name', page.control('name')]);
    scrolled.mockClear();
    page.control('city').focus();
    vi.advanceTimersToNextFrame();
    expect(scrolled).not.toHaveBeenCalled();
  });

  it('refuses an invalid submit, shows and focuses the error, and announces it', async () => {
    const page = await show(Editor);
    await page.click('go');
    expect(page.host.refused).toMatchObject([[{ path: 'name', kind: 'required' }]]);
    expect(page.messages()).toEqual(['name is required']);
    expect(page.focused).toBe('name');
    const first = page.one('.sf-live').textContent;
    expect(first).toMatch(/1/);
    await page.click('go');
    expect(page.one('.sf-live').textContent).not.toBe(first);
    expect(page.host.action).not.toHaveBeenCalled();
  });

  it('submits on Enter', async () => {
    const page = await show(Editor);
    await page.type('name', 'Ann');
    await page.enter('name');
    expect(page.host.action).toHaveBeenCalledTimes(1);
    expect(page.host.submitted).toEqual([{ name: 'Ann', city: 'Oslo' }]);
  });

  it('leaves an Enter to the control that uses it, and to an input method', async () => {
    const page = await show(Editor);
    page
      .control('name')
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, isComposing: true }));
    page.control('name').addEventListener('keydown', (event) => event.preventDefault());
    await page.enter('name');
    expect(page.host.refused).toEqual([]);
  });

  it('shows the error of a failed action', async () => {
    const page = await show(Editor);
    page.host.action.mockReturnValue([{ kind: 'closed', message: 'The shop is closed' }]);
    await page.type('name', 'Ann');
    await page.click('go');
    expect(page.messages()).toEqual(['The shop is closed']);
    expect(page.host.submitted).toEqual([]);
  });

  it('gives its action to a form made elsewhere, and leaves that form alive', async () => {
    const form = createForm(person, { value: { name: 'Ann' } });
    const action = vi.fn();
    const page = await show(SfForm, {}, { form: () => form, action: () => action });
    await page.click('go');
    page.fixture.destroy();
    form.field('name').edit('Bo');
    expect(await form.submit()).toMatchObject({ ok: true, value: { name: 'Bo' } });
    expect(action).toHaveBeenCalledTimes(1);
  });

  it('follows the locale and external data', async () => {
    const page = await show(Editor);
    page.host.config.set({ fields: [textField('secret', { hidden: '!externalData.admin' })] });
    await page.settled();
    expect(page.paths()).toEqual([]);
    page.host.data.set({ admin: true });
    page.host.locale.set('ar');
    await page.settled();
    expect(page.paths()).toEqual(['secret']);
    expect([page.one('sf-form').dir, page.one('sf-form').lang]).toEqual(['rtl', 'ar']);
  });

  it('reports a field’s focus once', async () => {
    const page = await draw(person);
    const focus = vi.fn();
    page.form.on('focus', focus);
    page.control('city').focus();
    expect(focus.mock.calls).toMatchObject([[{ path: 'city' }]]);
  });

  it('gives two forms of one config their own ids and values', async () => {
    @Component({ imports: [SfForm], template: '<sf-form [config]="config" /><sf-form [config]="config" />' })
    class Twice {
      readonly config: FormConfig = {
        fields: [textField('a'), { key: 'rows', type: 'array', template: [textField('a')], value: [{}, {}] }],
      };
    }
    const page = await show(Twice);
    const ids = page.all('[id]').map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    await page.type('a', 'one');
    expect(page.all('[data-path="a"]').map(({ value }) => value)).toEqual(['one', '']);
  });
});

describe('a wizard', () => {
  const wizard: FormConfig = {
    fields: [
      textField('top'),
      { type: 'page', key: 'one', fields: [textField('a', { required: true })] },
      { type: 'page', key: 'two', fields: [textField('b')] },
      { type: 'page', key: 'never', hidden: true, fields: [textField('c')] },
      textField('bottom'),
    ],
  };

  it('draws the current page between the fields beside the pages, and Enter goes on before it submits', async () => {
    const action = vi.fn();
    const page = await show(SfForm, {}, { config: () => wizard, action: () => action });
    expect(page.paths()).toEqual(['top', 'a', 'bottom']);
    await page.type('a', 'x');
    await page.enter('a');
    expect([page.paths(), page.focused]).toEqual([['top', 'b', 'bottom'], 'b']);
    expect(action).not.toHaveBeenCalled();
    await page.enter('b');
    expect(action).toHaveBeenCalledTimes(1);
  });

  it('goes back to the page of the first error and focuses it', async () => {
    const page = await draw(wizard);
    await page.form.wizard.goTo(1, { validate: false });
    await page.settled();
    await page.enter('b');
    expect([page.paths(), page.focused]).toEqual([['top', 'a', 'bottom'], 'a']);
  });
});
