import { Component, signal } from '@angular/core';
import { createForm, SfControl, SfErrors, SfField, SfForm, SfRest, type FormConfig } from 'signal-forms-runtime';
import { describe, expect, it } from 'vitest';
import { open, show, textField } from './page';

const config: FormConfig = {
  fields: [
    textField('a'),
    textField('b'),
    { key: 'g', type: 'group', fields: [textField('x'), textField('y')] },
    { key: 'own', type: 'number', label: 'Own', required: true, hidden: "a === 'hide'" },
  ],
};

@Component({
  imports: [SfForm, SfField, SfErrors, SfRest, SfControl],
  template: `
    <sf-form [config]="config()">
      <header>
        <sf-field path="g.y" />
        @if (placeB()) {
          <sf-field path="b" />
        }
        @if (config().fields.length > 4) {
          <sf-field path="late" />
        }
      </header>
      <sf-field path="own"><input sfControl data-path="own" /></sf-field>
      <sf-errors path="own" />
      <sf-rest />
      <button type="submit">Save</button>
    </sf-form>
  `,
})
class Layout {
  readonly config = signal(config);
  readonly placeB = signal(true);
}

describe('an own layout', () => {
  it('draws each field once: where it is placed, or else with the rest', async () => {
    const page = await show(Layout);
    expect(page.paths()).toEqual(['g.y', 'b', 'own', 'a', 'g.x']);
    page.host.placeB.set(false);
    await page.settled();
    expect(page.paths()).toEqual(['g.y', 'own', 'a', 'b', 'g.x']);
  });

  it('submits by an own button, and shows and focuses the error of an own control', async () => {
    const page = await show(Layout);
    page.one('button').click();
    await page.settled();
    expect([page.messages(), page.focused]).toEqual([['Own is required'], 'own']);
    expect(page.control('own').getAttribute('aria-describedby')).toBe(page.one('sf-errors[path]').id);
    expect(page.control('own').getAttribute('aria-invalid')).toBe('true');
    await page.type('own', '1,500');
    expect([page.form.field('own').value(), page.messages()]).toEqual([1500, []]);
  });

  it('hides an own control with its field', async () => {
    const page = await show(Layout);
    await page.type('a', 'hide');
    expect(page.paths()).not.toContain('own');
  });

  it('survives a config that drops a placed field', async () => {
    const page = await show(Layout);
    page.host.config.set({ fields: [textField('a')] });
    await page.settled();
    expect([page.paths(), page.reported]).toEqual([['a'], []]);
    page.host.config.set(config);
    await page.settled();
    expect(page.paths()).toEqual(['g.y', 'b', 'own', 'a', 'g.x']);
  });

  it('places a field in the same pass in which a new config brings it', async () => {
    const page = await show(Layout);
    page.host.config.set({ fields: [...config.fields, textField('late')] });
    await page.settled();
    expect([page.paths(), page.form.dirty(), page.reported]).toEqual([
      ['g.y', 'b', 'late', 'own', 'a', 'g.x'],
      false,
      [],
    ]);
  });

  it('names a path that is wrong', () => {
    @Component({ imports: [SfForm, SfField], template: '<sf-form [form]="form"><sf-field path="onw" /></sf-form>' })
    class Typo {
      readonly form = createForm(config);
    }
    expect(() => open(Typo).fixture.detectChanges()).toThrow(/onw/);
  });
});

it('keeps the caret of a native box under sfControl when a formatter changes the text', async () => {
  @Component({
    imports: [SfControl, SfForm],
    template: `<sf-form [form]="form"><input [sfControl]="form.field('code')" /></sf-form>`,
  })
  class Page {
    readonly form = createForm({ fields: [textField('code', { derivation: 'code.toUpperCase()' })] });
  }
  const page = await show(Page);
  const box = page.one('input') as HTMLInputElement;
  box.focus();
  box.value = 'AbD';
  box.setSelectionRange(2, 2);
  box.dispatchEvent(new Event('input', { bubbles: true }));
  await page.settled();
  expect([box.value, box.selectionStart]).toEqual(['ABD', 2]);
});

it('gives and shows the null option of a native select', async () => {
  @Component({
    imports: [SfForm, SfControl],
    template: `
      <sf-form #ref="sfForm" [config]="config">
        <select [sfControl]="ref.form().field('owner')">
          <option value="1">Team A</option>
          <option [value]="null">Nobody</option>
        </select>
      </sf-form>
    `,
  })
  class Host {
    config = { fields: [{ key: 'owner', type: 'select', options: [1, { value: null, label: 'Nobody' }], value: 1 }] };
  }
  const page = await show(Host);
  await page.type(page.one('select'), 'null');
  expect([page.form.value(), page.one('select').value]).toEqual([{ owner: null }, 'null']);
});
