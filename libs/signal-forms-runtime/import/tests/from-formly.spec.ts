import { checkConfig } from 'signal-forms-runtime/check';
import { fromFormly, type FormlyOptions } from 'signal-forms-runtime/import';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { errorsOf, open, shownPaths, submitted, throughJson } from './imported-form';
import { outlineOf } from './outline';

const input = (key: unknown, more = {}) => ({ key, type: 'input', ...more });
const group = (fieldGroup: object[], more = {}) => ({ fieldGroup, ...more });
const options = [
  { value: 'a', label: 'A' },
  { value: 'b', label: 'B' },
];

function imported(source: unknown, settings?: FormlyOptions) {
  const { config, diagnostics } = fromFormly(source, settings);
  const found = checkConfig(config, { fieldKinds: { stars: 'number' } });
  expect(found.filter(({ severity, code }) => severity === 'error' || code === 'formly-leftover')).toEqual([]);
  return { config: throughJson(config), said: diagnostics.map(({ code, path }) => `${code} ${path}`) };
}

const outline = async (source: unknown, settings?: FormlyOptions) =>
  outlineOf((await open(imported(source, settings).config)).root);

describe('a field', () => {
  it.each<[object, object]>([
    [
      {
        props: { label: 'Name', description: 'Yours', placeholder: 'Ann', required: true, maxLength: 9, type: 'email' },
      },
      {
        type: 'input',
        label: 'Name',
        placeholder: 'Ann',
        required: true,
        maxLength: 9,
        props: { hint: 'Yours', type: 'email' },
      },
    ],
    [{ templateOptions: { type: 'number', min: 1, step: 2 } }, { type: 'number', min: 1, props: { step: 2 } }],
    [
      { props: { type: 'date', min: '2030-01-31' } },
      { type: 'datepicker', validators: [{ type: 'minDate', value: '2030-01-31' }] },
    ],
    [{ props: { type: 'datetime-local' } }, { type: 'datetime', props: { zone: false } }],
    [
      { props: { pattern: /^a/i, attributes: { autocomplete: 'off' } } },
      { validators: [{ value: { flags: 'i' } }], meta: { autocomplete: 'off' } },
    ],
    [{ props: { addonLeft: { icon: 'face' }, addonRight: { text: '$' } } }, { props: { icon: 'face', suffix: '$' } }],
    [
      { type: 'textarea', props: { rows: 4 } },
      { type: 'textarea', props: { rows: 4 } },
    ],
    [
      { type: 'slider', props: { max: 5 } },
      { type: 'slider', minValue: 0, maxValue: 5 },
    ],
    [
      { type: 'native-select', props: { options, multiple: true } },
      { type: 'select', options, props: { multiple: true } },
    ],
    [
      { type: 'multicheckbox', props: { options, type: 'array' } },
      { type: 'multi-checkbox', options },
    ],
    [
      { type: undefined, defaultValue: 7 },
      { type: 'hidden', value: 7 },
    ],
    [
      { modelOptions: { debounce: { default: 50 } }, validation: { show: true } },
      { updateOn: { debounceMs: 50 }, showErrors: 'always' },
    ],
    [{ className: 'col-12 col-md-4 wide' }, { col: { xs: 12, md: 4 }, className: 'wide' }],
    [
      {
        type: 'radio',
        props: {
          options: [{ id: 1, name: 'One', sort: 'Odd' }],
          valueProp: 'id',
          labelProp: 'name',
          groupProp: 'sort',
        },
      },
      { options: [{ value: 1, label: 'One', group: 'Odd' }] },
    ],
    [
      { type: 'select', props: { options: [{ label: 'All', group: options }] } },
      { options: [{ group: 'All' }, { value: 'b' }] },
    ],
  ])('%j is carried over', (more, expected) => {
    const { config, said } = imported([input('x', more)]);
    expect([config.fields, said]).toMatchObject([[{ key: 'x', ...expected }], []]);
  });

  it('submits the model that formly would: defaults, an object of ticks, and nothing that is untouched', async () => {
    const ticks = { key: 'likes', type: 'multicheckbox', props: { options, required: true } };
    const others = ['checkbox', 'toggle', 'slider', 'select', 'input'].map((type) => ({ key: type, type }));
    const form = await open(
      imported([input('name', { defaultValue: 'Ann' }), ticks, ...others, { type: 'input' }]).config,
      { id: 1 },
    );
    expect(await errorsOf(form)).toEqual(['likes:required']);
    form.field('likes.b').edit(true);
    expect(await submitted(form)).toEqual({ id: 1, name: 'Ann', likes: { b: true } });
  });

  it("shows formly's messages under our kinds", async () => {
    const name = input('name', { props: { minLength: 3 }, validation: { messages: { minlength: 'Too short' } } });
    expect((await open(imported([name]).config, { name: 'A' })).errors()).toMatchObject([{ message: 'Too short' }]);
  });

  it('shows its errors at once while an expression says so', async () => {
    const name = input('name', { props: { required: true }, expressions: { 'validation.show': 'model.loud' } });
    const form = await open(imported([name, { key: 'loud', type: 'checkbox' }]).config);
    expect(form.field('name').shownErrors()).toEqual([]);
    form.field('loud').edit(true);
    expect(form.field('name').shownErrors()).toMatchObject([{ kind: 'required' }]);
  });

  it('takes its options from formState, which becomes externalData', async () => {
    const expressions = { 'props.options': 'formState.towns.filter(town => town.land === model.land)' };
    const fields = [
      input('land'),
      { key: 'town', type: 'select', props: { labelProp: 'name', valueProp: 'name' }, expressions },
    ];
    const towns = [
      { name: 'Cork', land: 'IE' },
      { name: 'Bonn', land: 'DE' },
    ];
    const form = await open(imported({ fields, formState: { towns } }).config, { land: 'DE' });
    expect(form.field('town').options()).toMatchObject([{ value: 'Bonn', label: 'Bonn' }]);
  });

  it('reads the model through a formState that holds it', async () => {
    const model = {};
    const fields = [
      input('name'),
      group([input('city', { hideExpression: '!formState.mainModel.name' })], { key: 'home' }),
    ];
    const { config } = imported({ fields, model, formState: { mainModel: model } });
    expect(shownPaths(await open(config, { name: 'Ann' }))).toEqual(['name', 'home.city']);
    expect(shownPaths(await open(config))).toEqual(['name']);
  });

  it('reads a key that has no field, which a payload cannot set', async () => {
    const { config } = imported([input('note', { expressions: { hide: '!model.admin' } })]);
    expect(shownPaths(await open(config, { admin: true }))).toEqual(['note']);
    expect(await validateData(config, { admin: true, note: 'x' }, { base: { id: 1 } })).toHaveProperty('value', {
      id: 1,
    });
  });
});

describe('keys and groups', () => {
  it('gathers dotted keys, and groups with one key, into one group', async () => {
    const sometimes = group([input('b'), input('home.zip')], { expressions: { hide: '!model.a' } });
    const { config, said } = imported([
      input('home.city'),
      input('a'),
      sometimes,
      group([input('land')], { key: 'home' }),
    ]);
    expect(outlineOf((await open(config, { a: 'x' })).root)).toBe('home(city container(zip) land) a container(b)');
    expect(outlineOf((await open(config)).root)).toBe('home(city land) a');
    expect(said).toEqual(['approximated [2].fieldGroup[1]', 'approximated [3].fieldGroup[0]']);
  });

  it('makes a list of indexed keys', async () => {
    const keys = ['lines[0].name', ['lines', 1, 'name'], 'pair.1', 'pair.0', 7];
    const form = await open(imported(keys.map((key) => input(key))).config);
    for (const path of shownPaths(form)) form.field(path).edit(path);
    const lines = [{ name: 'lines.0.name' }, { name: 'lines.1.name' }];
    expect(await submitted(form)).toEqual({ lines, pair: ['pair.0', 'pair.1'], 7: '7' });
  });

  it('makes rows of a fieldArray, of objects or of plain values', async () => {
    const notes = {
      key: 'notes',
      type: 'repeat',
      defaultValue: ['x'],
      props: { addText: 'More' },
      fieldArray: { type: 'input' },
    };
    const { config, said } = imported([
      { key: 'people', type: 'repeat', fieldArray: group([input('home.city'), notes]) },
    ]);
    const form = await open(config);
    form.field('people').add({ home: { city: 'Cork' } });
    expect([await submitted(form), said]).toEqual([{ people: [{ home: { city: 'Cork' }, notes: ['x'] }] }, []]);
  });

  it('puts fields side by side by their classes', () => {
    const flex = group([input('a', { className: 'flex-2' }), input('b', { className: 'flex-1' })], {
      fieldGroupClassName: 'display-flex',
    });
    const grid = group([input('c', { className: 'col-6' }), input('d')], { fieldGroupClassName: 'row' });
    expect(imported([flex, { template: '<hr />' }, grid]).config.fields).toMatchObject([
      { type: 'row', fields: [{ col: 8 }, { col: 4 }] },
      { type: 'html', labelHtml: '<hr />' },
      { type: 'row', fields: [{ col: 6 }, { col: 12 }] },
    ]);
  });

  it('makes tabs, and pages of a stepper at the top', async () => {
    const steps = [
      group([input('a')], { props: { label: 'One' } }),
      group([input('b')], { key: 'two', props: { label: 'Two' } }),
    ];
    expect(await outline([group(steps, { type: 'tabs' })])).toBe('tabs(tab:One(a) tab:Two(two(b)))');
    expect(await outline([group(steps, { type: 'stepper' })])).toBe('page:One(a) page:Two(two(b))');
    expect(await outline([group(steps, { type: 'stepper', key: 'in' })])).toBe('in(tabs(tab:One(a) tab:Two(two(b))))');
  });
});

describe("the application's own", () => {
  it('types and presets are named in `types`, and fields are changed by `overrides`', () => {
    const source = [
      { key: 'score', type: 'rate', props: { label: 'Score', glyph: '*' } },
      { type: '#mail', props: { required: true } },
      group([input('a.b')], { type: 'fold', props: { label: 'More' } }),
    ];
    const types = {
      rate: 'stars',
      '#mail': { key: 'mail', type: 'input', label: 'E-mail', email: true },
      fold: 'section',
    };
    const { config, said } = imported(source, { types, overrides: { 'a.b': { type: 'textarea' } } });
    expect(said).toEqual([]);
    expect(config.fields).toMatchObject([
      { key: 'score', type: 'stars', label: 'Score', props: { glyph: '*' } },
      { key: 'mail', label: 'E-mail', email: true, required: true },
      { key: 'a', fields: [{ type: 'section', label: 'More', fields: [{ key: 'b', type: 'textarea' }] }] },
    ]);
  });

  it('validators are skipped until they are registered, and then get their options', async () => {
    const validators = { validation: [{ name: 'longerThan', options: { count: 3 } }, 'email'] };
    const { config, said } = imported([input('name', { validators })]);
    expect(said).toEqual([0, 1].map((index) => `needs-function [0].validators.validation[${index}]`));
    expect(await errorsOf(await open(config, { name: 'Ann' }))).toEqual([]);

    const longerThan =
      ({ count }: { count: number }) =>
      ({ value }: { value: string }) =>
        value.length > count ? null : { longerThan: true };
    const customFnConfig = { validatorFactories: { longerThan, ownEmail: () => () => null } } as never;
    expect(await errorsOf(await open(config, { name: 'Ann' }, { customFnConfig }))).toEqual(['name:longerThan']);
  });
});

describe('what cannot be carried over', () => {
  const hiding = (hide: unknown) => [input('a', { expressions: { hide } })];
  const setting = (key: string, from: string) => input(key, { expressions: { [`model.${key}`]: `model.${from}` } });

  it.each<[unknown, string[]]>([
    ['[]', ['invalid-source ']],
    [[], ['no-fields ']],
    [[input('a'), 4], ['invalid-source [1]']],
    [[input('a'), input('__proto__.x')], ['invalid-source [1].key']],
    [[input('a'), input('a.b')], ['invalid-source [1].key']],
    [[input('a'), input('a')], ['approximated [1].key']],
    [[input('a', { hooks: { onInit: () => 1 } })], ['unsupported [0].hooks.onInit', 'unsupported [0].hooks']],
    [[input('a', { type: 'editor', wrappers: ['panel'] })], ['approximated [0].type', 'unsupported [0].wrappers']],
    [[input('a', { props: { pattern: '(' } })], ['invalid-source [0].props.pattern']],
    [[input('a', { expressions: { 'props.type': '"x"' } })], ['unsupported [0].expressions["props.type"]']],
    [{ fields: [input('a')], model: { a: 1 } }, ['unsupported model']],
    [hiding("model.b === ''"), ['approximated [0].expressions.hide']],
    ...[
      () => true,
      'typeof model.b',
      'window.b',
      'model.b.hasOwnProperty("c")',
      'field.props.x',
      'model.constructor',
      'model.b +',
      `model${'.b'.repeat(4000)}`,
    ].map((hide): [unknown, string[]] => [hiding(hide), ['unsupported [0].expressions.hide']]),
    [
      [setting('a', 'b'), setting('b', 'c'), setting('c', 'a')],
      ['a', 'b', 'c'].map((key, index) => `unsupported [${index}].expressions["model.${key}"]`),
    ],
  ])('is reported at its place (%#)', (source, expected) => {
    expect(imported(source).said).toEqual(expected);
  });

  it('refuses a source that holds itself, is nested too deeply or has too many fields', () => {
    const ring = group([]);
    ring.fieldGroup.push(ring);
    const many = Array.from({ length: 20_001 }, (_, index) => input(`f${index}`));
    for (const source of [[ring], [input('a.'.repeat(5000) + 'b')], many])
      expect(fromFormly(source).diagnostics).toMatchObject([{ code: 'limit', severity: 'error' }]);
  });
});
