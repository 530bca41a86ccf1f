import { checkConfig, type CheckOptions } from 'signal-forms-runtime/check';
import { describe, expect, it } from 'vitest';

const name = { key: 'name', type: 'input', label: 'Name' };

const leftovers = (config: object, options?: CheckOptions) =>
  checkConfig(config, options).filter(({ code }) => code === 'formly-leftover');

describe("formly's leftovers", () => {
  it('says that props.required has no effect, and what to write', () => {
    expect(checkConfig({ fields: [{ ...name, props: { required: true } }] })).toEqual([
      {
        code: 'formly-leftover',
        path: 'fields[0].props.required',
        severity: 'warning',
        message: `"props.required" is ngx-formly's, and has no effect here. Write "required" on the field itself.`,
      },
    ]);
  });

  it.each([
    [{ props: { label: 'Name' } }, 'props.label', '"label"'],
    [{ props: { options: [] } }, 'props.options', '"options"'],
    [{ type: 'number', props: { min: 1 } }, 'props.min', '"min"'],
    [{ props: { description: 'Yours' } }, 'props.description', '"props.hint"'],
    [{ templateOptions: {} }, 'templateOptions', '"props"'],
    [{ type: undefined, fieldGroup: [] }, 'fieldGroup', '"fields"'],
    [{ type: 'repeat', fieldArray: {} }, 'fieldArray', '"template"'],
    [{ type: undefined, template: '<hr>' }, 'template', '"labelHtml"'],
    [{ defaultValue: 'Ann' }, 'defaultValue', '"value"'],
    [{ expressions: { hide: '!model.a' } }, 'expressions', '"hidden"'],
    [{ validators: { validation: ['ip'] } }, 'validators.validation', '"validators"'],
  ])('finds %j', (more, key, advice) => {
    expect(leftovers({ fields: [{ ...name, ...more }] })).toMatchObject([
      { path: `fields[0].${key}`, message: expect.stringContaining(advice) },
    ]);
  });

  it('looks into rows, cases and definitions', () => {
    const stale = () => ({ ...name, props: { required: true } });
    const found = leftovers({
      definitions: { person: [stale()] },
      fields: [
        { key: 'people', type: 'array', template: [stale()] },
        { key: 'kind', type: 'input' },
        { type: 'variant', by: 'kind', cases: { one: [stale()] } },
      ],
    });
    expect(found.map(({ path }) => path)).toEqual([
      'definitions.person[0].props.required',
      'fields[0].template[0].props.required',
      'fields[2].cases.one[0].props.required',
    ]);
  });

  it("leaves a slider's ends and the props of the application's own types alone", () => {
    const fields = [
      { key: 'level', type: 'slider', props: { min: 1, max: 5 } },
      { key: 'place', type: 'map', props: { options: { zoom: 3 } } },
    ];
    expect(leftovers({ fields }, { fieldKinds: { map: 'input' } })).toEqual([]);
  });
});
