import { expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { runScenario } from 'signal-forms-runtime/testing';
import { expectAccessible, test } from './checked-page';
import { dropFile } from './drop-file';
import { box, button, fill, formOn, jsonIn, pick, playgroundLink as link, radio, rowsOf } from './form-actions';

const editor = (page: Page) => page.getByRole('textbox', { name: 'Config as JSON' });
const diagnostics = (page: Page) => page.getByRole('list', { name: 'Diagnostics', exact: true });
const preset = (page: Page) => page.getByRole('switch', { name: "ng-forge's defaults" });
const input = (key: string, label: string, more = {}) => ({ key, type: 'input', label, ...more });

async function write(page: Page, text: object | string): Promise<void> {
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(typeof text === 'string' ? text : JSON.stringify(text));
}

test('a link draws its config, and the page follows the hash', async ({ page }) => {
  await page.goto(link({ fields: [input('rate', '100% “sure” #1 & more')] }));
  await fill(page, { '100% “sure” #1 & more': 'yes' });
  await expect(formOn(page)).toHaveCount(1);
  await expect(preset(page)).not.toBeChecked();
  await page.goto(link({ fields: [input('rate', 'Another')] }));
  await expect(box(page, 'Another')).toHaveValue('');

  await page.goto(link({ fields: [input('a', 'A'), { key: 'b', type: 'star-rating' }] }));
  await expect(page.getByText("compiles only under ng-forge's defaults")).toBeVisible();
  await expect(box(page, 'A')).toBeVisible();

  await page.goto(link({ fields: [input('a', 'A', { hidden: '1 +' })] }));
  await expect(diagnostics(page)).toContainText('error at 1:');
  await expect(formOn(page)).toHaveCount(0);
  await expectAccessible(page);

  await page.goto(link({ fields: [input('a', 'Cut short')] }).slice(0, -10));
  await expect(editor(page)).toContainText('Cut short');
  await expect(diagnostics(page)).toContainText('error at 1:');
});

test('the form follows the editor and keeps its values, and a mistake is marked in place', async ({ page }) => {
  await page.goto('/play');
  await fill(page, { Name: 'Kept' });
  await write(page, { fields: [input('name', 'Full name'), input('city', 'City', { hidden: '!nmae' })] });
  await expect(diagnostics(page)).toContainText('Did you mean "name"?');
  await expect(page.locator('.cm-lintRange-error').first()).toContainText('nmae');
  await expect(box(page, 'Name')).toHaveValue('Kept');
  await expectAccessible(page);

  await write(page, { fields: [input('name', 'Full name'), input('city', 'City', { hidden: '!name' })] });
  await expect(box(page, 'City')).toBeVisible();
  await expect(box(page, 'Full name')).toHaveValue('Kept');
  await expect(diagnostics(page)).toBeHidden();
  await expect(page).toHaveURL(/Full%20name/);
  await page.reload();
  await expect(box(page, 'Full name')).toBeVisible();
});

test('the config outlasts Undo, a wrong file, another page, another file and a reload', async ({ page }) => {
  const go = (name: string) => page.getByRole('link', { name, exact: true }).click();
  const undo = () => editor(page).press('ControlOrMeta+z');
  await page.goto(link({ fields: [input('a', 'Linked')] }));
  await undo();
  await expect(editor(page)).toContainText('Linked');

  await write(page, { fields: [input('mine', 'Typed')] });
  await go('Rules');
  await expect(page.getByRole('heading', { name: 'Rule builder' })).toBeVisible();
  await dropFile(page, 'package.json', '{ "name": "no form" }');
  await expect(page.getByText('package.json was not opened')).toBeVisible();
  await expect(box(page, 'Typed')).toBeVisible();
  await go('Playground');
  await expect(page).toHaveURL(/Typed/);

  await dropFile(page, 'other.json', JSON.stringify({ fields: [input('b', 'Dropped')] }));
  await expect(box(page, 'Dropped')).toBeVisible();
  await expect(preset(page)).not.toBeChecked();
  await undo();
  await page.goto('/play');
  await expect(box(page, 'Dropped')).toBeVisible();
  await button(page, 'Earlier configs').click();
  await page.getByRole('menuitem', { name: 'mine' }).click();
  await expect(box(page, 'Typed')).toBeVisible();
});

test('the editor completes keys and values from the schema', async ({ page }) => {
  const accept = (name: string) => page.getByRole('option', { name, exact: true }).click();
  await page.goto('/play');
  await write(page, '{ "fields": [{ "key": "a", "label": "A",  }] }');
  for (let i = 0; i < 5; i++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('"ty');
  await accept('type');
  await page.keyboard.type('"textar');
  await accept('textarea');
  await page.keyboard.type(', requ');
  await accept('required');
  await page.keyboard.type('tr');
  await accept('true');
  await expect(editor(page)).toHaveText(
    '{ "fields": [{ "key": "a", "label": "A", "type": "textarea", "required": true }] }',
  );
  await expect(formOn(page).locator('textarea[required]')).toBeVisible();

  await page.keyboard.type(', "hidden": "fieldSt');
  await accept('fieldState');
  await page.keyboard.type('.');
  await accept('dirty');
  await expect(editor(page)).toContainText('"hidden": "fieldState.dirty" }');
});

test("the tabs show the draft, the errors, the server's verdict, the submitted value and the dependencies", async ({
  page,
}) => {
  const verdict = () => jsonIn(page, 'Server', "The server's verdict");
  await page.goto('/play');
  await expect
    .poll(() => jsonIn(page, 'Draft', 'Draft'))
    .toEqual({ name: '', ticket: 'Day', school: '', seats: 1, price: 49.9 });
  await page.getByRole('tab', { name: 'Errors' }).click();
  await expect(page.getByRole('list', { name: 'Errors' })).toContainText('Name is required');
  await expect.poll(verdict).toMatchObject({ ok: false, errors: [{ path: 'name', kind: 'required' }] });

  await fill(page, { Name: 'Guest', Seats: '3' });
  const value = { name: 'Guest', ticket: 'Day', seats: 3, price: 149.7 };
  await expect.poll(verdict).toEqual({ ok: true, value });
  await button(page, 'Book').click();
  await expect.poll(() => jsonIn(page, 'Submitted', 'Submitted value')).toEqual(value);

  await page.getByRole('tab', { name: 'Dependencies' }).click();
  await expect(page.getByRole('img', { name: /school depends on ticket.*price depends on seats/ })).toBeVisible();
  await expectAccessible(page);
});

test('a click on a field explains it, and so does one on the name of a hidden field', async ({ page }) => {
  const explanation = page.getByRole('region', { name: 'Explanation' });
  await page.goto('/play');
  await box(page, 'Price').click();
  await expect(explanation).toContainText("seats * (ticket === 'Weekend' ? 89.9 : 49.9)");
  await button(explanation, 'school').click();
  await expect(explanation).toContainText("ticket !== 'Student'");
  await radio(page, 'Ticket', 'Student').check();
  await box(page, 'School').click();
  await expect(explanation).toContainText('School is required');
});

test('a field in a hidden section is explained, and so is a verdict that differs', async ({ page }) => {
  const explanation = page.getByRole('region', { name: 'Explanation' });
  const fields = [
    { key: 'seats', type: 'number', label: 'Seats' },
    { key: 'scans', type: 'file', label: 'Scans', multiple: true },
    { type: 'section', label: 'More', hidden: '!seats', fields: [input('note', 'Note')] },
  ];
  await page.goto(link({ fields }));
  await button(explanation, 'note').click();
  await expect(explanation).toContainText('It is hidden: !seats at fields[2].hidden');

  const files = ['text/plain', 'image/png'].map((mimeType) => ({ name: 'scan', mimeType, buffer: Buffer.from('abc') }));
  await formOn(page).locator('input[type=file]').setInputFiles(files);
  await expect
    .poll(() => jsonIn(page, 'Server', "The server's verdict"))
    .toMatchObject({ ok: true, value: { scans: files.map(({ mimeType }) => ({ size: 3, type: mimeType })) } });
  const differences = page.getByRole('list', { name: 'Why it differs from the form' });
  await expect(differences).toBeHidden();
  await fill(page, { Seats: 'many' });
  await expect(differences).toContainText('Text that cannot be read is sent as an empty value.');
});

test('a slow click reaches its field, though the explanation that it asks for makes the page shorter', async ({
  page,
}) => {
  const student = radio(page, 'Ticket', 'Student');
  await page.goto('/play');
  await box(page, 'Price').click();
  await button(page.getByRole('region', { name: 'Explanation' }), 'school').click();
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await student.hover();
  const before = await student.boundingBox();
  await page.mouse.down();
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  expect(await student.boundingBox()).toEqual(before);
  await page.mouse.up();
  await expect(student).toBeChecked();
  await expect(page.getByRole('heading', { name: 'Why ticket is as it is' })).toBeVisible();
});

test("a file dropped on the home page is drawn, and ng-forge's gets its defaults and demo parts", async ({ page }) => {
  const addon = { slot: 'suffix', type: 'mat-button', icon: 'send', ariaLabel: 'Send', actionRef: 'logClick' };
  const fields = [
    input('size', 'Größe', { required: true, wrappers: [{ type: 'section', title: 'Boxed' }], addons: [addon] }),
    { key: 'go', type: 'submit', label: 'Go' },
  ];
  await page.goto('/');
  await dropFile(page, 'form.json', Buffer.from(`\ufeff${JSON.stringify({ fields })}`, 'utf16le'));
  await expect(box(page, 'Größe')).toBeVisible();
  await expect(formOn(page)).toContainText('Boxed');
  await Promise.all([
    page.waitForEvent('console', (message) => message.text().includes('logClick')),
    button(page, 'Send').click(),
  ]);
  await expect(button(page, 'Go')).toBeDisabled();
  await preset(page).click();
  await expect(button(page, 'Go')).toBeEnabled();

  await dropFile(page, 'latin.json', Buffer.from('{ "label": "Größe" }', 'latin1'));
  await expect(page.getByText('latin.json cannot be opened: the byte 0xF6 is not UTF-8')).toBeVisible();
  await expect(box(page, 'Größe')).toBeVisible();
});

test('JSON Schema and ng-dynamic-json-form are imported from a picked file, a dropped one or the editor', async ({
  page,
}) => {
  const schema = (title: string) => JSON.stringify({ type: 'object', properties: { a: { type: 'string', title } } });
  await page.goto('/');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 's.json', mimeType: 'application/json', buffer: Buffer.from(`\ufeff${schema('Picked')}`) });
  await expect(box(page, 'Picked')).toBeVisible();
  await dropFile(page, 'd.json', '[{ "formControlName": "a", "label": "Dropped" }]', '.cm-content');
  await expect(page.getByText('Imported from ng-dynamic-json-form.')).toBeVisible();
  await expect(box(page, 'Dropped')).toBeVisible();
  await write(page, schema('Pasted'));
  await button(page, 'Import this JSON Schema').click();
  await expect(box(page, 'Pasted')).toBeVisible();
});

test('OpenAPI in YAML, JSON Forms and formly are imported, with their records and diagnostics', async ({ page }) => {
  const api = `openapi: 3.1.0
paths:
  /notes:
    get: {}
    post:
      requestBody: { content: { application/json: { schema: { properties: { note: { type: string, hue: 1 } } } } } }
  /scans:
    put:
      requestBody: { content: { image/png: {} } }
`;
  await page.goto('/play');
  await write(page, api.replace('get: {}', 'get: *nowhere'));
  await button(page, 'Import this YAML').click();
  const losses = page.getByRole('list', { name: 'Diagnostics of the import' });
  await expect(losses).toContainText('line 4, column 10');

  await dropFile(page, 'api.yaml', api);
  await expect(box(page, 'Note')).toBeVisible();
  await expect(losses).toContainText('properties.note.hue');
  await expectAccessible(page);
  const operation = page.getByRole('combobox', { name: 'Operation' });
  await operation.selectOption('PUT /scans');
  await expect(formOn(page).locator('input[type=file]')).toHaveAttribute('accept', 'image/png');

  const uischema = { type: 'Control', scope: '#/properties/city', label: 'Town' };
  await write(page, { schema: { properties: { city: { type: 'string' } } }, uischema, data: { city: 'Bergen' } });
  await button(page, 'Import this JSON Forms example').click();
  await expect(box(page, 'Town')).toHaveValue('Bergen');
  await expect(operation).toBeHidden();

  const fields = [{ key: 'pet', type: 'input', props: { label: 'Pet' } }];
  await dropFile(page, 'formly.json', JSON.stringify({ fields, model: { pet: 'Rex' } }));
  await expect(box(page, 'Pet')).toHaveValue('Rex');
});

test('the copied link opens the same config with the same defaults', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/play');
  await write(page, { fields: [input('a', 'Shared')] });
  await preset(page).click();
  await button(page, 'Copy a link').click();
  await expect(page.getByText('The link is copied.')).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto('/');
  await page.goto(copied);
  await expect(box(page, 'Shared')).toBeVisible();
  await expect(preset(page)).toBeChecked();
});

test('a recording is a scenario file that passes', async ({ page }) => {
  const optionsFrom = { http: { url: '/api/suppliers' }, items: 'items', label: 'name', value: 'id', search: {} };
  const template = [input('text', 'Text'), { key: 'count', type: 'number', label: 'Count' }];
  const fields = [
    { key: 'supplier', type: 'autocomplete', label: 'Supplier', optionsFrom },
    { key: 'notes', type: 'array', label: 'Notes', reorderable: true, template },
    { key: 'log', type: 'button', label: 'Log', action: 'logClick' },
    { type: 'submit', label: 'Send' },
  ];
  await page.goto(link({ fields }));
  await button(page, 'Record a scenario').click();
  await expect(button(page, 'Stop and download')).toBeVisible();
  await pick(box(page, 'Supplier'), 'Alder Bay Cables');
  for (const [index, text] of ['one', 'two', 'three'].entries()) {
    await button(page, 'Add').click();
    await box(rowsOf(page, 'Notes').nth(index), 'Text').pressSequentially(text);
  }
  await button(rowsOf(page, 'Notes').nth(2), 'Move up').click();
  await button(rowsOf(page, 'Notes').nth(0), 'Remove').click();
  await expect(rowsOf(page, 'Notes')).toHaveCount(2);
  await fill(rowsOf(page, 'Notes').nth(0), { Count: '12x' });
  await button(page, 'Log').click();
  await button(page, 'Send').click();

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Stop and download').click()]);
  const scenario = JSON.parse(await readFile(await download.path(), 'utf8'));
  expect(scenario.cases[0].steps.at(-1).expect).toMatchObject({
    activeValue: { supplier: 3, notes: [{ text: 'three' }, { text: 'two' }] },
    errors: { 'notes.0.count': ['parse'] },
  });
  expect(await runScenario(scenario)).toMatchObject({ passed: 1, failed: 0 });
});
