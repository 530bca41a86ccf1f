import { booleanAttribute, Component, computed, effect, input, inputBinding, isSignal, resource } from '@angular/core';
import { outputToObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { createForm, withFieldTypes, withWrappers, SfForm, SfWrapped, type Field } from 'signal-forms-runtime';
import { expect, it } from 'vitest';
import { draw, show, textField } from './page';

// What this package relies on beyond Angular's API. docs/architecture.md has the list.

it('gives signals that Angular takes for its own, and tracks', () => {
  const field = createForm({ fields: [textField('a')] }).field('a');
  expect([field.value, field.hidden, field.label, field.touched].every(isSignal)).toBe(true);
  const seen = computed(() => [field.value(), field.touched()]);
  expect(seen()).toEqual(['', false]);
  field.edit('x');
  field.blur();
  expect(seen()).toEqual(['x', true]);
});

it("sets a component's input through its alias and its transform, now and after a change", async () => {
  @Component({ imports: [SfWrapped], template: '<output>{{ open() }}</output><ng-container sfWrapped />' })
  class Panel {
    // eslint-disable-next-line @angular-eslint/no-input-rename
    readonly open = input(false, { alias: 'expanded', transform: booleanAttribute });
  }
  const wrapped = (expanded) => [textField('a', { wrappers: [{ type: 'panel', expanded }] })];
  const page = await draw(wrapped(''), { features: [withWrappers({ name: 'panel', component: Panel })] });
  expect(page.one('output').textContent).toBe('true');
  page.config.set({ fields: wrapped('false') });
  await page.settled();
  expect(page.one('output').textContent).toBe('false');
});

it('tells a component that has ngOnChanges of its field', async () => {
  const changed = [];
  @Component({ template: '' })
  class Classic {
    readonly field = input.required<Field>();
    // eslint-disable-next-line @angular-eslint/use-lifecycle-interface
    ngOnChanges(changes) {
      changed.push(...Object.keys(changes));
    }
  }
  await draw([{ key: 'a', type: 'classic' }], { features: [withFieldTypes({ name: 'classic', component: Classic })] });
  expect(changed).toEqual(['field']);
});

it('runs a resource() of a validator in a form that has no injector', async () => {
  const fn = {
    params: ({ value }) => value(),
    factory: (params) => resource({ params, loader: async ({ params }) => params === 'taken' }),
    onSuccess: (isTaken) => (isTaken ? { kind: 'taken' } : null),
  };
  const form = createForm({ fields: [textField('a', { validators: [{ type: 'async', debounceMs: 0, fn }] })] });
  form.field('a').edit('taken');
  await form.settled();
  expect(form.errors()).toMatchObject([{ kind: 'taken' }]);
  form.destroy();
});

it("tells a template's listeners of the draft, the flags and the events", async () => {
  const heard = [];
  @Component({
    imports: [SfForm],
    template: `<sf-form
      [form]="form"
      (valueChange)="heard.push($event)"
      (dirtyChange)="heard.push($event)"
      (events)="$event.type === 'blur' ? heard.push($event.path) : null"
    />`,
  })
  class Page {
    readonly form = form;
    readonly heard = heard;
  }
  const form = createForm({ fields: [textField('a')] });
  const page = await show(Page);
  form.field('a').edit('x');
  await page.settled();
  form.field('a').blur();
  expect(heard).toEqual([{ a: '' }, false, { a: 'x' }, true, 'a']);
});

it('ends the stream of an output with its component', async () => {
  const form = createForm({ fields: [textField('a')] });
  const fixture = TestBed.createComponent(SfForm, { bindings: [inputBinding('form', () => form)] });
  const heard = [];
  outputToObservable(fixture.componentInstance.valueChange).subscribe({
    next: (value) => heard.push(value),
    complete: () => heard.push('end'),
  });
  fixture.componentInstance.dirtyChange.subscribe((dirty) => heard.push(dirty));
  await fixture.whenStable();
  fixture.destroy();
  form.field('a').edit('x');
  TestBed.tick();
  expect(heard).toEqual([{ a: '' }, false, 'end']);
});

it("runs Angular's effects for its own signal nodes, once for a change and not for the same result", () => {
  const form = createForm({ fields: [textField('a', { required: true })] });
  const seen = [];
  TestBed.runInInjectionContext(() => effect(() => seen.push(form.valid())));
  for (const text of ['', 'x', 'xy', '']) {
    form.field('a').edit(text);
    TestBed.tick();
  }
  expect(seen).toEqual([false, true, false]);
});
