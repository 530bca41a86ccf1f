import { readFileSync } from 'node:fs';
import { signal } from '@angular/core';
import { bootstrapClasses, withHtml } from 'signal-forms-html';
import { withMaterial } from 'signal-forms-material';
import { withMaterialDatepicker } from 'signal-forms-material/datepicker';
import { withKitSwitch } from 'signal-forms-runtime/kit';
import { withFieldTypes } from 'signal-forms-runtime/lean';
import { describe, expect, it } from 'vitest';
import { draw } from './draw';

const name = { key: 'name', type: 'input', label: 'Name', required: true };
const size = { key: 'size', type: 'select', label: 'Size', required: true, options: ['S'] };
const classesOf = (element) => [...element.classList].filter((each) => !each.startsWith('sfh-')).sort();

describe('classes', () => {
  it('go to a part by its name and by its state, and a select takes those of a control', async () => {
    const classes = { control: 'border px-3', invalid: 'red', 'label.required': 'bold' };
    const page = await draw([name, size], { features: [withHtml({ classes })] });
    expect(page.all('label, input, select').map(classesOf)).toEqual([
      ['bold'],
      ['border', 'px-3'],
      ['bold'],
      ['border', 'px-3'],
    ]);
    await page.form.submit(() => undefined);
    await page.enter(page.one('input'), 'Ann');
    expect(page.all('input, select').map(classesOf)).toEqual([
      ['border', 'px-3'],
      ['border', 'px-3', 'red'],
    ]);
  });

  it('follow a signal', async () => {
    const classes = signal({ control: 'one' });
    const page = await draw([name], { features: [withHtml({ classes })] });
    classes.set(bootstrapClasses);
    await page.stable();
    expect(classesOf(page.one('input'))).toEqual(['form-control']);
  });

  it("are all in Bootstrap's stylesheet", () => {
    const sheet = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
    const used = Object.values(bootstrapClasses).flatMap((classes) => classes.split(' '));
    expect(used.filter((each) => !new RegExp(`\\.${each}(?![\\w-])`).test(sheet))).toEqual([]);
  });
});

describe('an icon that a config names', () => {
  const fields = [{ ...name, addons: [{ slot: 'suffix', type: 'mat-button', icon: 'send', ariaLabel: 'Send it' }] }];

  it('gives way to the name of its button while there is no icon font', async () => {
    expect((await draw(fields)).texts('button')).toEqual(['Send it']);
  });

  it.each([
    ['a font of ligatures', 'symbols', ['symbols'], 'send'],
    ['a class for each icon', (icon) => `bi bi-${icon}`, ['bi', 'bi-send'], null],
  ])('is drawn in %s', async (_, icon, classes, ligature) => {
    const page = await draw(fields, { features: [withHtml({ classes: { icon } })] });
    const drawn = page.button('Send it').querySelector('.sfh-icon');
    expect([classesOf(drawn), drawn.getAttribute('data-ligature')]).toEqual([classes, ligature]);
  });
});

describe('two kits', () => {
  const fields = [name, { key: 'day', type: 'datepicker', label: 'Day' }];
  const hosts = (page) => page.all('.sf-field').map(({ localName }) => localName);

  it('mix, and the later one draws a type that both have', async () => {
    const page = await draw(fields, { features: [withHtml(), withMaterialDatepicker()] });
    expect(hosts(page)).toEqual(['sfh-input', 'sfm-datepicker']);
  });

  it('are switched on screen, with unreadable text and the focus kept', async () => {
    const kit = signal('html');
    const page = await draw(fields, { features: [withKitSwitch(kit, { html: withHtml(), mat: withMaterial() })] });
    page.all('input')[1].focus();
    await page.enter(page.all('input')[1], '31/31');
    kit.set('mat');
    await page.stable();
    expect(hosts(page)).toEqual(['sfm-input', 'sfm-datepicker']);
    expect(page.all('input')[1].value).toBe('31/31');
    await expect.poll(() => document.activeElement).toBe(page.all('input')[1]);
  });

  it('stand in for each other where one lacks a type', async () => {
    const kits = { html: withHtml(), some: withMaterialDatepicker(), none: withFieldTypes() };
    const page = await draw(fields, { features: [withKitSwitch(() => 'some', kits)] });
    expect(hosts(page)).toEqual(['sfh-input', 'sfm-datepicker']);
  });
});
