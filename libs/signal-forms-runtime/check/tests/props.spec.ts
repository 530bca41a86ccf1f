import { globSync, readFileSync } from 'node:fs';
import { checkConfig } from 'signal-forms-runtime/check';
import { describe, expect, it } from 'vitest';
import schema from '../../config.schema.json';

const said = (field: object, rest = {}) =>
  checkConfig({ fields: [{ key: 'a', label: 'A', ...field }], ...rest }).map(
    ({ severity, code, path, message }) => `${severity} ${code} ${path}: ${message}`,
  );

describe('the props of a built-in type', () => {
  it.each([
    ['number', { curency: 'EUR' }, 'Did you mean "currency"?'],
    ['number', { decimal: 2 }, 'Did you mean "decimals"?'],
    ['select', { multible: true }, 'Did you mean "multiple"?'],
    ['input', { inputMode: 'tel' }, 'Did you mean "inputmode"?'],
    ['section', { collapsable: false }, 'Did you mean "collapsible"?'],
    ['input', { mask: '000' }, 'Write it on the field itself.'],
    ['input', { currency: 'EUR' }, 'a field of type "input" does not read "currency". It is for number, slider.'],
    ['datepicker', { zone: 'utc' }, 'It is for datetime.'],
  ])('a %s does not read %j', (type, props, advice) => {
    const [line, ...others] = said({ type, props, ...(type === 'section' && { fields: [] }) });
    expect(line).toContain(`warning unknown-prop fields[0].props.${Object.keys(props)[0]}: `);
    expect(line).toContain(advice);
    expect(others).toEqual([]);
  });

  it.each([
    ['textarea', { rows: '4' }, '"rows" must be a number, not "4".'],
    ['select', { multiple: 'false' }, 'must be true or false'],
    ['number', { currency: 'ERU' }, 'must be the ISO code of a currency'],
    ['number', { step: 0 }, 'must be above 0'],
    ['input', { type: 'pasword' }, 'Did you mean "password"?'],
    ['input', { appearance: 'outlined' }, 'Did you mean "outline"?'],
    ['submit', { appearance: 'outline' }, 'Did you mean "outlined"?'],
    ['radio', { optionLayout: 'rows' }, 'Did you mean "row"?'],
    ['time', { from: '9am' }, 'must be a time such as "09:00"'],
    ['datetime', { zone: 'UTC' }, 'Did you mean "utc"?'],
    ['text', { elementType: 'h7' }, 'must be one of "p"'],
  ])('a %s cannot use %j', (type, props, advice) => {
    const [line, ...others] = said({ type, props });
    expect(line).toContain(`warning wrong-prop fields[0].props.${Object.keys(props)[0]}: `);
    expect(line).toContain(advice);
    expect(others).toEqual([]);
  });

  it('are checked in defaultProps, in rows and on the buttons of an array', () => {
    const template = { key: 'b', type: 'number', label: 'B', props: { sufix: 'kg' } };
    const array = { type: 'array', template, addButton: { props: { icn: 'add' } } };
    expect(
      said(array, { defaultProps: { apperance: 'fill', currency: 'EUR' } }).map((line) => line.split(/[ :]/)[2]),
    ).toEqual(['defaultProps.apperance', 'fields[0].addButton.props.icn', 'fields[0].template.props.sufix']);
  });

  it.each([
    { type: 'input', props: { type: 'number', currency: 'eur', decimals: 2, hint: { en: 'Net' }, suffix: null } },
    { type: 'input', props: { trackingId: 7, tooltip: 'For a wrapper' } },
    { type: 'submit', props: { type: 'submit', color: 'primary' } },
    { type: 'slider', props: { min: 1, max: 5, step: 0.5 } },
  ])('finds nothing in %j', (field) => expect(said(field)).toEqual([]));

  it("leaves the application's own types alone", () => {
    const fields = [{ key: 'a', type: 'money', label: 'A', props: { curency: 1, rows: 'many' } }];
    fields.push({ ...fields[0], key: 'b', type: 'rating' });
    expect(checkConfig({ fields }, { fieldKinds: { money: 'number', rating: 'number' } })).toEqual([]);
  });

  it('include all that a kit reads', () => {
    const read = globSync('libs/{signal-forms-runtime/kit,signal-forms-*/src}/**/*.{ts,html}')
      .filter((file) => !file.includes('tests'))
      .flatMap((file) => [
        ...readFileSync(file, 'utf8').matchAll(/(?:Prop\([\w.()]+, |view\.(?:text|number|flag)\(|props\(\)\[)'(\w+)'/g),
      ])
      .map(([, name]) => name);
    expect(read).toContain('optionLayout');
    expect(Object.keys(schema.$defs.Props.properties)).toEqual(expect.arrayContaining(read));
  });
});
