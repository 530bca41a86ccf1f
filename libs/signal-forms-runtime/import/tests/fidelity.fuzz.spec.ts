import * as fc from 'fast-check';
import { checkConfig } from 'signal-forms-runtime/check';
import { fromJsonSchema } from 'signal-forms-runtime/import';
import { expect, it } from 'vitest';
import { expectOneChange, expectUnchanged } from './fidelity';
import { ajv, asJson, throughJson } from './imported-form';
import { anySchema } from './random-schemas';

const numRuns = Number(process.env['FUZZ_RUNS'] ?? 60);
const settings = { seed: Number(process.env['FUZZ_SEED'] ?? 5), numRuns, endOnFailure: true };

const edit = fc.tuple(fc.nat(), fc.constantFrom('', 'a', 'abcd', '0', '4', '[1]'));
const cases = anySchema.chain(({ schema, samples }) =>
  fc.tuple(fc.constant(schema), fc.array(fc.tuple(samples, edit), { minLength: 5, maxLength: 5 })),
);

it(
  'gives back any record that fits its schema, and changes only what is edited',
  { timeout: numRuns * 1000 },
  async () => {
    const seen = { records: 0, changes: 0 };
    await fc.assert(
      fc.asyncProperty(cases, async ([schema, records]) => {
        const [config, isValid] = [throughJson(fromJsonSchema(schema).config), ajv.compile(schema)];
        let record: object | undefined;
        try {
          expect(checkConfig(config).filter(({ severity }) => severity === 'error')).toEqual([]);
          for (const [sample, [pick, text]] of records) {
            record = asJson(sample) as object;
            if (!isValid(record) || !Object.keys(record).length) continue;
            await expectUnchanged(config, record);
            seen.records++;
            if (await expectOneChange(config, record, pick, text)) seen.changes++;
          }
        } catch (error) {
          throw Object.assign(error as Error, {
            message: `${JSON.stringify({ schema, record })}\n${(error as Error).message}`,
          });
        }
      }),
      settings,
    );
    expect(seen.records).toBeGreaterThan(numRuns * 2);
    expect(seen.changes).toBeGreaterThan(numRuns / 2);
  },
);
