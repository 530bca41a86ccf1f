import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import * as fc from 'fast-check';
import { checkConfig } from 'signal-forms-runtime/check';
import { createForm, type Form } from 'signal-forms-runtime/core';
import { fromJsonSchema } from 'signal-forms-runtime/import';
import { describe, expect, it } from 'vitest';
import { shownFields, throughJson, verdicts } from './imported-form';
import { anySchema, junk, spoil, type Sampled } from './random-schemas';

const settings = { seed: 5, numRuns: Number(process.env['FUZZ_RUNS'] ?? 100), endOnFailure: true };
const timeout = settings.numRuns * 600;

/** Ajv judges, so that the test shares no code with what it tests. */
const ajv = addFormats(new Ajv2020({ strict: false, addUsedSchema: false }));
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

const withValues = <T>(values: (samples: Sampled['samples']) => fc.Arbitrary<T>) =>
  anySchema.chain(({ schema, samples }) =>
    fc.tuple(fc.constant(schema), fc.array(values(samples), { minLength: 6, maxLength: 6 })),
  );

const spoilt = (samples: Sampled['samples']) =>
  fc
    .tuple(samples, fc.array(fc.nat(9), { minLength: 1, maxLength: 3 }), fc.option(junk, { nil: undefined }))
    .map(([value, route, replacement]) => spoil(value, route, replacement));

describe('a form imported from a JSON Schema and written out as JSON', () => {
  it('never accepts a loaded or sent value that the schema rejects', { timeout }, async () => {
    const seen = { accepted: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(withValues(spoilt), async ([schema, values]) => {
        const [config, isValid] = [throughJson(fromJsonSchema(schema).config), ajv.compile(schema)];
        for (const value of values) {
          for (const result of await verdicts(config, value)) {
            seen[result.ok ? 'accepted' : 'refused']++;
            if (result.ok) expect(isValid(asJson(result.value)), JSON.stringify({ schema, value, result })).toBe(true);
          }
        }
      }),
      settings,
    );
    expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(settings.numRuns);
  });

  it('never submits edits that the schema rejects', { timeout }, async () => {
    const edited = (samples: Sampled['samples']) =>
      fc.tuple(samples, fc.nat(), fc.constantFrom('', ' ', 'a', 'abcd', '0', '2.3', '99'));
    await fc.assert(
      fc.asyncProperty(withValues(edited), async ([schema, cases]) => {
        const [config, isValid] = [throughJson(fromJsonSchema(schema).config), ajv.compile(schema)];
        for (const [value, pick, text] of cases) {
          const form = createForm(config, { value: value as never }) as unknown as Form;
          const fields = shownFields(form.root);
          const field = fields.at(pick % fields.length);
          if (field?.type === 'checkbox') field.edit(!field.value());
          else if (field?.type === 'select') field.edit(field.options().at(pick % 3)?.value ?? null);
          else if (field?.type === 'multi-checkbox') field.edit([]);
          else field?.editText(text);
          const result = await form.submit();
          form.destroy();
          if (result.ok) expect(isValid(asJson(result.value)), JSON.stringify({ schema, value, result })).toBe(true);
        }
      }),
      settings,
    );
  });

  it('passes the checker and accepts valid values', { timeout }, async () => {
    let accepted = 0;
    await fc.assert(
      fc.asyncProperty(
        withValues((samples) => samples),
        async ([schema, values]) => {
          // A default fills a key that a load lacks, and so makes another value of it.
          const bare = JSON.parse(JSON.stringify(schema, (key, value) => (key === 'default' ? undefined : value)));
          const [config, isValid] = [throughJson(fromJsonSchema(bare).config), ajv.compile(bare)];
          expect(checkConfig(config).filter(({ severity }) => severity === 'error')).toEqual([]);
          for (const value of values.filter((each) => isValid(each) && !hasBlank(each))) {
            for (const result of await verdicts(config, value)) {
              expect(result.ok ? [] : result.errors, JSON.stringify({ schema, value })).toEqual([]);
              accepted++;
            }
          }
        },
      ),
      settings,
    );
    expect(accepted).toBeGreaterThan(settings.numRuns);
  });
});

/** A form cannot tell an empty value from a missing one, which a schema's conditions can. */
function hasBlank(value: unknown): boolean {
  return typeof value === 'object' && (!value || !Object.keys(value).length || Object.values(value).some(hasBlank));
}
