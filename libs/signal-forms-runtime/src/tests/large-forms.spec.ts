import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SfForm, type FieldConfig, type FormConfig } from 'signal-forms-runtime';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { refreshed } from './native-kit';
import { draw, open, show, textField, textFields } from './page';

function start(fields: FieldConfig[]) {
  const config = { fields };
  const page = open(SfForm, {}, { config: () => config });
  page.fixture.detectChanges();
  return page;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('a large form', () => {
  it('refreshes only the components that show a change, among 5,000 fields', { timeout: 240_000 }, async () => {
    const fields = textFields(4998, { required: true, minLength: 2 });
    fields.splice(
      3000,
      0,
      textField('echo', { derivation: "f2500 + '!'" }),
      textField('extra', { hidden: "f2500 !== 'show'" }),
    );
    @Component({
      imports: [SfForm],
      template: '<sf-form [config]="config()" />',
      changeDetection: ChangeDetectionStrategy.OnPush,
    })
    class Host {
      private readonly fixed: FormConfig = { fields };
      config(): FormConfig {
        refreshed.push('the host');
        return this.fixed;
      }
    }
    const page = await show(Host);
    expect(page.all('input')).toHaveLength(4999);
    const refreshesOf = async (path: string, text: string) => {
      refreshed.length = 0;
      await page.type(path, text);
      return [...new Set(refreshed)].sort();
    };
    expect(await refreshesOf('f4000', 'abc')).toEqual(['f4000']);
    expect(await refreshesOf('f2500', 'abc')).toEqual(['echo', 'f2500']);
    expect(await refreshesOf('f2500', 'show')).toEqual(['echo', 'extra', 'f2500']);
    expect(await refreshesOf('f1', 'abc')).toEqual(['f1']);
  });

  it('draws the first screen at once, and the rest in order before it is stable', async () => {
    const fields = textFields(400);
    const page = start(fields);
    expect(page.paths()).toEqual(fields.slice(0, 24).map(({ key }) => key));
    await page.fixture.whenStable();
    expect(page.paths()).toEqual(fields.map(({ key }) => key));
    expect(page.control('f0').closest('.sf-distant')).toBeNull();
    expect(page.control('f399').closest('.sf-distant')).not.toBeNull();
  });

  it('draws an ordinary form whole at once', () => {
    expect(start(textFields(64)).paths()).toHaveLength(64);
  });

  it('runs the rules of the fields behind the first screen later, and then shows the state of the whole', async () => {
    const rule = vi.fn(() => ({ wrong: true }));
    const page = start([...textFields(400), textField('last', { validators: [rule] })]);
    expect(rule).not.toHaveBeenCalled();
    await page.fixture.whenStable();
    expect([rule.mock.calls.length, page.element.classList.contains('sf-invalid')]).toEqual([1, true]);
  });

  it('slices the fields of a new config too', async () => {
    const page = await draw(textFields(300));
    page.config.set({ fields: textFields(300).map((field) => ({ ...field, key: `new-${field.key}` })) });
    TestBed.tick();
    expect(page.paths()[0]).toBe('new-f0');
    expect(page.paths().length).toBeLessThan(100);
    await page.settled();
    expect(page.paths()).toHaveLength(300);
  });

  it('slices across groups too', async () => {
    const groups = Array.from({ length: 20 }, (_, n): FieldConfig => ({
      key: `g${n}`,
      type: 'group',
      fields: textFields(20),
    }));
    const page = start(groups);
    const counts = new Set<number>();
    const observer = new MutationObserver(() => counts.add(page.paths().length));
    observer.observe(page.element, { childList: true, subtree: true });
    await page.fixture.whenStable();
    observer.disconnect();
    const steps = [...counts].map((count, index, all) => count - (all[index - 1] ?? 0));
    expect([page.paths().length, Math.max(...steps) <= 80]).toEqual([400, true]);
  });

  it('breaks into blocks only where a line of the grid ends', async () => {
    const page = await draw([
      textField('lone', { col: 4 }),
      ...textFields(100, { col: 8 }).map((field, n) => ({ ...field, col: n % 2 ? 4 : 8 })),
    ]);
    const firsts = page.all('sf-block > :first-child input').map((input) => Number(input.dataset['path']?.slice(1)));
    expect(firsts.length).toBeGreaterThan(2);
    expect(firsts.every((n) => n % 2 === 1)).toBe(true);
  });

  it('is whole for printing', () => {
    const page = start(textFields(400));
    window.dispatchEvent(new Event('beforeprint'));
    expect(page.paths()).toHaveLength(400);
  });

  it('focuses a field that is not drawn yet, without waiting for those before it', () => {
    const page = start(textFields(1000));
    page.form.field('f990').focus();
    TestBed.tick();
    expect(page.focused).toBe('f990');
    expect(page.paths().length).toBeLessThan(200);
  });
});

it('leaves no listener or timer behind, even when destroyed half drawn', async () => {
  await show(SfForm, {}, { config: () => ({ fields: [] }) });
  vi.useFakeTimers();
  const added = vi.spyOn(EventTarget.prototype, 'addEventListener');
  const removed = vi.spyOn(EventTarget.prototype, 'removeEventListener');
  const onWindow = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')];
  const config = { fields: textFields(200, { on: { dblclick: () => undefined }, updateOn: { debounceMs: 60_000 } }) };
  for (let round = 0; round < 12; round++) {
    const fixture = TestBed.createComponent(SfForm);
    fixture.componentRef.setInput('config', config);
    fixture.detectChanges();
    fixture.componentInstance.form().field('f1').edit('x');
    fixture.componentInstance.form().field('f199').focus();
    fixture.detectChanges();
    fixture.destroy();
    // Angular's own scheduler has a timer for the next frame.
    await vi.advanceTimersByTimeAsync(20);
    expect(vi.getTimerCount()).toBe(0);
  }
  expect(added.mock.calls.length).toBeGreaterThan(1000);
  expect(removed.mock.calls.length).toBe(added.mock.calls.length);
  expect(onWindow.map(({ mock }) => mock.calls.filter(([type]) => type === 'beforeprint').length)).toEqual([12, 12]);
});
