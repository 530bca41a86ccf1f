import { readdirSync } from 'node:fs';
import { ErrorHandler, inject, inputBinding, provideEnvironmentInitializer } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatIcon, MatIconRegistry } from '@angular/material/icon';
import { withMaterialArray } from 'signal-forms-material/array';
import { withMaterialAutocomplete } from 'signal-forms-material/autocomplete';
import { withMaterialButton } from 'signal-forms-material/button';
import { withMaterialCheckbox } from 'signal-forms-material/checkbox';
import { withMaterialChips } from 'signal-forms-material/chips';
import { withMaterialDatepicker } from 'signal-forms-material/datepicker';
import { withMaterialDatetime } from 'signal-forms-material/datetime';
import { withMaterialErrorSummary } from 'signal-forms-material/error-summary';
import { withMaterialFile } from 'signal-forms-material/file';
import { withMaterialGroup } from 'signal-forms-material/group';
import { withMaterialHtml } from 'signal-forms-material/html';
import { withMaterialIconRegistry } from 'signal-forms-material/icon-registry';
import { withMaterialInput } from 'signal-forms-material/input';
import { withMaterialMatrix } from 'signal-forms-material/matrix';
import { withMaterialMultiCheckbox } from 'signal-forms-material/multi-checkbox';
import { withMaterialNumber } from 'signal-forms-material/number';
import { withMaterialOtherChoice } from 'signal-forms-material/other-choice';
import { withMaterialPage } from 'signal-forms-material/page';
import { withMaterialRadio } from 'signal-forms-material/radio';
import { withMaterialRanking } from 'signal-forms-material/ranking';
import { withMaterialRating } from 'signal-forms-material/rating';
import { withMaterialReview } from 'signal-forms-material/review';
import { withMaterialSaveStatus } from 'signal-forms-material/save-status';
import { withMaterialSection } from 'signal-forms-material/section';
import { withMaterialSelect } from 'signal-forms-material/select';
import { withMaterialSignature } from 'signal-forms-material/signature';
import { withMaterialSlider } from 'signal-forms-material/slider';
import { withMaterialSpacer } from 'signal-forms-material/spacer';
import { withMaterialTabs } from 'signal-forms-material/tabs';
import { withMaterialText } from 'signal-forms-material/text';
import { withMaterialTextarea } from 'signal-forms-material/textarea';
import { withMaterialTime } from 'signal-forms-material/time';
import { withMaterialToggle } from 'signal-forms-material/toggle';
import { withLazyRichText } from 'signal-forms-runtime/kit';
import { combineFeatures, provideSignalForms, SfForm } from 'signal-forms-runtime/lean';
import { describe, expect, it } from 'vitest';

const control = (type, more = {}) => ({ key: 'a', type, label: 'Shown', required: true, ...more });
const choice = (type, more = {}) => control(type, { options: ['x', 'y'], ...more });
const unseen = { key: 'b', type: 'hidden', required: true };
const around = (type, more = {}) => control(type, { required: undefined, fields: [unseen], ...more });
const addons = [{ slot: 'suffix', type: 'mat-button', preset: 'clear', icon: 'close' }];

/** By entry: its function, and fields that need nothing else. */
const ENTRIES = {
  array: [
    withMaterialArray,
    control('array', { template: [unseen], value: [{}], reorderable: true, duplicable: true }),
  ],
  autocomplete: [withMaterialAutocomplete, choice('autocomplete'), choice('autocomplete', { multiple: true })],
  button: [withMaterialButton, { type: 'submit', label: 'Shown' }, { type: 'button', label: 'Shown' }],
  checkbox: [withMaterialCheckbox, control('checkbox')],
  chips: [withMaterialChips, choice('chips', { value: ['x'] })],
  datepicker: [withMaterialDatepicker, control('datepicker'), control('daterange')],
  datetime: [withMaterialDatetime, control('datetime')],
  'save-status': [withMaterialSaveStatus, { type: 'save-status' }],
  'error-summary': [withMaterialErrorSummary, { type: 'error-summary', label: 'Shown' }],
  file: [withMaterialFile, control('file')],
  group: [withMaterialGroup, around('group')],
  html: [withMaterialHtml, { type: 'html', label: '<b>Shown</b>' }],
  input: [withMaterialInput, control('input'), control('input', { value: 'x', addons, props: { counter: true } })],
  matrix: [withMaterialMatrix, choice('matrix', { questions: [{ key: 'q' }] })],
  'multi-checkbox': [withMaterialMultiCheckbox, choice('multi-checkbox')],
  number: [withMaterialNumber, control('number', { props: { step: 1 } })],
  'other-choice': [
    () => combineFeatures(withMaterialOtherChoice(), withMaterialRadio()),
    choice('radio', { other: {}, value: 'typed' }),
  ],
  page: [withMaterialPage, around('page')],
  radio: [withMaterialRadio, choice('radio')],
  ranking: [withMaterialRanking, choice('ranking')],
  rating: [withMaterialRating, control('rating'), control('rating', { min: 0, max: 10 })],
  review: [withMaterialReview, { type: 'review', label: 'Shown' }],
  section: [withMaterialSection, around('section', { props: { collapsible: true } })],
  select: [withMaterialSelect, choice('select'), choice('select', { props: { searchable: true } })],
  signature: [withMaterialSignature, control('signature')],
  slider: [withMaterialSlider, control('slider')],
  spacer: [withMaterialSpacer, { type: 'spacer' }],
  tabs: [withMaterialTabs, { type: 'tabs', fields: [around('tab')] }],
  text: [withMaterialText, { type: 'text', label: 'Shown' }],
  textarea: [withMaterialTextarea, control('textarea')],
  time: [withMaterialTime, control('time')],
  toggle: [withMaterialToggle, control('toggle')],
};

async function draw(features, fields, options = {}) {
  const reported = [];
  TestBed.configureTestingModule({
    providers: [
      provideSignalForms(...features),
      { provide: ErrorHandler, useValue: { handleError: (error) => reported.push(String(error)) } },
      { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
    ],
  });
  const config = { fields, options };
  const fixture = TestBed.createComponent(SfForm, { bindings: [inputBinding('config', () => config)] });
  await fixture.whenStable();
  return { fixture, reported, element: fixture.nativeElement as HTMLElement };
}

const cases = Object.entries(ENTRIES).flatMap(([entry, [provide, ...fields]]) =>
  fields.flatMap((field) => ['edit', 'display'].map((mode) => ({ entry, provide, field, mode }))),
);

describe('an entry that is provided alone', () => {
  it.each(cases)('/$entry draws $field.type in $mode mode, and takes keys and clicks', async (each) => {
    const { fixture, reported, element } = await draw(
      [each.provide()],
      each.field.fields ? [each.field] : [each.field, unseen],
      {
        mode: each.mode,
      },
    );
    const look = async () => {
      await fixture.whenStable();
      expect(reported).toEqual([]);
      expect(document.body.innerHTML, 'every word has its text').not.toMatch(/\bui\.\w/);
    };
    expect(element.innerHTML).toContain('<sfm-');
    await fixture.componentInstance.form().submit(() => undefined);
    await look();
    for (const target of element.querySelectorAll<HTMLElement>('input, textarea, button, [tabindex]')) {
      for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) {
        target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        await look();
      }
      target.click();
      await look();
    }
  });

  it('is tried for each entry', () => {
    const source = 'libs/signal-forms-material/src';
    const entries = readdirSync(source, { recursive: true }).flatMap(
      (file) => /^(.+)\/index\.ts$/.exec(String(file))?.[1] ?? [],
    );
    expect([...Object.keys(ENTRIES), 'icon-registry'].sort()).toEqual(entries.sort());
  });
});

describe('what is not provided', () => {
  it.each([
    ['checkbox', 'withMaterialCheckbox()'],
    ['error-summary', 'withMaterialErrorSummary()'],
  ])('is named for the type %s, and the other fields are drawn', async (type, name) => {
    const { reported, element } = await draw([withMaterialInput()], [control('input'), { key: 'b', type }]);
    expect(reported).toEqual([expect.stringContaining(name)]);
    expect(element.querySelectorAll('input')).toHaveLength(1);
  });

  it('is named for labelHtml', async () => {
    const { reported } = await draw([withMaterialInput()], [control('input', { labelHtml: '<b>Bold</b>' })]);
    expect(reported).toEqual([expect.stringContaining('"labelHtml" needs withMaterialHtml()')]);
  });
});

describe('a label in HTML', () => {
  const fields = [control('checkbox', { labelHtml: 'I accept the <b>terms</b>', required: false })];

  it('is there once the form is stable', async () => {
    const { element, reported } = await draw([withMaterialCheckbox(), withMaterialHtml()], fields);
    expect([element.querySelector('label b').textContent, reported]).toEqual(['terms', []]);
  });

  it('shows its words if its code cannot be loaded', async () => {
    const offline = withLazyRichText(() => Promise.reject(new Error('offline')));
    const { element, reported } = await draw([withMaterialCheckbox(), offline], fields);
    expect(element.querySelector('label').textContent.trim()).toBe('I accept the terms');
    expect(reported).toEqual(['Error: offline']);
  });
});

describe('an icon', () => {
  const fields = [control('input', { addons: [{ slot: 'prefix', type: 'mat-icon', icon: 'home' }] })];

  it("has the classes that Material's own has", async () => {
    const { element } = await draw([withMaterialInput()], fields);
    const theirs = TestBed.createComponent(MatIcon);
    await theirs.whenStable();
    expect([...theirs.nativeElement.classList]).toContain('material-icons');
    const expected = [...theirs.nativeElement.classList].filter((name) => name !== 'mat-icon-no-color');
    expect([...element.querySelector('.mat-icon').classList]).toEqual(expect.arrayContaining(expected));
  });

  it('follows the default font of MatIconRegistry, with /icon-registry', async () => {
    TestBed.configureTestingModule({
      providers: [
        provideEnvironmentInitializer(() => inject(MatIconRegistry).setDefaultFontSetClass('material-symbols')),
      ],
    });
    const { element } = await draw([withMaterialInput(), withMaterialIconRegistry()], fields);
    expect(element.querySelector('.mat-icon').classList).toContain('material-symbols');
  });
});
