import { Component, input, type Type } from '@angular/core';
import {
  provideSignalForms,
  SfAddon,
  SfEach,
  SfForm,
  SfNative,
  SfOutlet,
  SfTemplate,
  SfWrapped,
  withAddons,
  withDefaults,
  withFieldTypes,
  withFunctions,
  withMessages,
  withWrappers,
  type ArrayField,
  type Field,
  type FormConfig,
} from 'signal-forms-runtime';
import { describe, expect, it, vi } from 'vitest';
import { KitInput } from './native-kit';
import { draw, open, show, textField, textFields } from './page';

@Component({ selector: 'kit-plain', template: '{{ field().value() }}' })
class Plain {
  readonly field = input.required<Field>();
}

@Component({ selector: 'kit-card', imports: [SfWrapped], template: '<b>{{ title() }}</b><ng-container sfWrapped />' })
class Card {
  readonly title = input('untitled');
}

const card = withWrappers({ name: 'card', component: Card });

describe('fields', () => {
  it('come and go in their place, while their neighbours keep their elements', async () => {
    const page = await draw([
      textField('a'),
      textField('b', { hidden: "a !== 'x'" }),
      { key: 'h', type: 'hidden' },
      textField('c'),
    ]);
    const neighbour = page.control('c');
    expect(page.all('sf-fields > *')).toHaveLength(2);
    await page.type('a', 'x');
    expect(page.paths()).toEqual(['a', 'b', 'c']);
    await page.type('a', '');
    expect(page.paths()).toEqual(['a', 'c']);
    expect(page.control('c')).toBe(neighbour);
  });

  it('show their state, className and col on their hosts', async () => {
    const page = await draw([
      textField('a', { required: true, className: 'wide  pink', col: { xs: 6, lg: 3 } }),
      textField('b', { col: 4 }),
    ]);
    const [a, b] = page.all('kit-input');
    const spans = (host: HTMLElement) =>
      ['xs', 'sm', 'md', 'lg', 'xl'].map((size) => host.style.getPropertyValue(`--sf-${size}`));
    expect([spans(a).join(), spans(b).join()]).toEqual(['6,6,6,3,3', '12,4,4,4,4']);
    await page.leave(page.control('a'));
    expect([...a.classList].sort().join(' ')).toBe(
      'pink sf-col sf-field sf-invalid sf-required sf-shows-error sf-touched wide',
    );
    await page.type('a', 'x');
    expect([...a.classList].sort().join(' ')).toBe(
      'pink sf-col sf-dirty sf-field sf-required sf-touched sf-valid wide',
    );
    expect(page.element.classList).toContain('sf-dirty');
  });

  it('get meta and tabIndex, but no handler, URL or style', async () => {
    const unsafe = { onfocus: 'alert(1)', formaction: '/x', src: '/x', style: 'color: red', id: 'mine', 'a b': 1 };
    const page = await draw([
      textField('a', { tabIndex: 3, meta: { autocomplete: 'email', 'data-test': 1, ...unsafe } }),
    ]);
    expect(page.control('a').getAttributeNames().sort()).toEqual([
      'autocomplete',
      'data-path',
      'data-test',
      'id',
      'tabindex',
    ]);
    expect(page.control('a').id).toBe(page.form.field('a').id);
    page.config.set({ fields: [textField('a')] });
    await page.settled();
    expect(page.control('a').getAttributeNames().sort()).toEqual(['data-path', 'id']);
  });

  it('pass meta to a control inside a component', async () => {
    @Component({ imports: [SfNative], template: '<span [sfNative]="field()" sfNativeInner="input"><input /></span>' })
    class Boxed {
      readonly field = input.required<Field>();
    }
    const page = await draw([textField('a', { meta: { inputmode: 'tel' } })], {
      features: [withFieldTypes({ name: 'input', component: Boxed })],
    });
    expect(page.one('span[id] > input').getAttribute('inputmode')).toBe('tel');
  });

  it('run each action of `on` once', async () => {
    const on = { dblclick: vi.fn(), focus: vi.fn(), change: vi.fn() };
    const page = await draw([textField('a', { on })]);
    page.control('a').focus();
    await page.type('a', 'x');
    for (const type of ['change', 'dblclick']) page.control('a').dispatchEvent(new Event(type, { bubbles: true }));
    await page.settled();
    expect(Object.values(on).map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });

  it('are laid out by the runtime’s own containers', async () => {
    const page = await draw([
      { type: 'text', label: '<i>Hi</i>', props: { elementType: 'h2' } },
      {
        key: 'g',
        type: 'group',
        label: 'Address',
        validators: [() => ({ odd: true })],
        showErrors: 'always',
        fields: [{ type: 'row', fields: [textField('a')] }],
      },
      { type: 'section', label: 'More', props: { expanded: false }, fields: [textField('b')] },
      { type: 'variant', by: 'b', cases: { x: [textField('c')], y: [textField('d')] } },
    ]);
    expect(page.one('h2').textContent).toBe('<i>Hi</i>');
    expect(page.one('fieldset > legend').textContent).toBe('Address');
    expect(page.all('fieldset .sf-row input')).toHaveLength(1);
    expect(page.messages()).toEqual(['Address is not valid']);
    page.form.field('b').focus();
    await page.type('b', 'y');
    expect([page.one<HTMLDetailsElement>('details').open, page.focused]).toEqual([true, 'b']);
    expect(page.paths()).toEqual(['g.a', 'b', 'd']);
  });

  it('give the focus of a container to its first control, or else to the container', async () => {
    const page = await draw([
      { key: 'g', type: 'group', fields: [textField('off', { disabled: true }), textField('a')] },
      { key: 'empty', type: 'group', fields: [] },
    ]);
    page.form.field('g').focus();
    await page.settled();
    expect(page.focused).toBe('g.a');
    page.form.field('empty').focus();
    await page.settled();
    expect(document.activeElement).toBe(page.all('sf-group')[1]);
  });
});

describe('rows', () => {
  @Component({
    imports: [SfEach, SfOutlet],
    template: `
      <table>
        <tr *sfEach="field().rows(); let row; let index = index">
          <th>{{ index }}</th>
          <td><ng-container [sfOutlet]="row.children()[0]" /></td>
        </tr>
      </table>
    `,
  })
  class Table {
    readonly field = input.required<ArrayField>();
  }

  describe.each([
    ['in the grid', []],
    ['in a kit’s table', [withFieldTypes({ name: 'array', component: Table })]],
  ])('%s', (_, features) => {
    const list = (count: number) => {
      const value = Array.from({ length: count }, (_, n) => ({ n: `${n}` }));
      return draw([{ key: 'list', type: 'array', template: [textField('n')], value }], { features });
    };

    it('keep their elements and order through adds, moves and removals', async () => {
      const page = await list(100);
      const array = page.form.field('list') as ArrayField;
      const elements = new Map(page.all('input').map((input) => [input.value, input]));
      const steps = [
        () => array.move(99, 0),
        () => array.move(3, 80),
        () => array.add({ n: 'new' }, 30),
        () => array.remove(0),
        () => Array.from({ length: 70 }, () => array.remove(10)),
        () => Array.from({ length: 60 }, (_, n) => array.add({ n: `more ${n}` }, 20)),
        () => (array.move(89, 1), Array.from({ length: 60 }, () => array.remove(25))),
      ];
      for (const step of steps) {
        step();
        await page.settled();
        const inputs = page.all('input');
        expect(inputs.map(({ value }) => ({ n: value }))).toEqual(array.value());
        expect(inputs.every((input) => (elements.get(input.value) ?? input) === input)).toBe(true);
        expect(page.all('th').every((cell, index) => cell.textContent === `${index}`)).toBe(true);
      }
      expect(page.reported).toEqual([]);
    });

    it('keep the focus when they move', async () => {
      const page = await list(60);
      page.control('list.59.n').focus();
      (page.form.field('list') as ArrayField).move(59, 0);
      await page.settled();
      expect(page.focused).toBe('list.0.n');
    });
  });

  it('of single values have their remove buttons', async () => {
    const page = await draw([{ key: 'tags', type: 'array', template: textField('tag'), value: ['a', 'b'] }]);
    page.all('fieldset button')[0].click();
    await page.settled();
    expect(page.form.value()).toEqual({ tags: ['b'] });
  });
});

describe('field types', () => {
  it('load once, only when used, and hold back whenStable', async () => {
    const [used, unused] = [vi.fn(async () => ({ default: Plain })), vi.fn()];
    const types = withFieldTypes({ name: 'stars', loadComponent: used }, { name: 'other', loadComponent: unused });
    const page = await draw(
      [
        { key: 'a', type: 'stars', value: 3 },
        { key: 'b', type: 'stars', value: 4 },
      ],
      { features: [types] },
    );
    expect(page.all('kit-plain').map(({ textContent }) => textContent)).toEqual(['3', '4']);
    expect([used.mock.calls.length, unused.mock.calls.length]).toEqual([1, 0]);
  });

  describe('that are still loading', () => {
    async function openWith(fields: FormConfig['fields']) {
      let arrive: (component: Type<unknown>) => void = () => undefined;
      const loadComponent = vi.fn(() => new Promise<Type<unknown>>((resolve) => (arrive = resolve)));
      const config = { fields };
      const features = [withFieldTypes({ name: 'slow', loadComponent })];
      const page = open(SfForm, { features }, { config: () => config });
      await vi.waitFor(() => expect(loadComponent).toHaveBeenCalled());
      return { page, arrive: () => (arrive(KitInput), page.settled()) };
    }
    const slow = (key: string, more?: object) => ({ key, type: 'slow', ...more });

    it('leave the fields above them to be used, and hold back those below', async () => {
      const { page, arrive } = await openWith([
        textField('a'),
        textField('b', { hidden: "a === ''" }),
        slow('c'),
        ...textFields(40),
      ]);
      expect(page.paths()).toEqual(['a']);
      const first = page.control('a');
      first.focus();
      first.value = 'typed';
      first.dispatchEvent(new Event('input', { bubbles: true }));
      page.fixture.detectChanges();
      expect(page.paths()).toEqual(['a', 'b']);
      await arrive();
      expect(page.paths()).toEqual(['a', 'b', 'c', ...textFields(40).map(({ key }) => key)]);
      expect([document.activeElement, first.value, page.form.field('a').value()]).toEqual([first, 'typed', 'typed']);
    });

    it('hold nothing back while their field is hidden', async () => {
      const { page, arrive } = await openWith([textField('a'), slow('b', { hidden: true }), textField('c')]);
      expect(page.paths()).toEqual(['a', 'c']);
      await arrive();
    });

    it('let a row appear only as a whole', async () => {
      const { page, arrive } = await openWith([
        { key: 'rows', type: 'array', template: [textField('a'), slow('b')], value: [{}] },
      ]);
      expect(page.paths()).toEqual([]);
      await arrive();
      expect(page.paths()).toEqual(['rows.0.a', 'rows.0.b']);
    });
  });

  it('get the focus that was asked for while they loaded', async () => {
    let arrive: (component: Type<unknown>) => void = () => undefined;
    const features = [
      withFieldTypes({ name: 'input', loadComponent: () => new Promise((resolve) => (arrive = resolve)) }),
    ];
    const page = open(SfForm, { features }, { config: () => ({ fields: [textField('a')] }) });
    page.fixture.detectChanges();
    page.form.field('a').focus();
    page.fixture.detectChanges();
    arrive(KitInput);
    await page.settled();
    expect(page.focused).toBe('a');
  });

  it('that fail to load are reported, and tried again when the user goes on', async () => {
    const loadComponent = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(Plain);
    const page = await draw([{ key: 'a', type: 'stars' }, textField('b')], {
      features: [withFieldTypes({ name: 'stars', loadComponent })],
    });
    expect([page.paths(), page.reported]).toEqual([['b'], [new Error('offline')]]);
    await page.leave(page.control('b'));
    expect(page.all('kit-plain + kit-input')).toHaveLength(1);
  });

  it('that fail to load say so in their place, with a button to try again, and nothing typed is lost', async () => {
    const loadComponent = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(Plain);
    const page = await draw([{ key: 'a', type: 'stars', value: 3 }, textField('b')], {
      features: [withFieldTypes({ name: 'stars', loadComponent })],
    });
    await page.type('b', 'kept');
    expect(page.one('[role=alert]').textContent).toBe('This part of the form could not be loaded');
    page.one('[role=alert] + button').click();
    await page.settled();
    expect([page.all('[role=alert]'), page.one('kit-plain').textContent]).toEqual([[], '3']);
    expect(page.control('b').value).toBe('kept');
  });

  it('may pick another component for one field', async () => {
    const plain = async () => Plain;
    const types = withFieldTypes({
      name: 'input',
      component: KitInput,
      variant: (field) => (field.readonly() ? plain : undefined),
    });
    const page = await draw([textField('a'), textField('b', { value: 'kept', readonly: "a === 'x'" })], {
      features: [types],
    });
    await page.type('a', 'x');
    expect([page.paths(), page.one('kit-plain').textContent]).toEqual([['a'], 'kept']);
  });

  it('borrow a kind', async () => {
    const page = await draw([{ key: 'a', type: 'stars' }], {
      features: [withFieldTypes({ name: 'stars', kind: 'number', component: KitInput })],
    });
    await page.type('a', '1,200');
    expect(page.form.value()).toEqual({ a: 1200 });
  });
});

describe('wrappers', () => {
  const titles = (page: { all(selector: string): HTMLElement[] }) =>
    page.all('kit-card > b').map(({ textContent }) => textContent);

  it('nest in order: by type, by default, the field’s own', async () => {
    const auto = withWrappers({ name: 'auto', types: ['input'], component: Card });
    const own = { wrappers: [{ type: 'card', title: 'own', undeclared: 1 }] };
    const defaultWrappers = [{ type: 'card', title: 'default' }];
    const page = await draw({ fields: [textField('a', own)], defaultWrappers }, { features: [card, auto] });
    expect(titles(page)).toEqual(['untitled', 'default', 'own']);
    expect(page.all('kit-card kit-card kit-card kit-input')).toHaveLength(1);
    for (const [more, expected] of [
      [{ skipAutoWrappers: true }, ['default', 'own']],
      [{ skipDefaultWrappers: true }, ['untitled', 'own']],
      [{ wrappers: null }, []],
    ] as const) {
      page.config.set({ fields: [textField('a', { ...own, ...more })], defaultWrappers });
      await page.settled();
      expect(titles(page)).toEqual(expected);
    }
  });

  it('take new inputs without drawing the field again', async () => {
    const config = (title: string) => ({ fields: [textField('a', { wrappers: [{ type: 'card', title }] })] });
    const page = await draw(config('old'), { features: [card] });
    const before = page.control('a');
    page.config.set(config('new'));
    await page.settled();
    expect(titles(page)).toEqual(['new']);
    expect(page.control('a')).toBe(before);
  });

  it('`css` costs no element, and an unknown one is skipped where that is allowed', async () => {
    const wrappers = [{ type: 'css', cssClasses: 'loud red' }, { type: 'unknown' }];
    const page = await draw({ fields: [textField('a', { wrappers })], options: { strict: false } });
    expect(page.all('sf-fields > kit-input.loud.red')).toHaveLength(1);
  });

  it('`field-errors` shows each error once', async () => {
    const more = { required: true, showErrors: 'always', wrappers: [{ type: 'field-errors' }] } as const;
    const features = [withFieldTypes({ name: 'stars', component: Plain })];
    const page = await draw([textField('a', more), textField('b', { ...more, type: 'stars' })], { features });
    expect(page.messages()).toEqual(['a is required', 'b is required']);
  });
});

it('draws addons: registered ones, components and templates', async () => {
  @Component({ selector: 'kit-badge', template: '{{ word() }}' })
  class Badge {
    readonly word = input('');
  }
  @Component({
    imports: [SfAddon],
    template: `@for (addon of field().config().addons; track $index) {
      <ng-container [sfAddon]="addon" [field]="field()" />
    }`,
  })
  class WithAddons {
    readonly field = input.required<Field>();
  }
  @Component({
    imports: [SfForm, SfTemplate],
    template:
      '<sf-form [config]="config"><ng-template sfTemplate="key" let-field>{{ field.key }}</ng-template></sf-form>',
  })
  class Host {
    readonly config: FormConfig = {
      fields: [
        textField('three', {
          addons: [
            { slot: 'prefix', type: 'badge', word: 'one' },
            { slot: 'prefix', type: 'component', component: async () => Badge, inputs: { word: 'two' } },
            { slot: 'suffix', type: 'template', templateKey: 'key' },
          ],
        }),
      ],
    };
  }
  const features = [
    withFieldTypes({ name: 'input', component: WithAddons }),
    withAddons({ name: 'badge', component: Badge }),
  ];
  expect((await show(Host, { features })).one('sf-fields').textContent).toBe('onetwothree');
});

it('lets nearer providers win, and keeps what they do not name', async () => {
  const names = (value: string) => withFunctions({ derivations: { who: () => value } });
  @Component({
    imports: [SfForm],
    providers: [provideSignalForms(names('inner'), withFieldTypes({ name: 'number', component: Plain }))],
    template: '<sf-form [config]="config" />',
  })
  class Inner {
    readonly config: FormConfig = {
      fields: [
        textField('a', { required: true }),
        { key: 'b', type: 'number', logic: [{ type: 'derivation', functionName: 'who' }] },
      ],
    };
  }
  const features = [
    names('outer'),
    withDefaults({ showErrors: 'always' }),
    withMessages({ required: 'Fill in {{label}}' }),
  ];
  const page = await show(Inner, { features });
  expect([page.one('kit-plain').textContent, page.messages()]).toEqual(['inner', ['Fill in a']]);
});
