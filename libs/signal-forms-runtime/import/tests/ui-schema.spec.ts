import { checkConfig } from 'signal-forms-runtime/check';
import type { FormConfig } from 'signal-forms-runtime/core';
import { fromJsonSchema } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { open, shownPaths, submitted, throughJson } from './imported-form';
import { outlineOf } from './outline';

const string = { type: 'string' };
const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
const scopeOf = (path: string) => ['#', ...path.split('.').filter(Boolean)].join('/properties/');
const control = (path: string, more = {}) => ({ type: 'Control', scope: scopeOf(path), ...more });
const layout = (type: string, elements: object[], more = {}) => ({ type, elements, ...more });
const column = (...elements: object[]) => layout('VerticalLayout', elements);
const line = (...elements: object[]) => layout('HorizontalLayout', elements);
const category = (label: string, elements: object[], more = {}) => layout('Category', elements, { label, ...more });
const rule = (effect: string, path: string, schema: object, more = {}) => ({
  rule: { effect, condition: { scope: scopeOf(path), schema, ...more } },
});
const whileOn = (effect: string) => rule(effect, 'on', { const: true });

const person = object({
  name: string,
  age: { type: 'integer', minimum: 1, maximum: 9 },
  on: { type: 'boolean' },
  size: { enum: ['S', 'M'] },
  tags: { type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } },
  home: object({ city: string, zip: string, name: string }),
  pets: { type: 'array', items: object({ name: string, legs: { type: 'integer' } }) },
});

function imported(uiSchema: unknown, schema: object = person) {
  const { config, diagnostics } = fromJsonSchema(schema, { uiSchema });
  expect(checkConfig(config).filter(({ severity }) => severity === 'error')).toEqual([]);
  const said = diagnostics.filter(({ path }) => path.startsWith('uiSchema')).map(({ code, path }) => `${code} ${path}`);
  return { config: throughJson(config), said };
}

const outline = async (config: FormConfig, value?: object) => outlineOf((await open(config, value)).root);

describe('layouts', () => {
  it('draws the Controls in their order, with lines, groups and labels', async () => {
    const group = layout('Group', [line(control('size'), column(control('age'), control('on')))], { label: 'Body' });
    const { config, said } = imported(column({ type: 'Label', text: 'You' }, group, control('name')));
    expect(await outline(config)).toBe('text:You section:Body(row(size container(age on))) name');
    expect(said).toEqual([]);
  });

  it('takes a label as a text, an object or false, which still names the control', async () => {
    const labels = [{ label: '{{ Who }}' }, { label: { text: 'Years' } }, { label: false }, { label: { show: false } }];
    const keys = ['name', 'age', 'on', 'size'];
    const form = await open(imported(column(...keys.map((key, index) => control(key, labels[index])))).config);
    expect(keys.map((key) => form.field(key).label())).toEqual(['{{ Who }}', 'Years', '', '']);
    expect(form.field('on').config().meta).toEqual({ 'aria-label': 'On' });
  });

  const steps = [category('A', [control('name')]), category('B', [control('age')], whileOn('SHOW'))];
  const stepper = { options: { variant: 'stepper' } };

  it('makes tabs of categories, nested ones too, and pages of a stepper', async () => {
    const nested = layout('Categorization', [category('C', [control('on')])], { label: 'More' });
    const tabs = imported(layout('Categorization', [...steps, nested])).config;
    expect(await outline(tabs, { on: true })).toBe('tabs(tab:A(name) tab:B(age) tab:More(tabs(tab:C(on))))');
    const pages = imported(column(control('on'), layout('Categorization', steps, stepper))).config;
    expect(await outline(pages, { on: false })).toBe('on page:A(name)');
  });

  it('makes tabs of steps that cannot be pages', async () => {
    const inOne = [category('A', [control('home.city')]), category('B', [control('home.zip')])];
    const { config, said } = imported(layout('Categorization', inOne, stepper));
    expect(await outline(config)).toBe('home(tabs(tab:A(city) tab:B(zip)))');
    expect(said).toEqual(['approximated uiSchema.options.variant']);
  });

  it('draws a value once, while either of its Controls would show', async () => {
    const { config, said } = imported(column(control('name', whileOn('SHOW')), control('name', whileOn('HIDE'))));
    expect([await outline(config, { on: true }), await outline(config, { on: false })]).toEqual(['name', 'name']);
    expect(said).toEqual(['approximated uiSchema.elements[1].scope']);
  });
});

describe("a nested object's controls", () => {
  it('take their layouts into the group when those hold nothing else', async () => {
    const ui = column(
      line(control('home.zip'), control('home.city')),
      { type: 'Label', text: 'Hi' },
      control('home.name'),
    );
    const { config, said } = imported(column(control('name'), ui));
    expect(await outline(config)).toBe('name home(row(zip city) text:Hi name)');
    expect(said).toEqual([]);
  });

  it('are moved together when they lie apart, each under its own conditions', async () => {
    const sometimes = layout('Group', [control('age'), control('home.zip')], whileOn('SHOW'));
    const { config, said } = imported(column(sometimes, control('on'), line(control('name'), control('home.city'))));
    expect(await outline(config, { on: true })).toBe('container(age) on row(name home(container(zip) city))');
    expect(await outline(config, { on: false })).toBe('on row(name home(city))');
    expect(said).toEqual(['approximated uiSchema.elements[0].elements[1]']);
  });

  it('get a tab of their own when every tab that has one may be hidden', async () => {
    const tabs = [
      category('A', [control('name'), control('home.city')], whileOn('SHOW')),
      category('B', [control('age'), control('home.zip')], whileOn('HIDE')),
    ];
    const { config } = imported(layout('Categorization', tabs));
    expect(shownPaths(await open(config, { on: true }))).toEqual(['name', 'home.city']);
    expect(shownPaths(await open(config, { on: false }))).toEqual(['home.zip', 'age']);
  });
});

describe('scopes', () => {
  it.each(['#', '#/'])('%s draws what is left of the root', async (scope) => {
    const { config } = imported(column(control('b'), { type: 'Control', scope }), object({ a: string, b: string }));
    expect(await outline(config)).toBe('b a');
  });

  it('reach a root that is no object, and its rules read it', async () => {
    const ui = control('', { label: 'Note', options: { multi: true }, ...rule('DISABLE', '', { const: 'done' }) });
    const field = (await open(imported(ui, string).config, { value: 'done' })).field('value');
    expect([field.type, field.label(), field.disabled()]).toEqual(['textarea', 'Note', true]);
  });

  it('lead through branches and escapes', async () => {
    const schema = object({ 'a/b': string }, { allOf: [{ if: { required: ['a/b'] }, then: object({ c: string }) }] });
    const ui = column({ type: 'Control', scope: '#/allOf/0/then/properties/c' }, { scope: '#/properties/a~1b' });
    expect(await outline(imported(ui, schema).config, { 'a/b': 'x' })).toBe('c a/b');
  });

  it('move a value of several types with its selector', async () => {
    const schema = object({ id: { type: ['string', 'number'] }, name: string });
    const form = await open(imported(line(control('name'), control('id', { label: 'No.' })), schema).config, { id: 4 });
    expect(shownPaths(form).filter((path) => !path.startsWith('_'))).toEqual(['name', 'id']);
    expect([form.field('id').label(), await submitted(form)]).toEqual(['No.', { id: 4 }]);
  });
});

describe('rules', () => {
  const leaf = (path: string, expectedValue: unknown) => ({ type: 'LEAF', scope: scopeOf(path), expectedValue });
  const fits = (path: string, schema: object, more = {}) => ({ scope: scopeOf(path), schema, ...more });

  it.each<[object, object, object]>([
    [leaf('home.name', 'x'), { home: { name: 'x' } }, { name: 'x' }],
    [fits('on', { const: false }), { on: false }, {}],
    [fits('size', { not: { enum: ['S'] } }), {}, { size: 'S' }],
    [fits('age', { minimum: 5 }), {}, { age: 4 }],
    [fits('age', { minimum: 5 }, { failWhenUndefined: true }), { age: 5 }, {}],
    [fits('name', { type: 'string' }), { name: 'x' }, {}],
    [fits('tags', { contains: { const: 'b' } }), { tags: ['a', 'b'] }, { tags: [] }],
    [fits('pets', { contains: { required: ['stray'] } }), { pets: [{ stray: 1 }] }, { pets: [{ legs: 4 }] }],
    [fits('home', { required: ['zip'] }, { failWhenUndefined: true }), { home: { zip: '1' } }, {}],
    [fits('', { required: ['age'], properties: { on: { const: true } } }), { age: 1 }, { age: 1, on: false }],
    [fits('undeclared', { const: 1 }), { undeclared: 1 }, { undeclared: 2 }],
    [{ type: 'AND', conditions: [leaf('on', true), leaf('age', 2)] }, { on: true, age: 2 }, { on: true }],
    [{ type: 'OR', conditions: [leaf('on', true), leaf('age', 2)] }, { age: 2 }, { age: 3 }],
  ])('%j holds for %j and not for %j', async (condition, yes, no) => {
    const { config } = imported(control('home.city', { rule: { effect: 'SHOW', condition } }));
    expect([shownPaths(await open(config, yes)), shownPaths(await open(config, no))]).toEqual([['home.city'], []]);
  });

  it("lock a layout's controls, except one that has its own say", async () => {
    const elements = [control('name'), control('age', rule('ENABLE', 'name', { const: 'x' }))];
    const form = await open(imported(layout('Group', elements, whileOn('DISABLE'))).config, { on: true, name: 'x' });
    expect([form.field('name').disabled(), form.field('age').disabled()]).toEqual([true, false]);
  });

  it('keep what they hide, also what was typed, and so does a value with no Control', async () => {
    const { config } = imported(column(control('on'), control('name', whileOn('SHOW'))));
    const base = { on: true, name: 'Ann', age: 3, home: { zip: '1' } };
    const form = await open(config, base);
    form.field('name').edit('Bo');
    form.field('on').edit(false);
    const value = { ...base, on: false, name: 'Bo' };
    expect(await submitted(form)).toEqual(value);
    expect(await validateData(config, { ...value, age: 9 }, { base })).toHaveProperty('value', value);
  });

  it('keep the active case of a union that they hide, and no other', async () => {
    const cases = ['a', 'b'].map((key) => object({ [key]: string }, { required: [key], additionalProperties: false }));
    const schema = object({ on: { type: 'boolean' }, pay: { oneOf: cases } });
    const { config, said } = imported(column(control('on'), control('pay', whileOn('SHOW'))), schema);
    const base = { on: true, pay: { a: '1' } };
    const form = await open(config, base);
    form.field(shownPaths(form)[1]).edit(1);
    form.field('pay.b').edit('2');
    form.field('on').edit(false);
    const value = { on: false, pay: { b: '2' } };
    expect([await submitted(form), said]).toEqual([value, []]);
    expect(await validateData(config, value, { base })).toHaveProperty('value', value);

    const undrawn = imported(control('on'), schema).config;
    const other = await open(undrawn, value);
    other.field('on').edit(true);
    expect(await submitted(other)).toEqual({ ...value, on: true });
    expect(await validateData(undrawn, { on: true }, { base: value })).toHaveProperty('value', { ...value, on: true });
  });
});

describe("a Control's options", () => {
  it.each<[string, object, object]>([
    ['name', { multi: true, placeholder: 'Say' }, { type: 'textarea', placeholder: 'Say' }],
    ['name', { format: 'password' }, { type: 'input', props: { type: 'password' } }],
    ['name', { format: 'date' }, { type: 'datepicker' }],
    ['name', { format: 'time' }, { type: 'time' }],
    ['name', { format: 'date-time' }, { type: 'datetime' }],
    ['name', { format: 'date', dateSaveFormat: 'YYYY-MM' }, { type: 'input', placeholder: 'YYYY-MM' }],
    ['name', { suggestion: ['Ann'] }, { type: 'autocomplete', options: [{ value: 'Ann' }] }],
    ['name', { readonly: true, hideRequiredAsterisk: true }, { readonly: true, props: { hideRequiredMarker: true } }],
    ['age', { slider: true }, { type: 'slider', minValue: 1, maxValue: 9 }],
    ['on', { toggle: true }, { type: 'toggle' }],
    ['size', { autocomplete: true }, { type: 'autocomplete' }],
    ['size', { format: 'radio' }, { type: 'radio', props: { optionLayout: 'row' } }],
    ['size', { format: 'radio', orientation: 'vertical' }, { props: { optionLayout: 'column' } }],
    ['pets', { showSortButtons: true, disableAdd: true }, { reorderable: true, addButton: false, layout: 'table' }],
  ])('%s with %j adds nothing to a record', async (key, options, expected) => {
    const form = await open(imported(column(control(key, { options }), control('home.zip'))).config, {
      home: { zip: '1' },
    });
    expect(form.field(key).config()).toMatchObject(expected);
    form.field('home.zip').edit('2');
    expect(await submitted(form)).toEqual({ home: { zip: '2' } });
    expect(await submitted(await open(imported(control(key, { options })).config))).toEqual({});
  });

  it('a suggestion leaves the text free', async () => {
    const form = await open(imported(control('name', { options: { suggestion: ['Ann'] } })).config, { name: 'Bo' });
    form.field('name').edit('Cy');
    expect(await submitted(form)).toEqual({ name: 'Cy' });
  });

  it('a detail lays out a row or an object, whose values its rules read', async () => {
    const row = line(control('legs'), control('name', rule('HIDE', 'legs', { const: 0 })));
    const home = column(control('zip'), control('city', rule('SHOW', 'name', { const: 'x' })));
    const pets = {
      ...control('pets', { options: { detail: row, labelRef: '#/items/properties/name' } }),
      type: 'ListWithDetail',
    };
    const { config, said } = imported(column(pets, control('home', { options: { detail: home } })));
    const record = {
      name: 'x',
      home: { name: 'y' },
      pets: [
        { name: 'Rex', legs: 4 },
        { name: 'Kaa', legs: 0 },
      ],
    };
    const form = await open(config, record);
    expect(shownPaths(form)).toEqual(['pets.0.legs', 'pets.0.name', 'pets.1.legs', 'home.zip']);
    expect([config.fields[0].rowLabel, said]).toEqual(['{{ name ?? arrayIndex + 1 }}', []]);
    expect(await submitted(form)).toEqual(record);
  });

  it('a server tells rows apart by the values that their detail leaves out', async () => {
    const { config } = imported(control('pets', { options: { detail: control('legs') } }));
    const base = { pets: ['Rex', 'Tom', 'Bob'].map((name) => ({ name, legs: 4 })) };
    const form = await open(config, base);
    form.field('pets').remove(0);
    form.field('pets.1.legs').edit(3);
    const value = { pets: [base.pets[1], { name: 'Bob', legs: 3 }] };
    expect(await submitted(form)).toEqual(value);
    expect(await validateData(config, value, { base })).toHaveProperty('value', value);
  });

  it('a detail styles rows that are plain values', async () => {
    const ui = control('notes', { options: { detail: control('', { options: { multi: true } }) } });
    const form = await open(imported(ui, object({ notes: { type: 'array', items: string } })).config, { notes: ['a'] });
    expect(form.field('notes.0').type).toBe('textarea');
  });
});

describe('what cannot be carried over', () => {
  it.each<[unknown, string]>([
    ['{}', 'invalid-source uiSchema'],
    [{ name: { 'ui:widget': 'textarea' } }, 'invalid-source uiSchema'],
    [control('nmae'), 'unknown-path uiSchema.scope'],
    [{ type: 'Control', scope: 4 }, 'invalid-source uiSchema.scope'],
    [control('pets.0'), 'approximated uiSchema.scope'],
    [control('name', { options: { slider: true } }), 'unsupported uiSchema.options.slider'],
    [control('name', whileOn('BLINK')), 'invalid-source uiSchema.rule.effect'],
    [control('name', { rule: { effect: 'HIDE', condition: {} } }), 'unsupported uiSchema.rule.condition'],
    [control('name', rule('HIDE', 'age', { minimum: 'x' })), 'invalid-source uiSchema.rule.condition.schema.minimum'],
    [column({ type: 'Chart' }), 'unsupported uiSchema.elements[0].type'],
    [layout('Accordion', [control('name')]), 'approximated uiSchema.type'],
  ])('%j is reported as %s', (uiSchema, expected) => {
    expect(imported(uiSchema).said).toEqual([expected]);
  });

  it('names a required value that has no Control', () => {
    expect(imported(control('age'), { ...person, required: ['name'] }).said).toEqual(['needs-value uiSchema']);
  });

  it('refuses a UI schema that holds itself or is nested too deeply', () => {
    const ring = column();
    ring.elements.push(ring);
    const deep = Array.from({ length: 80 }).reduce<object>((inner) => line(inner), control('name'));
    for (const uiSchema of [ring, deep])
      expect(fromJsonSchema(person, { uiSchema }).diagnostics).toMatchObject([{ code: 'limit', severity: 'error' }]);
  });
});
