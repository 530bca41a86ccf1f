import { Component, input, signal } from '@angular/core';
import { withHtml } from 'signal-forms-html';
import { onFocusInside } from 'signal-forms-runtime/kit';
import { SfOutlet, withAllFeatures, withFieldTypes, type Field } from 'signal-forms-runtime/lean';
import { describe, expect, it } from 'vitest';
import { draw } from './draw';

/** Draws one of its fields at a time. */
@Component({
  selector: 'app-carousel',
  imports: [SfOutlet],
  template: '<ng-container [sfOutlet]="shown() ?? field().children()[0]" />',
})
class Carousel {
  readonly field = input.required<Field>();
  readonly shown = signal<Field | undefined>(undefined);

  constructor() {
    onFocusInside(this.field, (child) => this.shown.set(child));
  }
}

@Component({ selector: 'app-editor', template: '<output>{{ field().value() }}</output>' })
class Editor {
  readonly field = input.required<Field>();
}

@Component({ selector: 'app-swatch', template: '<mark>{{ field().value() }}</mark>' })
class Swatch {
  readonly field = input.required<Field>();
}

const withOwn = (...types) => [withAllFeatures(), withHtml(), withFieldTypes(...types)];
const box = (key, more = {}) => ({ key, type: 'input', label: key, ...more });

describe("a container of one's own", () => {
  it.each([
    ['container', { a: '', b: 'x' }],
    ['group', { c: { a: '', b: 'x' } }],
  ])('of the kind %s is told where the focus is wanted, and then gets it', async (kind, value) => {
    const fields = [{ key: 'c', type: 'carousel', fields: [box('a'), box('b', { required: true })] }];
    const page = await draw(fields, { features: withOwn({ name: 'carousel', kind, component: Carousel }) });
    expect(page.texts('label')).toEqual(['a']);
    await page.form.submit(() => undefined);
    await page.stable();
    expect(page.texts('label')).toEqual(['b']);
    expect(document.activeElement).toBe(page.one('input'));
    await page.enter(page.one('input'), 'x');
    expect([page.form.value(), page.reported]).toEqual([value, []]);
  });
});

describe("a type of one's own", () => {
  const fields = [{ key: 'a', type: 'colour', label: 'Colour', value: 'teal' }];

  it.each([
    ['given', Swatch],
    ['loaded', async () => Swatch],
  ])('has its display, %s, in a review', async (_, display) => {
    const features = withOwn({ name: 'colour', kind: 'input', component: Editor, display });
    const page = await draw([...fields, { type: 'review' }], { features });
    expect([page.texts('output'), page.texts('mark')]).toEqual([['teal'], ['teal']]);
  });

  it('has its display in a form that is only read', async () => {
    const features = withOwn({ name: 'colour', kind: 'input', component: Editor, display: Swatch });
    const page = await draw(fields, { features, options: { mode: 'display' } });
    expect([page.texts('output'), page.texts('mark')]).toEqual([[], ['teal']]);
    expect(page.element.textContent).toContain('Colour');
  });

  it('keeps its name, its value and its look where a built-in type has the name too', async () => {
    const features = withOwn({ name: 'rating', component: Editor });
    const page = await draw([{ key: 'a', type: 'rating', value: 'AAA' }, { type: 'review' }], { features });
    expect([page.texts('output'), page.form.valid(), page.reported]).toEqual([['AAA'], true, []]);
  });
});

describe('an option', () => {
  it('has a picture only from where the form may fetch, and markup only of the harmless sort', async () => {
    const options = [
      { value: 'a', image: '/a.png', labelHtml: '<b>A</b><img src="x" onerror="alert(1)">' },
      { value: 'b', image: 'https://elsewhere.test/b.png' },
    ];
    const page = await draw([{ key: 'a', type: 'radio', label: 'A', options, props: { optionLayout: 'buttons' } }]);
    expect(page.all('.sfh-option-image').map((image) => image.getAttribute('src'))).toEqual(['/a.png']);
    expect([page.texts('b'), page.all('[onerror]')]).toEqual([['A'], []]);
  });
});
