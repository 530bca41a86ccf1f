import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import { afterAll, describe, expect, it } from 'vitest';
import { root } from '../workspace.ts';
import { addProject, depend, newApplication, runBuilt, write } from './test-workspace.ts';
import { KITS } from './type-entries.ts';

// Through Node, so that both have one engine.
const built = createRequire(join(root, 'dist/signal-forms-runtime/package.json'));
const core = built('signal-forms-runtime/core');
const { runScenario } = built('signal-forms-runtime/testing');

const folder = mkdtempSync(join(tmpdir(), 'ng-generate-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | object): string {
  const isText = typeof content === 'string' || content instanceof Buffer;
  writeFileSync(join(folder, name), isText ? content : JSON.stringify(content, null, 2));
  return join(folder, name);
}

async function applicationWith(kits: string[], options: object = {}) {
  const tree = await newApplication(options);
  depend(tree, Object.fromEntries(kits.map((kit) => [kit, '^0.1.0'])));
  return tree;
}

const ORDER = 'src/app/order/order';
const ROUTES = 'src/app/app.routes.ts';

async function generate(options: object, before?: Tree) {
  const tree = before ?? (await applicationWith(['signal-forms-html']));
  return runBuilt('signal-forms-runtime', 'form', { name: 'order', ...options }, tree);
}

const configOf = (tree: Tree) => JSON.parse(tree.readText(`${ORDER}.form.json`));
const scenarioOf = (tree: Tree) => JSON.parse(tree.readText(`${ORDER}.scenario.json`));
const providedIn = (tree: Tree) => tree.readText(`${ORDER}.ts`).match(/with\w+(?=\(\),)/g) ?? [];

/** Runs the scenario with no feature but those that the component lists, and those that its kit's entries bring. */
async function failuresOf(tree: Tree) {
  const entries = [
    ...tree.readText(`${ORDER}.ts`).matchAll(/import \{ (\w+) \} from '(signal-forms-(?:html|material))\/(.*)'/g),
  ];
  const brought = entries.flatMap(([, name, kit, entry]) => {
    const source = readFileSync(join(root, 'libs', kit, 'src', entry, 'index.ts'), 'utf8');
    expect(source).toContain(`export function ${name}(`);
    return source.slice(source.indexOf('export function')).match(/with\w+(?=\(\))/g) ?? [];
  });
  const features = [...providedIn(tree), ...brought].filter((name) => name in core).map((name) => core[name]());
  const readConfig = (path: string) => tree.readJson(join('src/app/order', path));
  const { cases } = await runScenario(scenarioOf(tree), { features, readConfig });
  return cases.flatMap(({ failures }: { failures: unknown[] }) => failures);
}

describe('ng generate signal-forms-runtime:form', () => {
  it('writes a component, its config, a scenario that passes and a lazy route', async () => {
    const { tree, said } = await generate({});
    expect(tree.readText(`${ORDER}.ts`)).toMatch(/selector: 'app-order'[^]*export class Order \{/);
    expect(providedIn(tree)).toEqual(['withHtmlButton', 'withHtmlInput']);
    expect(configOf(tree).$schema).toBe('../../../node_modules/signal-forms-runtime/config.schema.json');
    expect(await failuresOf(tree)).toEqual([]);
    expect(tree.readText(ROUTES)).toContain(
      "{ path: 'order', loadComponent: () => import('./order/order').then((m) => m.Order) }",
    );
    expect(said).toContain('The form is at /order.');
  });

  it.each([
    [{ name: 'admin/NewUser' }, 'src/app/admin/new-user/new-user.ts', 'NewUser'],
    [{ path: 'src/app/shop' }, 'src/app/shop/order/order.ts', 'Order'],
    [{ path: 'schemas' }, `${ORDER}.ts`, 'Order'],
    [{ name: 'component' }, 'src/app/component/component.ts', 'ComponentForm'],
  ])('with %j writes %s', async (options, path, className) => {
    expect((await generate(options)).tree.readText(path)).toContain(`export class ${className} {`);
  });

  it('refuses a name that makes no class, and to write over a form', async () => {
    await expect(generate({ name: '2fa' })).rejects.toThrow('Class name "2fa" is invalid.');
    await expect(generate({}, (await generate({})).tree)).rejects.toThrow('already exist');
  });

  it('puts its route before a wildcard, in a routing module too', async () => {
    const before = await applicationWith(['signal-forms-html'], { standalone: false });
    const module = 'src/app/app-routing-module.ts';
    write(before, { [module]: before.readText(module).replace('= []', "= [{ path: '**', redirectTo: '' }]") });
    expect((await generate({}, before)).tree.readText(module)).toMatch(
      /= \[\s*\{ path: 'order'.*\},\s*\{ path: '\*\*'/,
    );
  });

  it.each([
    ['has no router', { routing: false }, {}, undefined],
    ['has that path already', {}, {}, "export const routes: Routes = [{ path: 'order', component: Old }];"],
    ['wants no route', {}, { skipRoute: true }, undefined],
  ])('says how to show the form where the application %s', async (_, application, options, routes) => {
    const before = await applicationWith(['signal-forms-html'], application);
    if (routes) write(before, { [ROUTES]: routes });
    const { tree, said } = await generate(options, before);
    expect(tree.read(ROUTES)?.toString()).toBe(before.read(ROUTES)?.toString());
    expect(said).toContain('@defer { <app-order /> }');
  });

  it('writes into the named project', async () => {
    const before = await addProject(await applicationWith(['signal-forms-html']), 'library', 'ui');
    const { tree } = await generate({ project: 'ui' }, before);
    expect(tree.readText('projects/ui/src/lib/order/order.ts')).toContain("selector: 'lib-order'");
  });

  it("takes the project's kit, and asks where it cannot tell", async () => {
    await expect(generate({}, await applicationWith([]))).rejects.toThrow('Run ng add for');
    const both = await applicationWith(KITS);
    await expect(generate({}, both)).rejects.toThrow('Pass --kit material or --kit html.');
    expect(providedIn((await generate({ kit: 'html' }, both)).tree)).toContain('withHtmlInput');
    write(both, { 'src/app/forms.ts': "import { withMaterial } from 'signal-forms-material';" });
    expect(providedIn((await generate({}, both)).tree)).toContain('withMaterialInput');
  });
});

describe('with --from', () => {
  const person = { type: 'object', required: ['name'], properties: { name: { type: 'string' } } };
  const pets = join(import.meta.dirname, 'consumers/angular-app/pets.yaml');

  it.each([
    ['a JSON Schema', { from: file('person.json', person) }],
    ['OpenAPI in YAML', { from: pets, operation: 'addPet' }],
    ['ngx-formly', { from: file('formly.json', [{ key: 'name', type: 'input', props: { required: true } }]) }],
    [
      'ng-dynamic-json-form',
      { from: file('controls.json', [{ formControlName: 'name', validators: [{ name: 'required' }] }]) },
    ],
    [
      'a schema in two files',
      { from: file('main.json', { $ref: 'part.json' }), document: [file('part.json', person)] },
    ],
    [
      'a file in another encoding',
      {
        from: file('old.json', Buffer.from(JSON.stringify({ ...person, title: 'Zoë' }), 'latin1')),
        encoding: 'windows-1252',
      },
    ],
  ])('takes the fields of %s, and adds a button and a scenario', async (_, options) => {
    const { tree } = await generate(options);
    expect(configOf(tree).fields).toContainEqual(expect.objectContaining({ key: 'name', type: 'input' }));
    expect(configOf(tree).fields.at(-1)).toEqual({ type: 'submit', label: 'Save' });
    expect(scenarioOf(tree).cases[0].steps[1].expect).toMatchObject({ errors: { name: ['required'] }, submits: 0 });
    expect(await failuresOf(tree)).toEqual([]);
  });

  it.each(KITS)('provides each type and feature that the config needs, and no other, with %s', async (kit) => {
    const from = file('rich.json', {
      properties: {
        when: { type: 'string', format: 'date-time' },
        home: { properties: { insured: { type: 'boolean', default: false } } },
        site: { type: 'string', format: 'uri' },
        rows: {
          type: 'array',
          items: { properties: { count: { type: 'integer' }, day: { type: 'string', format: 'date' } } },
        },
      },
    });
    const { tree } = await generate({ from }, await applicationWith([kit]));
    const ofKit = providedIn(tree).flatMap((name) => /^with(?:Material|Html)(.*)/.exec(name)?.[1] ?? []);
    expect(ofKit).toEqual(['Array', 'Button', 'Checkbox', 'Datepicker', 'Datetime', 'Group', 'Input', 'Number']);
    expect(providedIn(tree)).toContain('withJsonSchema');
    expect(providedIn(tree)).not.toContain('withNumbers');
    expect(scenarioOf(tree).cases[0].name).toBe('can be submitted as it starts');
    expect(await failuresOf(tree)).toEqual([]);
  });

  it("puts a wizard's button on its last page", async () => {
    const step = (label: string) => ({
      type: 'Category',
      label,
      elements: [{ type: 'Control', scope: `#/properties/${label}` }],
    });
    const { tree } = await generate({
      from: file('steps.json', { properties: { a: { type: 'string' }, b: { type: 'string' } } }),
      uiSchema: file('ui.json', {
        type: 'Categorization',
        options: { variant: 'stepper' },
        elements: [step('a'), step('b')],
      }),
    });
    expect(configOf(tree).fields.at(-1).fields.at(-1).type).toBe('submit');
    expect(providedIn(tree)).toContain('withHtmlPage');
    expect(await failuresOf(tree)).toEqual([]);
  });

  it("stubs the form's requests, and sends them through the application's HttpClient", async () => {
    const options = { src: { url: '/api/cities', method: 'GET', mapData: { labelKey: 'name' } } };
    const from = file('remote.json', [{ formControlName: 'city', type: 'select', options }]);
    const before = await applicationWith(['signal-forms-html']);
    expect(providedIn((await generate({ from }, before)).tree)).not.toContain('withHttpClient');
    write(before, { 'src/app/http.ts': 'export const http = provideHttpClient();' });
    const { tree } = await generate({ from }, before);
    expect(providedIn(tree)).toEqual(expect.arrayContaining(['withOptionSources', 'withHttpClient']));
    expect(scenarioOf(tree).http).toEqual([{ url: '/api/cities', reply: [] }]);
    expect(await failuresOf(tree)).toEqual([]);
  });

  it("shows the importer's warnings, each at its place", async () => {
    const from = file('untyped.json', { properties: { anything: {} } });
    expect((await generate({ from })).said).toMatch(
      /warn: .*untyped\.json:3:\d+: warning: properties\.anything: .*\[untyped\]/,
    );
  });

  it.each([
    ['broken JSON', { from: file('broken.json', '{\n  "properties": {]\n}') }, /broken\.json:2:18: error: /],
    [
      'a $ref to nowhere',
      { from: file('ref.json', { properties: { a: { $ref: '#/gone' } } }) },
      /ref\.json:4:\d+: error: .*\[unresolved-ref\]/,
    ],
    ['a missing file', { from: join(folder, 'gone.json') }, /gone\.json: no such file\./],
    ['an unknown operation', { from: pets, operation: 'addPets' }, /addPet\b.*\[unknown-operation\]/],
    [
      'data that is no form',
      { from: file('data.json', { name: 'Ann' }) },
      /data\.json: its format is not clear\. Name it with --format/,
    ],
    [
      'a config of our own',
      { from: file('own.json', { fields: [{ key: 'a', label: 'A' }] }) },
      /its format is not clear/,
    ],
    ['another format than the named one', { from: pets, format: 'ng-dynamic-json-form' }, /is a list of controls/],
    ["another format's option", { from: pets, uiSchema: pets }, /--ui-schema goes with --format json-schema\./],
    ['an option with no file', { operation: 'addPet' }, /--operation needs --from FILE\./],
  ])('refuses %s', async (_, options, message) => {
    await expect(generate(options)).rejects.toThrow(message);
  });
});
