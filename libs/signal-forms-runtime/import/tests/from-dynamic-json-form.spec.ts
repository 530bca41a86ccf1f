import { of } from 'rxjs';
import { checkConfig } from 'signal-forms-runtime/check';
import type { Form } from 'signal-forms-runtime/core';
import { fromDynamicJsonForm } from 'signal-forms-runtime/import';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { errorsOf, open, shownPaths, submitted, throughJson } from './imported-form';

const control = (formControlName: string, rest = {}) => ({ formControlName, ...rest });
const data = (...values: unknown[]) => ({ data: values.map((value) => ({ label: String(value), value })) });
const when = (...tuples: unknown[]) => ({ '&&': tuples });
const diagnosticsOf = (source: unknown) =>
  fromDynamicJsonForm(source).diagnostics.map(({ severity, code, path }) => `${severity} ${code} ${path}`);

function formOf(source: unknown[], options?: Parameters<typeof open>[2]): Promise<Form> {
  const config = throughJson(fromDynamicJsonForm(source).config);
  expect(checkConfig(config).filter(({ severity }) => severity === 'error')).toEqual([]);
  return open(config, undefined, options);
}

afterEach(() => vi.unstubAllGlobals());

describe('controls of ng-dynamic-json-form', () => {
  it('keep their names, types and empty values', async () => {
    const form = await formOf([
      control('first name.'),
      control('one', { type: 'checkbox', options: { data: [{ label: 'Agree' }] } }),
      control('many', { type: 'checkbox', options: data(1, 2) }),
      control('on', { type: 'switch' }),
      control('pick', { type: 'radio', options: { ...data({ id: 1 }, { id: 2 }), autoSelectFirst: true } }),
      control('box', {
        layout: { contentCollapsible: 'collapse' },
        children: [control('day', { type: 'date', value: 'Date(2030/1/5)' })],
      }),
    ]);
    expect(form.value()).toEqual({
      first_name: null,
      one: null,
      many: [],
      on: false,
      pick: { id: 1 },
      box: { day: '2030-01-05' },
    });
    expect(form.field('one').label()).toBe('Agree');
    expect(form.field('box').parent?.expanded()).toBe(false);
  });

  it('keep the value and the rules of a control that is only undrawn', async () => {
    const form = await formOf([control('id', { hidden: true, validators: [{ name: 'required' }] })]);
    expect([shownPaths(form), await errorsOf(form)]).toEqual([[], ['id:required']]);
    form.patch({ id: '7' });
    expect(await submitted(form)).toEqual({ id: '7' });
  });

  it('report all that is left out', () => {
    const source = [
      control('a', { type: 'stars', layout: { hostStyles: 'x' }, props: { glow: 1 }, colour: 1 }),
      control('a'),
      {},
    ];
    expect(diagnosticsOf(source).sort()).toEqual([
      'error invalid-source [1].formControlName',
      'error invalid-source [2].formControlName',
      'warning approximated [0].type',
      'warning unsupported [0].colour',
      'warning unsupported [0].layout.hostStyles',
      'warning unsupported [0].props.glow',
    ]);
  });
});

describe('their validators', () => {
  it('take the last of a name, limits as text, flags and messages', async () => {
    const min = { name: 'min', value: '18', message: '{{value}} is under {{validatorValue}}' };
    const form = await formOf([
      control('age', { type: 'number', value: 9, validators: [{ name: 'min', value: 1 }, min] }),
      control('code', { value: 'AB', validators: [{ name: 'pattern', value: '^a', flags: 'i' }] }),
      control('mail', { value: 'a@b', validators: [{ name: 'email' }] }),
    ]);
    expect(await errorsOf(form)).toEqual(['age:min', 'mail:email']);
    expect(form.errors()[0].message).toBe('9 is under 18');
  });

  it('let required accept an unticked box, and requiredTrue not', async () => {
    const box = (name: string) => control(name, { type: 'checkbox', options: data(true), validators: [{ name }] });
    const form = await formOf([box('required'), box('requiredTrue')]);
    expect(await errorsOf(form)).toEqual(['required:required', 'requiredTrue:requiredTrue']);
    form.patch({ required: false, requiredTrue: false });
    expect(await errorsOf(form)).toEqual(['requiredTrue:requiredTrue']);
  });

  it("run the application's own once they are registered", async () => {
    const source = [
      control('a', { value: 'x', validators: [{ name: 'atMost', value: 0 }], asyncValidators: [{ name: 'free' }] }),
    ];
    expect(diagnosticsOf(source)).toEqual([
      'warning needs-function [0].validators[0].name',
      'warning needs-function [0].asyncValidators[0].name',
    ]);
    expect(await errorsOf(await formOf(source))).toEqual([]);
    const atMost = (limit: number) => (own: { value: string }) => (own.value.length > limit ? { atMost: true } : null);
    expect(await errorsOf(await formOf(source, { customFnConfig: { validatorFactories: { atMost } } }))).toEqual([
      'a:atMost',
    ]);
  });
});

describe('their conditions', () => {
  it('hide and disable by root paths on either side, and take the value out', async () => {
    const form = await formOf([
      control('n', { type: 'number', value: 1 }),
      control('g', {
        children: [
          control('n', { type: 'number', value: 5 }),
          control('a', { value: 'a', conditions: { 'control.hidden': when(['g.n', '<', 'n']) } }),
          control('b', {
            value: 'b',
            conditions: { 'control.disabled': { '||': [[9, '===', 'n'], when(['n', '>', 99])] } },
          }),
        ],
      }),
    ]);
    expect(await submitted(form)).toEqual({ n: 1, g: { n: 5, a: 'a', b: 'b' } });
    form.field('n').edit(9);
    expect(shownPaths(form)).toEqual(['n', 'g.n', 'g.b']);
    expect(await submitted(form)).toEqual({ n: 9, g: { n: 5 } });
  });

  it('switch a validator and run an action, reading inside a value', async () => {
    const warn = vi.fn();
    const conditions = {
      'validator.required': when(['pick, tags', 'includes', 'x']),
      warn: when(['pick,tags.[,===,"x"]', '===', 'x']),
    };
    const form = await formOf(
      [
        control('pick', { type: 'select', options: data({ tags: ['y', 'x'] }, { tags: 'x' }) }),
        control('note', { validators: [{ name: 'required' }], conditions }),
      ],
      { customFnConfig: { actions: { warn } } },
    );
    expect(await errorsOf(form)).toEqual([]);
    form.field('pick').edit({ tags: ['y', 'x'] });
    expect(await errorsOf(form)).toEqual(['note:required']);
    expect(warn).toHaveBeenCalledOnce();
  });

  it('are reported when they name no control or no operator', () => {
    const hiddenBy = (tuple: unknown[]) => [
      control('a'),
      control('b', { conditions: { 'control.hidden': when(tuple) } }),
    ];
    expect(diagnosticsOf(hiddenBy(['aa', '===', 1]))).toEqual([
      'warning unknown-path [1].conditions["control.hidden"]',
    ]);
    expect(diagnosticsOf(hiddenBy(['a', '=', 1]))).toEqual(['error invalid-source [1].conditions["control.hidden"]']);
  });

  it('go by && where a group has || too, at any depth', async () => {
    const both = { '||': [['a', '===', 'y']], '&&': [['a', '===', 'x']] };
    const source = [control('a', { value: 'x' }), control('b', { conditions: { 'control.hidden': when(both) } })];
    const form = await formOf(source);
    expect(shownPaths(form)).toEqual(['a']);
    form.field('a').edit('y');
    expect(shownPaths(form)).toEqual(['a', 'b']);
    expect(diagnosticsOf(source)).toEqual(['warning unsupported [1].conditions["control.hidden"]']);
  });
});

describe('their option sources', () => {
  const origin = 'https://api.test';
  const options = { options: { allowedOrigins: [origin] } };
  const select = (name: string, src: object, rest = {}) => control(name, { type: 'select', options: { src, ...rest } });
  const valuesOf = (form: Form, path: string) =>
    form
      .field(path)
      .options()
      .map(({ value }) => value);

  function answerWith(reply: unknown): string[] {
    const requests: string[] = [];
    vi.stubGlobal('fetch', async (url: unknown, init?: RequestInit) => {
      requests.push(`${String(url).replace(origin, '')} ${init?.body ?? ''}`.trim());
      return Response.json(reply);
    });
    return requests;
  }

  it('map, trim and filter the answer', async () => {
    answerWith({ list: [1, 2, 3].map((id) => ({ id, name: `N${id}`, parent: { of: id % 2 } })) });
    const src = (mapData: object, filter?: object) => ({
      url: `${origin}/all`,
      mapData: { contentPath: 'list', labelKey: 'name', ...mapData },
      filter,
    });
    const form = await formOf(
      [
        select('a', src({ valueKeys: ['id'], slice: [0, 2] }), { ...data(0), srcAppendPosition: 'before' }),
        select('b', src({ valueKeys: ['id', 'parent.of'] }, { by: 'a', conditions: when(['id', '===', 'of']) })),
      ],
      options,
    );
    expect([valuesOf(form, 'a'), valuesOf(form, 'b')]).toEqual([[1, 2, 0], []]);
    form.field('a').edit(1);
    await form.settled();
    expect(valuesOf(form, 'b')).toEqual([
      { id: 1, of: 1 },
      { id: 3, of: 1 },
    ]);
  });

  it('ask only once their trigger has a value, with it in the URL or the body', async () => {
    const requests = answerWith([]);
    const trigger = { by: 'q', body: { text: 'q', lang: 'en' } };
    const form = await formOf(
      [
        control('q'),
        select('a', { url: `${origin}/find/:lang`, trigger }),
        select('b', { url: `${origin}/find`, method: 'POST', trigger }),
      ],
      options,
    );
    expect(requests).toEqual([]);
    form.field('q').edit('a&b');
    await form.settled();
    expect(requests.sort()).toEqual(['/find {"text":"a&b","lang":"en"}', '/find/en?text=a%26b']);
  });

  it('fill a hole whose key has a colon or a hyphen', async () => {
    const requests = answerWith([]);
    const trigger = { by: 'q', body: { ':shelf': 'q', 'row-id': 2, ':size': 'a4' } };
    await formOf(
      [control('q', { value: 'ink' }), select('a', { url: `${origin}/:shelf/:row-id/:size-wide`, trigger })],
      options,
    );
    expect(requests).toEqual(['/ink/2/a4-wide']);
  });

  it("keep a fixed option's own keys, and say so where they cannot", async () => {
    const priced = [
      { label: '{{ One }}', value: 1, price: 7 },
      { value: 2, disabled: true },
    ];
    const choice = (items: object[]) => [
      control('a', { type: 'radio', options: { data: items, autoSelectFirst: true } }),
    ];
    const form = await formOf(choice(priced));
    expect(form.field('a').options()).toMatchObject([{ label: '{{ One }}' }, { label: '2', disabled: true }]);
    expect(form.field('a').selected()).toMatchObject({ value: 1, price: 7 });
    expect(diagnosticsOf(choice(priced))).toEqual([]);
    expect(diagnosticsOf(choice([{ value: 1, story: 'x'.repeat(10_000) }]))).toEqual([
      'warning unsupported [0].options.data[0].story',
    ]);
  });

  const sizes = [{ label: 'Small', value: 's' }];

  it.each([
    ['a function', () => sizes],
    ['an Observable', of(sizes)],
  ])("take a list of the application's by name, from %s", async (_, source) => {
    const optionSources = { sizes: source };
    const form = await formOf([control('a', { type: 'select', options: { src: 'sizes' } })], {
      customFnConfig: { optionSources },
    });
    expect(form.field('a').options()).toMatchObject([{ label: 'Small', value: 's' }]);
  });
});

describe('their masks', () => {
  it('store the raw text of a pattern', async () => {
    const form = await formOf([
      control('a', { type: 'textMask', inputMask: { mask: 'A-00`#[a]', definitions: { '#': '/[0-9]/' } } }),
    ]);
    form.field('a').editText('123');
    expect([form.field('a').text(), form.field('a').value()]).toEqual(['A-123', '123']);
  });

  it('make a number field of a number mask, and a rule of a regular expression', async () => {
    const form = await formOf([
      control('a', { value: 10.5, inputMask: { mask: 'Number', scale: 0, max: 10 } }),
      control('b', { value: 'x', inputMask: { mask: '/^\\d+$/' } }),
    ]);
    expect((await errorsOf(form)).sort()).toEqual(['a:integer', 'a:max', 'b:pattern']);
  });
});
