import { signal } from '@angular/core';
import { DatepickerHarness, InputHarness, TextareaHarness, TimeHarness } from 'signal-forms-material/testing';
import { describe, expect, it, vi } from 'vitest';
import { draw } from './draw';

function type(box: HTMLInputElement, text: string, caret = text.length, init: InputEventInit = {}): void {
  box.focus();
  box.value = text;
  box.setSelectionRange(caret, caret);
  box.dispatchEvent(new InputEvent('input', { bubbles: true, ...init }));
}

describe('input', () => {
  it('keeps all of its text selected when a new derived value arrives', async () => {
    const { element, form, stable } = await draw([
      { key: 'net', type: 'number', label: 'Net', value: 1 },
      { key: 'gross', type: 'number', label: 'Gross', derivation: 'net * 2' },
    ]);
    const box = element.querySelectorAll('input')[1];
    box.focus();
    box.select();
    form.field('net').edit(100);
    await stable();
    expect([box.value, box.selectionStart, box.selectionEnd]).toEqual(['200', 0, 3]);
  });

  it('shows its hint, then its error once it is left, tied to the control', async () => {
    const { find, element, form } = await draw([
      { key: 'name', type: 'input', label: 'Name', required: true, props: { hint: 'As in your passport' } },
    ]);
    const name = await find(InputHarness, 'Name');
    const box = element.querySelector('input')!;
    const description = () => document.getElementById(box.getAttribute('aria-describedby')!)?.textContent?.trim();
    expect([await name.getHint(), description()]).toEqual(['As in your passport', 'As in your passport']);

    await name.focus();
    await name.blur();
    expect(await name.getErrors()).toEqual(['Name is required']);
    expect([description(), box.getAttribute('aria-invalid')]).toEqual(['Name is required', 'true']);

    await name.setText('Ann');
    expect([await name.getErrors(), box.getAttribute('aria-invalid')]).toEqual([[], 'false']);
    expect(form.value()).toEqual({ name: 'Ann' });
  });

  it('marks a warning with more than colour, and stays valid', async () => {
    const validators = [{ type: 'max', value: 20, severity: 'warning', message: 'Unusually high' }] as const;
    const { find, element } = await draw([{ key: 'rate', type: 'number', label: 'Rate', validators }]);
    const rate = await find(InputHarness);
    await rate.setText('30');
    await rate.blur();
    expect([await rate.getWarnings(), await rate.getErrors()]).toEqual([['Unusually high'], []]);
    expect(element.querySelector('.sfm-warning [role=img]')?.getAttribute('aria-label')).toBe('Warning');
    expect(element.querySelector('input')?.getAttribute('aria-invalid')).toBe('false');
  });

  it('goes by its key when it has no label, and ignores props that make no sense', async () => {
    const { find } = await draw([{ key: 'code', type: 'input', props: { type: 'radio', appearance: 'legacy' } }]);
    expect(await (await find(InputHarness, 'code')).getType()).toBe('text');
  });

  it('takes no edit from text that is being composed', async () => {
    const { form, element, stable } = await draw([{ key: 'name', type: 'input' }]);
    const box = element.querySelector('input')!;
    type(box, 'にほ', 2, { isComposing: true });
    await stable();
    expect([form.value(), form.dirty(), box.value]).toEqual([{ name: '' }, false, 'にほ']);
    box.value = '日本';
    box.dispatchEvent(new CompositionEvent('compositionend'));
    expect(form.value()).toEqual({ name: '日本' });
  });

  it.each([
    ['code.toUpperCase()', 'ABxCD', 3, 'ABXCD', 3],
    ["code.replace(/\\D/g, '')", '12x34', 3, '1234', 2],
    ['code.slice(0, 4)', '1x234', 2, '1x23', 2],
    ["code.replace(/ /g, '').replace(/(..)(?=.)/g, '$1 ')", '12x 34', 3, '12 x3 4', 4],
  ])('keeps the caret under the formatter %s', async (derivation, typed, caret, shown, expected) => {
    const { element, stable } = await draw([{ key: 'code', type: 'input', value: '1234', derivation }]);
    const box = element.querySelector('input')!;
    type(box, typed, caret);
    await stable();
    expect([box.value, box.selectionStart]).toEqual([shown, expected]);
  });

  it('reveals a password, and hides it again', async () => {
    const { find } = await draw([{ key: 'secret', type: 'input', props: { type: 'password' } }]);
    const secret = await find(InputHarness);
    await secret.pressButton('Show password');
    expect(await secret.getType()).toBe('text');
    await secret.pressButton('Hide password');
    expect(await secret.getType()).toBe('password');
  });

  it('runs the presets and actions of its addons', async () => {
    const send = vi.fn();
    const hidden = signal(true);
    const addons = [
      { slot: 'suffix', type: 'mat-button', preset: 'reset' },
      { slot: 'suffix', type: 'mat-button', icon: 'send', ariaLabel: 'Send', actionRef: 'send', hidden },
    ] as const;
    const { find } = await draw([{ key: 'note', type: 'input', value: 'Hi', addons, props: { clearable: true } }], {
      customFnConfig: { actions: { send } },
    });
    const note = await find(InputHarness);
    await note.pressButton('Clear');
    expect(await note.getText()).toBe('');
    await note.pressButton('Reset');
    expect(await note.getText()).toBe('Hi');
    await expect(note.pressButton('Send')).rejects.toThrow('It has: "Clear", "Reset"');
    hidden.set(false);
    await note.pressButton('Send');
    expect(send).toHaveBeenCalledWith(expect.objectContaining({ value: 'Hi' }));
  });

  it("keeps a busy addon's label and class, and takes no press until it is done", async () => {
    const [action, loading] = [vi.fn(), signal(true)];
    const addon = { slot: 'suffix', type: 'mat-button', label: 'Apply', className: 'wide', action, loading } as const;
    const { find, element } = await draw([{ key: 'coupon', type: 'input', addons: [addon] }]);
    const coupon = await find(InputHarness);
    const button = element.querySelector('.sfm-addon.wide button')!;
    await coupon.pressButton('Apply');
    expect([button.getAttribute('aria-busy'), action.mock.calls.length]).toEqual(['true', 0]);
    loading.set(false);
    await coupon.pressButton('Apply');
    expect([button.getAttribute('aria-busy'), action.mock.calls.length]).toEqual([null, 1]);
  });

  it('lays text into its mask', async () => {
    const { find } = await draw([{ key: 'plate', type: 'input', mask: '000-AAA' }]);
    const plate = await find(InputHarness);
    await plate.setText('123abc');
    expect(await plate.getText()).toBe('123-abc');
  });

  it('offers to try a failed check again', async () => {
    const free = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(null);
    const { find, form } = await draw(
      [{ key: 'user', type: 'input', validators: [{ type: 'async', functionName: 'free', debounceMs: 0 }] }],
      { customFnConfig: { asyncValidators: { free } } },
    );
    const user = await find(InputHarness);
    await user.setText('ann');
    await user.blur();
    await form.settled();
    expect(await user.getErrors()).toHaveLength(1);
    await user.retry();
    await form.settled();
    expect([await user.getErrors(), form.valid()]).toEqual([[], true]);
  });

  it('sets the attributes that autofill and phones go by, unless meta does', async () => {
    const { element } = await draw([
      { key: 'a', type: 'input', props: { type: 'email' } },
      { key: 'b', type: 'input', props: { type: 'email' }, meta: { autocomplete: 'off' } },
      { key: 'c', type: 'number', props: { decimals: 0 } },
    ]);
    const attributes = Array.from(element.querySelectorAll('input'), (box) =>
      ['inputmode', 'autocomplete'].map((name) => box.getAttribute(name)),
    );
    expect(attributes).toEqual([
      ['email', 'email'],
      ['email', 'off'],
      ['numeric', null],
    ]);
  });
});

describe('number', () => {
  it('reads and writes in the locale, and keeps text that is no number', async () => {
    const { find, form } = await draw([{ key: 'net', type: 'number' }], { locale: 'de' });
    const net = await find(InputHarness);
    await net.setText('1.234,5');
    expect(form.value()).toEqual({ net: 1234.5 });
    await net.setText('12x');
    await net.blur();
    expect([await net.getText(), form.value()]).toEqual(['12x', { net: null }]);
    expect(await net.getErrors()).toHaveLength(1);
  });

  it('steps with the arrow keys, exactly and within its limits', async () => {
    const { element, form } = await draw([
      { key: 'dose', type: 'number', value: 0.2, max: 0.35, props: { step: 0.1 } },
    ]);
    const up = () => element.querySelector('input')!.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
    up();
    expect(form.value()).toEqual({ dose: 0.3 });
    up();
    expect(form.value()).toEqual({ dose: 0.35 });
  });
});

it('counts an emoji in a textarea as one character', async () => {
  const { find } = await draw([
    { key: 'bio', type: 'textarea', label: 'Bio', maxLength: 20, props: { counter: true } },
  ]);
  const bio = await find(TextareaHarness, 'Bio');
  await bio.setText('Hi 👨‍👩‍👧');
  expect(await bio.getCounter()).toBe('4 / 20');
});

describe('dates and times', () => {
  it('picks a day, within a limit that follows another field', async () => {
    const { find, form } = await draw([
      { key: 'from', type: 'datepicker', label: 'From' },
      {
        key: 'to',
        type: 'datepicker',
        label: 'To',
        value: '2027-03-20',
        validators: [{ type: 'minDate', expression: 'from' }],
      },
    ]);
    await (await find(DatepickerHarness, 'From')).setText('2027-03-09');
    const to = await find(DatepickerHarness, 'To');
    expect((await to.getDays())[0]).toBe('9');
    await to.pick('12');
    expect(form.value()).toEqual({ from: '2027-03-09', to: '2027-03-12' });
  });

  it('picks a range in the language of the form, and starts over at an earlier day', async () => {
    const { find, form } = await draw([{ key: 'stay', type: 'daterange', startAt: '2027-03-01' }], { locale: 'de' });
    const stay = await find(DatepickerHarness);
    expect(await stay.getMonth()).toBe('MÄRZ 2027');
    for (const day of ['20', '10', '14']) await stay.pick(day);
    expect(form.value()).toEqual({ stay: { start: '2027-03-10', end: '2027-03-14' } });
    expect(await stay.getText()).toBe('10.03.2027 – 14.03.2027');
  });

  it('lists times, and takes one that is not listed', async () => {
    const { find, form } = await draw([{ key: 'at', type: 'time', props: { from: '09:00', to: '10:00' } }], {
      locale: 'de',
    });
    const at = await find(TimeHarness);
    expect(await at.getOptions()).toEqual(['9:00', '9:30', '10:00']);
    await at.choose('9:30');
    expect(form.value()).toEqual({ at: '09:30' });
    await at.setText('9:41');
    expect(form.value()).toEqual({ at: '09:41' });
  });
});

describe('the calendar', () => {
  it('takes the focus round to its other end when Tab leaves it', async () => {
    const { find } = await draw([{ key: 'day', type: 'datepicker', label: 'Day', value: '2027-07-14' }]);
    await (await find(DatepickerHarness)).getMonth();
    const calendar = document.querySelector('sfm-calendar')!;
    const [before, after] = [calendar.previousElementSibling, calendar.nextElementSibling] as HTMLElement[];
    expect([before.tabIndex, after.tabIndex]).toEqual([0, 0]);
    after.focus();
    expect(document.activeElement).toBe(calendar.querySelector('.mat-calendar-period-button'));
    before.focus();
    expect(document.activeElement!.textContent!.trim()).toBe('14');
  });
});
