import {
  ButtonHarness,
  FileHarness,
  HtmlHarness,
  InputHarness,
  SpacerHarness,
  TextHarness,
} from 'signal-forms-material/testing';
import { describe, expect, it, vi } from 'vitest';
import { draw } from './draw';

const file = (name: string, content = 'text') => new File([content], name, { type: 'text/plain' });

describe('file', () => {
  it('says at once that a file is too large, and keeps the others when that one is removed', async () => {
    const { find, form } = await draw([
      { key: 'notes', type: 'file', label: 'Notes', multiple: true, validators: [['maxFileSize', 10]] },
    ]);
    const notes = await find(FileHarness, 'Notes');
    await notes.drop(file('short.txt'), file('long.txt', 'far too much text'));
    await form.settled();
    expect(await notes.getFiles()).toEqual(['short.txt', 'long.txt']);
    expect(await notes.getErrors()).toHaveLength(1);
    await notes.remove('long.txt');
    expect([await notes.getFiles(), await notes.getErrors()]).toEqual([['short.txt'], []]);
    await notes.remove('short.txt');
    expect(form.value()).toEqual({ notes: [] });
  });

  it('counts a megabyte alike in the list and in the message', async () => {
    const { find, form, element } = await draw([{ key: 'a', type: 'file', validators: [['maxFileSize', 5_000_000]] }]);
    const files = await find(FileHarness);
    await files.drop(file('big.txt', 'x'.repeat(5_100_000)));
    await form.settled();
    expect(await files.getErrors()).toEqual([expect.stringContaining('larger than 4.77 MB')]);
    expect(element.textContent).toContain('4.86 MB');
  });

  it('sends a file again after a failure', async () => {
    const store = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('r1');
    const { find, form } = await draw([{ key: 'notes', type: 'file', upload: { name: 'store' } }], {
      customFnConfig: { uploaders: { store } },
    });
    const notes = await find(FileHarness);
    await notes.drop(file('a.txt'));
    await form.settled();
    expect(await notes.getErrors()).not.toEqual([]);
    await notes.retry();
    await form.settled();
    expect(await notes.getErrors()).toEqual([]);
    expect(form.value()).toMatchObject({ notes: [{ name: 'a.txt', ref: 'r1' }] });
  });
});

describe('html', () => {
  it('drops scripts, handlers and images of other origins', async () => {
    const labelHtml =
      '<b onclick="x()">Hi</b><script>x()</script><img src="//elsewhere.example/a.png"><img src="/b.png">';
    vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    const html = await (await draw([{ type: 'html', labelHtml }])).find(HtmlHarness);
    expect(await html.getHtml()).toBe('<b>Hi</b><img><img src="/b.png">');
  });

  it('keeps what a user typed as text', async () => {
    const { find } = await draw([
      { key: 'name', type: 'input' },
      { type: 'html', label: { en: '<b>Dear {{ name }}</b>' } },
    ]);
    await (await find(InputHarness)).setText('<a href="/x">Ann</a>');
    expect(await (await find(HtmlHarness)).getHtml()).toBe('<b>Dear &lt;a href="/x"&gt;Ann&lt;/a&gt;</b>');
  });

  it('runs the action that a link names', async () => {
    const help = vi.fn();
    const { find } = await draw([{ type: 'html', props: { html: '<a href="action:help">Help</a>' } }], {
      customFnConfig: { actions: { help } },
    });
    await (await find(HtmlHarness)).followLink('Help');
    expect(help).toHaveBeenCalledOnce();
  });
});

it('draws a heading and a divider', async () => {
  const { find } = await draw([
    { type: 'text', label: '<Hello>', props: { elementType: 'h3' } },
    { type: 'spacer', props: { divider: true } },
  ]);
  expect(await (await find(TextHarness, '<Hello>')).getElementType()).toBe('h3');
  expect(await (await find(SpacerHarness)).hasDivider()).toBe(true);
});

it('shows that a button is at work, and takes no second press meanwhile', async () => {
  let finish = () => undefined as void;
  const action = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)));
  const button = await (await draw([{ type: 'button', label: 'Check', action }])).find(ButtonHarness, 'Check');
  await button.press();
  await button.press();
  expect([await button.isBusy(), action.mock.calls.length]).toEqual([true, 1]);
  finish();
  await vi.waitFor(async () => expect(await button.isBusy()).toBe(false));
});
