import {
  HttpErrorResponse,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { of, throwError } from 'rxjs';
import { createForm, provideSignalForms, withFunctions, type Form, type FormConfig } from 'signal-forms-runtime';
import { checkConfig } from 'signal-forms-runtime/check';
import { validateData } from 'signal-forms-runtime/server';
import { runScenario } from 'signal-forms-runtime/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  BUILT_IN_FUNCTIONS,
  mathMembers,
} from '../../../../../libs/signal-forms-runtime/core/features/expressions/language/functions';
import { methods } from '../../../../../libs/signal-forms-runtime/core/features/expressions/language/methods';
import { ConfigShelf } from './config-shelf';
import { DEMO_ACTIONS } from './demo-parts';
import { completeExpression } from './expression-completion';
import { FUNCTIONS, MATH, METHODS } from './expression-words';
import { publishReplies } from './http-replies';
import { openText, openYaml } from './open-text';
import { PlaygroundState } from './playground-state';
import { differences, type Verdict } from './verdict-differences';

const input = (key: string, more = {}) => ({ key, type: 'input', label: key, ...more });
const textOf = (...fields: object[]) => JSON.stringify({ fields });

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
});

describe('a file', () => {
  it.each(['', 'Some fields: a, b', '{ "name": "app" }', '[1, 2]', '{ "fields": { "a": 1 } }', '{ "type": ', '<html>'])(
    'that holds %j is no config',
    (text) => expect(openText(text).problem).toBe(true),
  );

  it('of YAML that is no config is none, and a config with a missing bracket is one', async () => {
    expect((await openYaml('name: ci', {})).problem).toBe(true);
    expect(openText('{ "fields": [').problem).toBeUndefined();
  });

  it.each([
    ['a plain config', false, input('b', { required: true }), { key: 'go', type: 'submit', label: 'Go' }],
    ['a misspelt type', false, { key: 'b', type: 'inptu' }],
    ['a wrong name', false, input('b', { derivation: 'nothingLikeIt' })],
    ['our own notation beside an unknown type', false, input('b', { hidden: '!a' }), { key: 'c', type: 'star-map' }],
    ['a row with a key', true, { key: 'line', type: 'row', fields: [input('b')] }],
    ['a number in an input', true, input('b', { props: { type: 'number' } })],
    ["ng-forge's own way to derive", true, input('b', { derivation: 'formValue.a' })],
  ])("with %s gets ng-forge's defaults: %s", (_, expected, ...fields) => {
    expect(openText(textOf(input('a'), ...fields), { guessDialect: true }).ngForge).toBe(expected);
  });
});

describe('the shelf', () => {
  const config = (name: string) => ({ text: textOf(input(name)), ngForge: false });
  const texts = () => new ConfigShelf().earlier().map(({ text }) => text);

  it('keeps one entry for a run of edits, and both when all is pasted over or deleted', () => {
    const shelf = new ConfigShelf();
    const long = 'x'.repeat(200);
    shelf.add(config(long));
    shelf.update({ ...config(long), text: `${config(long).text} ` });
    shelf.update({ text: '', ngForge: false });
    shelf.update(config('pasted'));
    expect(texts()).toEqual([config('pasted').text, `${config(long).text} `]);
  });

  it('keeps what was typed, however many files are opened and whatever another tab does', () => {
    const [one, two] = [new ConfigShelf(), new ConfigShelf()];
    for (const shelf of [one, two]) shelf.add(config('a'));
    one.update(config('a1'));
    two.update(config('a2'));
    for (let index = 0; index < 30; index++) two.add(config(`file${index}`));
    expect(texts()).toEqual(expect.arrayContaining([config('a1').text, config('a2').text]));
    expect(one.find(() => true)).toMatchObject(config('a1'));
  });

  it('keeps a config in the tab when the storage is full, and says so', () => {
    const shelf = new ConfigShelf();
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new Error('Full');
    });
    expect(shelf.update(config('large'))).toBe(false);
    shelf.add(config('next'));
    expect(shelf.earlier()).toMatchObject([config('large')]);
  });
});

describe('completion in an expression', () => {
  /** `top` goes on a field of the form, and `cell` on one in a row. `|` marks the cursor. */
  const configWith = ({ top = {}, cell = {}, list = {} }) => ({
    fields: [
      input('first-name'),
      { key: 'plan', type: 'select', options: ['free', { value: 'team', label: 'Team' }] },
      { key: 'address', type: 'group', fields: [{ type: 'row', fields: [input('city')] }] },
      {
        key: 'lines',
        type: 'array',
        template: [
          { key: 'qty', type: 'number' },
          { key: 'parts', type: 'array', template: [{ key: 'due', type: 'datepicker' }] },
          input('note', cell),
        ],
        ...list,
      },
      input('total', top),
    ],
  });
  function optionsIn(config: object) {
    const text = JSON.stringify(config);
    const state = EditorState.create({ doc: text.replace('|', '') });
    return completeExpression(new CompletionContext(state, text.indexOf('|'), true))?.options ?? [];
  }
  const offered = (parts: object) => optionsIn(configWith(parts)).map(({ label }) => label);
  const atTop = (hidden: string) => offered({ top: { hidden } });
  const ROW = ['qty', 'parts', 'note'];

  it.each(['top', 'cell'])('offers no name at the %s that the checker would refuse there', (where) => {
    const names = optionsIn(configWith({ [where]: { hidden: '|' } })).filter(({ type }) => type !== 'function');
    const all = names.map(({ label, apply }) => (label === 'Math' ? 'Math.PI' : (apply ?? label)));
    const validators = [{ type: 'custom', expression: `[${all.join()}]` }];
    expect(checkConfig(configWith({ [where]: { validators } })).filter(({ severity }) => severity === 'error')).toEqual(
      [],
    );
    expect(all).toEqual(expect.arrayContaining(['plan', "formValue['first-name']", 'externalData', 'fieldState']));
  });

  it("offers a row's names only in a row", () => {
    const inRow = [...ROW, 'previousRow', 'arrayIndex', 'parentValue'];
    expect(offered({ cell: { derivation: '1 + |' } })).toEqual(expect.arrayContaining([...inRow, 'total', 'sum']));
    expect(offered({ list: { rowLabel: 'Line {{ 1 }} of {{ | }}' } })).toEqual(expect.arrayContaining(inRow));
    expect(offered({ list: { validators: [['everyRow', 'q|']] } })).toContain('qty');
    expect(atTop('|').filter((name) => [...inRow, 'city', 'response'].includes(name))).toEqual([]);
  });

  it.each([
    ['address.|', ['city']],
    ['!formValue.address?.c|', ['city']],
    ["formValue['address'].|", ['city']],
    ['`at ${address.|}`', ['city']],
    ['lines[0].|', ROW],
    ['sum(lines.map(line => line.|))', ROW],
    ['lines.filter(a => a.qty > 1).at(-1).|', ROW],
    ['lines.reduce((all, line) => all + line.|, 0)', ROW],
    ['lines.flatMap(a => a.parts).some(part => part.|', ['due']],
    ['lines.map(a => a.parts.map(b => a.|))', ROW],
    ['lines[0].parts[0].due.|', METHODS.date],
    ['lines.|', ['length', ...METHODS.list]],
    ['total.trim().|', ['length', ...METHODS.text]],
    ['Math.|', MATH],
    ["plan !== 't|'", ['free', 'team']],
    ['externalData.|', []],
    ["total + 'pl|'", []],
    ['1.|', []],
  ])('after %s offers what is there', (source, expected) => expect(atTop(source)).toEqual(expected));

  it('offers states, a reply, and the parameter of a function while that is open', () => {
    expect(atTop('formFieldState.plan.|')).toContain('touched');
    expect(offered({ cell: { hidden: 'previousRow.|' } })).toEqual(ROW);
    expect(atTop('lines.some(line => |)')).toContain('line');
    expect(atTop('lines.some(line => line.qty) && |')).not.toContain('line');
    const validators = [{ type: 'http', http: { url: '/a' }, responseMapping: { validWhen: '|', errorKind: 'a' } }];
    expect(offered({ top: { validators } })).toContain('response');
  });

  it('works while another expression is broken, and offers nothing in plain text', () => {
    expect(offered({ top: { hidden: '|' }, cell: { hidden: '1 +', colour: 1 } })).toContain('plan');
    for (const top of [{ label: 'pl|' }, { label: '{{ plan }} pl|' }, { value: 'pl|' }, { 'pl|': 1 }])
      expect(offered({ top })).toEqual([]);
  });

  it('knows the functions and methods that the language has, and no others', () => {
    expect([Object.keys(FUNCTIONS).sort(), MATH]).toEqual([[...BUILT_IN_FUNCTIONS].sort(), mathMembers()]);
    for (const [sort, names] of Object.entries(METHODS)) {
      expect([...names].sort()).toEqual([...methods()].flatMap(([name, sorts]) => (sort in sorts ? name : [])).sort());
    }
  });
});

describe("the server's verdict", () => {
  async function explained(fields: object[], use: (form: Form) => void): Promise<string[]> {
    const config = { fields } as FormConfig;
    const form: Form = createForm(config);
    use(form);
    await form.settled();
    const verdict = (await validateData(config, form.activeValue())) as Verdict;
    return differences(form, verdict, checkConfig(config));
  }
  const touchy = { type: 'custom', expression: 'fieldState.touched' };

  it.each<[string, object, (form: Form) => void]>([
    ['is sent as an empty value', { key: 'a', type: 'number' }, (form) => form.field('a').editText('x')],
    ['is not submitted', input('a', { transient: true, required: true }), () => undefined],
    ['does not know fieldState.touched', input('a', { validators: [touchy] }), (form) => form.field('a').blur()],
    ['keeps "". No user can enter', input('a', { readonly: true }), (form) => form.patch({ a: 'x' })],
  ])('differs because: %s', async (cause, field, use) => {
    expect(await explained([field], use)).toEqual([expect.stringContaining(cause)]);
  });

  it('needs no explanation where it agrees', async () => {
    expect(await explained([input('a', { required: true })], () => undefined)).toEqual([]);
    expect(await explained([input('a')], (form) => form.field('a').edit('x'))).toEqual([]);
  });
});

describe('a recording passes with no functions and no network', () => {
  const PRODUCTS = ['anchor', 'bolt 1', 'bolt 2', 'bolt 3'].map((name, id) => ({ id, name, price: id * 10 }));
  const server: HttpInterceptorFn = ({ urlWithParams, body }) => {
    const { pathname, searchParams } = new URL(urlWithParams, location.href);
    const page = Number(searchParams.get('page'));
    const reply = {
      '/products': PRODUCTS.filter(({ name }) => name.includes(searchParams.get('search')!)).slice(
        page * 2 - 2,
        page * 2,
      ),
      '/echo': body ?? Object.fromEntries(searchParams),
      '/api/tax-rates/DE': { percent: 19 },
    }[pathname];
    return reply ? of(new HttpResponse({ body: reply })) : throwError(() => new HttpErrorResponse({ status: 404 }));
  };

  async function record(fields: object[], use: (form: Form) => unknown) {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(withInterceptors([publishReplies, server])),
        provideSignalForms(withFunctions({ actions: DEMO_ACTIONS })),
        PlaygroundState,
      ],
    });
    const state = TestBed.inject(PlaygroundState);
    state.open({ text: textOf(...fields), ngForge: false });
    state.startRecording();
    await use(state.form()!);
    const { scenario, failure } = (await state.finishRecording())!;
    const { cases } = await runScenario(JSON.parse(JSON.stringify(scenario)));
    expect([failure, cases[0].failures]).toEqual([undefined, []]);
    return (scenario.cases[0].steps.at(-1) as { expect: object }).expect;
  }

  it('of a choice on the second page of a search', async () => {
    const search = { minLength: 1, debounceMs: 0 };
    const optionsFrom = { http: { url: '/products' }, label: 'name', value: 'id', search, pageSize: 2 };
    const fields = [
      { key: 'product', type: 'autocomplete', optionsFrom },
      { key: 'price', type: 'number', derivation: 'selected(product).price' },
    ];
    const end = await record(fields, async (form) => {
      const field = form.field('product');
      field.choices.search('bolt');
      await expect.poll(() => field.choices.hasMore()).toBe(true);
      field.choices.loadMore();
      await expect.poll(() => field.options()).toHaveLength(3);
      field.edit(3);
      field.choices.search('');
    });
    expect(end).toMatchObject({ activeValue: { product: 3, price: 30 } });
  });

  it("of the playground's own action and function, and of a file", async () => {
    const logged = vi.spyOn(console, 'info').mockReturnValue();
    const logic = [
      { type: 'derivation', source: 'asyncFunction', asyncFunctionName: 'taxRate', dependsOn: ['country'] },
    ];
    const fields = [
      input('country'),
      { key: 'rate', type: 'number', logic },
      { type: 'button', label: 'Log', action: 'logClick' },
      { key: 'scan', type: 'file' },
    ];
    const end = await record(fields, async (form) => {
      form.field('country').edit('XX');
      await form.settled();
      await form.root.children()[2].press();
      form.field('scan').addFiles([new File(['abc'], 'a.txt')]);
      form.field('country').edit('DE');
    });
    expect(logged).toHaveBeenCalledOnce();
    expect(end).toMatchObject({ activeValue: { rate: 19, scan: [{ name: 'a.txt', size: 3 }] } });
  });

  it.each([
    { method: 'GET', queryParams: { a: 'a', b: 'b' } },
    { method: 'POST', body: { a: 'a', b: 'b' }, evaluateBodyExpressions: true },
  ])('of edits that came too quickly for a $method each', async (request) => {
    const http = { url: '/echo', ...request };
    const logic = [
      {
        type: 'derivation',
        source: 'http',
        http,
        responseExpression: 'response.a + response.b',
        dependsOn: ['a', 'b'],
      },
    ];
    const end = await record(
      [input('a', { value: '0' }), input('b', { value: '0' }), input('both', { logic })],
      (form) => {
        form.field('a').edit('1');
        form.field('b').edit('2');
      },
    );
    expect(end).toMatchObject({ activeValue: { both: '12' } });
  });
});
