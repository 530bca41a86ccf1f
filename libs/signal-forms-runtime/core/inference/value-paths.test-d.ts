import { signal } from '@angular/core';
import {
  createForm,
  defineForm,
  type Field,
  type Form,
  type FormConfig,
  type FormValue,
  type PathOf,
} from 'signal-forms-runtime/core';
import { expectTypeOf, it } from 'vitest';

const config = defineForm({
  fields: [
    { key: 'size', type: 'select', options: ['S', 'L'] },
    { key: 'home', type: 'group', fields: [{ key: 'city', type: 'input' }] },
    { key: 'items', type: 'array', template: [{ key: 'qty', type: 'number' }] },
    { key: 'tags', type: 'array', template: { type: 'input' } },
    {
      key: 'headers',
      type: 'array',
      asRecord: { key: 'name', value: 'text' },
      template: [
        { key: 'name', type: 'input' },
        { key: 'text', type: 'input' },
      ],
    },
    {
      type: 'variant',
      by: 'size',
      cases: { L: [{ key: 'extra', type: 'group', fields: [{ key: 'on', type: 'toggle' }] }] },
    },
  ],
});
const form = createForm(config);

it('gives each path its own value', () => {
  const row: number = 3;
  expectTypeOf(form.field('size').value()).toEqualTypeOf<'S' | 'L' | null>();
  expectTypeOf(form.field('home.city').value()).toEqualTypeOf<string>();
  expectTypeOf(form.field(`items.${row}.qty`).value()).toEqualTypeOf<number | null>();
  expectTypeOf(form.field('tags.0').value()).toEqualTypeOf<string>();
  expectTypeOf(form.field('extra.on').value()).toEqualTypeOf<boolean>();
  expectTypeOf(form.field('').value().home).toEqualTypeOf<{ city: string }>();
  expectTypeOf(createForm(signal(config)).field('home.city').value()).toEqualTypeOf<string>();
});

it('takes a path that is a type parameter, or one of several', () => {
  const at = <P extends PathOf<FormValue<typeof config>>>(path: P) => form.field(path);
  const rootOf = <V, P extends PathOf<V>>(any: Form<V>, path: P) => [any.field(''), any.field(path)];
  expectTypeOf(at('home.city').value()).toEqualTypeOf<string>();
  expectTypeOf(form.field<'home.city'>('home.city').value()).toEqualTypeOf<string>();
  expectTypeOf(form.field('tags.0' as 'tags.0' | 'home.city').value()).toEqualTypeOf<string>();
  rootOf(form, 'size');
});

it('refuses a path that names nothing, and a value that does not fit', () => {
  // @ts-expect-error misspelt
  form.field('home.ctiy');
  // @ts-expect-error the row is missing
  form.field('items.qty');
  // @ts-expect-error no such option
  form.field('size').edit('M');
  // @ts-expect-error a number is needed
  form.patch({ items: [{ qty: '1' }] });
  // @ts-expect-error misspelt
  createForm(config, { value: { szie: 'S' } });
});

it('offers the methods of an array only on a list, and of a group only on an object', () => {
  form.field('items').add({ qty: 1 });
  form.field('headers').add({ name: 'a' });
  form.field('headers.0.name').edit('b');
  void form.field('home').submit((home) => expectTypeOf(home).toEqualTypeOf<{ city: string }>());
  expectTypeOf(form.field('home')).not.toHaveProperty('add');
  expectTypeOf(form.field('size')).not.toHaveProperty('submit');
});

it('takes any path, with every method, on an untyped form', () => {
  const loose = createForm({ fields: [] } as FormConfig, { value: { any: [{ thing: null }] } });
  loose.field('any.0.thing').edit(1);
  loose.field('any').add({ thing: 1 });
  void loose.field(String('any')).submit();
});

it('fits where an untyped form or field is wanted', () => {
  expectTypeOf(form).toExtend<Form>();
  expectTypeOf(form).toExtend<Form<unknown, unknown>>();
  expectTypeOf(form.field('items')).toExtend<Field>();
});
