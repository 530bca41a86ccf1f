import { signal } from '@angular/core';
import { checkConfig } from 'signal-forms-runtime/check';
import { ConfigError, withAllFeatures, ɵcreateForm } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { describe, expect, it, onTestFinished } from 'vitest';
import { brings, expectSameWithFewestFeatures, namedIn, outwardState, provide, providers } from './needed-features';
import { array, checkbox, derive, group, input, number, page, select } from './rig';

function lean(config, names = [], options = {}) {
  const reported = [];
  const environment = { features: provide(names), report: (error) => reported.push(error) };
  const form = ɵcreateForm(Array.isArray(config) ? { fields: config } : config, options, environment);
  onTestFinished(() => form.destroy());
  return { form, reported };
}

const allBut = (name) => Object.keys(providers).filter((other) => !brings(other, name));
const one = (more) => ({ fields: [input('b'), input('a', more)] });
const rule = (...validators) => one({ validators });
const withOptions = (options) => ({ fields: [input('a')], options });
const isB = { type: 'fieldValue', fieldPath: 'b', operator: 'notEmpty' };
const fn = () => null;
const http = { url: '/a' };

const USES = {
  withActions: [
    one({ on: { change: fn } }),
    one({ addons: [{ slot: 'suffix', type: 'mat-button', action: fn }] }),
    one({ logic: [{ type: 'action', condition: isB, action: fn }] }),
  ],
  withArrays: [{ fields: [array('a', input('x'))] }],
  withAsync: [
    rule({ type: 'async', fn }),

    one({ hidden: { type: 'http', http } }),
    one({ logic: [{ type: 'hidden', condition: isB, trigger: 'debounced' }] }),
    one(derive({ asyncFn: fn })),
  ],
  withButtons: [{ fields: [{ type: 'submit' }] }],
  withChoices: [{ fields: [select('a')] }, { fields: [{ key: 'a', type: 'chips' }] }],
  withConditions: [one({ hidden: isB }), one({ required: () => true }), rule({ type: 'required', when: isB })],
  withCrossFieldRules: [rule(['equalsToField', 'b']), one({ validators: { requiresField: 'b' } })],
  withDates: [{ fields: [{ key: 'a', type: 'time' }] }],
  withDatetime: [{ fields: [{ key: 'a', type: 'datetime' }] }],
  withDays: [{ fields: [{ key: 'a', type: 'datepicker' }] }, rule(['minDate', '2026-01-01'])],
  withDefinitions: [
    { fields: [{ key: 'a', type: 'group', use: 'd' }], definitions: { d: [input('x')] } },
    { fields: [select('a', { options: { use: 'o' } })], optionLists: { o: ['x'] } },
  ],
  withDerivations: [one({ derivation: () => 'x' }), one(derive({ value: 'x' }))],
  withDerivedContainers: [{ fields: [group('a', [input('x')], derive({ value: { x: 'x' } }))] }],
  withDerivedSettings: [one(derive({ value: 'x', targetProperty: 'label' }))],
  withDrafts: [withOptions({ persist: { key: 'a', storage: { getItem: fn, setItem: fn, removeItem: fn } } })],
  withEmptyValues: [one({ whenEmpty: 'omit' }), withOptions({ emptyValues: 'null' })],
  withExpressionsOnly: [
    one({ hidden: 'b' }),
    one({ label: 'After {{ b }}' }),
    one({ loadExpression: '"x"' }),
    rule({ type: 'custom', expression: 'b' }),
    rule({ type: 'minLength', expression: 'b.length' }),
    rule({ type: 'required', errorParams: { other: 'b' } }),
  ],
  withFieldStates: [one({ disabled: 'formFieldState.b.invalid' })],
  withFiles: [{ fields: [{ key: 'a', type: 'file' }] }],
  withJsonSchema: [{ fields: [input('a')], jsonSchema: { type: 'object' } }],
  withMasks: [one({ mask: '000' })],
  withMatrix: [{ fields: [{ key: 'a', type: 'matrix', options: ['x'], questions: [{ key: 'q' }] }] }],
  withNumbers: [{ fields: [number('a')] }, one({ props: { type: 'number' } }), one({ min: 1 }), rule('integer')],
  withOptionSources: [{ fields: [select('a', { optionsFrom: { fn: () => [] } })] }],
  withOtherChoice: [{ fields: [select('a', { options: ['x'], other: {} })] }],
  withPages: [{ fields: [page('p', [input('a')])] }],
  withPhone: [rule('phone')],
  withPreviousRow: [{ fields: [array('a', [input('x', { derivation: 'previousRow.x' })])] }],
  withRanking: [{ fields: [{ key: 'a', type: 'ranking', options: ['x'] }] }],
  withRating: [{ fields: [{ key: 'a', type: 'rating' }] }],
  withAutosave: [
    withOptions({ autosave: {} }),
    withOptions({ warnOnLeave: true }),
    { fields: [{ type: 'save-status' }] },
  ],
  withRecords: [withOptions({ loadedValues: 'kept' })],
  withRuleSets: [one({ schemas: [{ type: 'apply', schema: { validators: ['required'] } }] })],
  withSchemas: [{ fields: [input('a')], schema: v.object({}) }, one({ schema: v.string() }), rule(v.string())],
  withSignature: [{ fields: [{ key: 'a', type: 'signature' }] }],
  withTabs: [{ fields: [{ type: 'tabs', fields: [{ type: 'tab', fields: [input('a')] }] }] }],
  withTextRules: [rule('url'), { fields: [input('a')], defaultValidators: [['contains', 'x']] }],
  withUploads: [{ fields: [{ key: 'a', type: 'file', upload: { http } }] }],
  withValidatorFunctions: [rule(fn), rule({ type: 'custom', fn }), one({ asyncValidators: [fn] })],
  withVariants: [{ fields: [input('b'), { type: 'variant', by: 'b', cases: { x: [input('a')] } }] }],
};
/** A message names the function that has all of a feature. */
const NAMED = { withDays: 'withDates', withExpressionsOnly: 'withExpressions' };
const uses = Object.entries(USES).flatMap(([name, configs]) => configs.map((config) => [name, config]));

describe('a config that needs a feature', () => {
  it.each(uses)('is refused without %s, even if it is not strict (%#)', (name, config) => {
    const lax = { ...config, options: { ...config.options, strict: false } };
    for (const each of [config, lax]) {
      expect(() => lean(each, allBut(name))).toThrow(ConfigError);
      expect(() => lean(each, allBut(name))).toThrow(`needs ${NAMED[name] ?? name}(). Add it to provideSignalForms().`);
    }
  });

  it.each(uses)('is the same form with %s and what else it asks for (%#)', (_, config) =>
    expectSameWithFewestFeatures(config, {}, { transport: () => new Promise(() => undefined) }),
  );

  it('is tried for each feature that a config can need', () => {
    const others = Object.keys(providers).filter((name) => !(name in USES));
    expect(others).toEqual([
      'withDiagnostics',
      'withExplain',
      'withExpressions',
      'withRebase',
      'withSignalForms',
      'ngForge',
    ]);
  });

  it('gets the derivations from withExpressions, and is told of them under withExpressionsOnly', () => {
    expect(lean(one({ derivation: 'b + 1' }), ['withExpressions']).form.value()).toEqual({ a: '1', b: '' });
    expect(() => lean(one({ derivation: 'b' }), ['withExpressionsOnly'])).toThrow('needs withDerivations()');
  });

  it('names the place, and each function once', () => {
    const fields = [group('g', [number('a'), number('b')]), input('c', { mask: '00' })];
    const errors = checkConfig({ fields }, { features: [] }).filter(({ severity }) => severity === 'error');
    expect(errors.map(({ path, message }) => `${path}: ${message}`)).toEqual([
      'fields[0].fields[0].type: the field type "number" needs withNumbers(). Add it to provideSignalForms().',
      'fields[1].mask: "mask" needs withMasks(). Add it to provideSignalForms().',
    ]);
  });

  it('has the checker name at once what is hidden inside a missing type', () => {
    const config = { fields: [array('rows', [number('a', { hidden: '$index > 1' })])] };
    const said = checkConfig(config, { features: provide(['withArrays']) }).map(({ message }) => message);
    expect(namedIn(said.join()).sort()).toEqual(['withExpressions', 'withNumbers']);
    expect(checkConfig(config, { features: [withAllFeatures()] })).toEqual(checkConfig(config));
  });

  it('is refused though another form has compiled it with the feature', () => {
    const config = { fields: [number('a')] };
    lean(config, ['withNumbers']);
    expect(() => lean(config)).toThrow('withNumbers()');
  });

  it('leaves the form and what was typed as they were, when it replaces another', () => {
    const config = signal({ fields: [input('a')] });
    const { form, reported } = lean(config);
    form.field('a').edit('typed');
    config.set({ fields: [input('a', { mask: '000' })] });
    expect(form.value()).toEqual({ a: 'typed' });
    expect(reported.map(String)).toEqual([expect.stringContaining('withMasks()')]);
  });
});

describe('the kernel alone', () => {
  it('validates and submits texts, booleans and groups', async () => {
    const fields = [
      group('who', [input('name', { required: true, minLength: 2 }), input('mail', { email: true })]),
      checkbox('agreed'),
      input('secret', { hidden: true, value: 'x' }),
    ];
    const { form, reported } = lean(fields);
    form.field('who.mail').edit('nobody');
    expect(form.errors().map(({ message }) => message)).toEqual([
      'This field is required',
      'This field must be a valid email address',
    ]);
    form.patch({ who: { name: 'Jo', mail: '' } });
    expect(await form.submit(() => undefined)).toEqual({
      ok: true,
      value: { who: { name: 'Jo', mail: '' }, agreed: false },
    });
    expect(reported).toEqual([]);
  });

  it.each([
    ['withDrafts', (form) => form.snapshot()],

    ['withExplain', (form) => form.explain('a')],
    ['withAutosave', (form) => form.saveState()],
    ['withRebase', (form) => form.rebase({})],
    ['withRecords', (form) => form.markSaved()],
    ['withValidatorFunctions', (form) => form.field('a').addValidators(['required'])],
  ])('names %s when a method needs it (%#)', (name, call) => {
    expect(() => call(lean([input('a')]).form)).toThrow(`needs ${NAMED[name] ?? name}()`);
  });

  it('names withDrafts when it is given a snapshot', () => {
    const snapshot = lean([input('a')], ['withDrafts']).form.snapshot();
    expect(() => lean([input('a')], [], { snapshot })).toThrow('needs withDrafts()');
  });
});

it('gives the same form in whatever order the features are provided', () => {
  const validators = [() => ({ kind: 'own' }), v.pipe(v.string(), v.length(9)), 'url', ['equalsToField', 'b']];
  const config = () => one({ validators, mask: '000', value: '12', errorDisplay: 'all' });
  const names = Object.keys(providers);
  const [first, second] = [names, names.toReversed()].map((order) => outwardState(lean(config(), order).form));
  expect(second).toEqual(first);
});
