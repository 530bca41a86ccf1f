import * as fc from 'fast-check';
import { createForm, type Form } from 'signal-forms-runtime/core';
import { fromJsonSchema } from 'signal-forms-runtime/import';
import { describe, expect, it } from 'vitest';
import { ajv, asJson, shownFields, throughJson, verdicts } from './imported-form';
import { anySchema, junk, spoil, type Sampled } from './random-schemas';

const settings = { seed: 5, numRuns: Number(process.env['FUZZ_RUNS'] ?? 100), endOnFailure: true };
const timeout = settings.numRuns * 600;

/** A required key that is read-only is the one exception, so these schemas have none. */
const editable = anySchema.map(({ schema, samples }) => ({
  schema: JSON.parse(JSON.stringify(schema, (key, value) => (key === 'readOnly' ? undefined : value))),
  samples,
}));

const withValues = <T>(values: (samples: Sampled['samples']) => fc.Arbitrary<T>) =>
  editable.chain(({ schema, samples }) =>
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
});
