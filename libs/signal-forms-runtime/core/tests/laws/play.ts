import * as fc from 'fast-check';
import { checkConfig } from 'signal-forms-runtime/check';
import { expect, vi } from 'vitest';
import { namedIn, provide } from '../needed-features';
import { randomSource } from '../random-forms';
import { customFnConfig } from './backend';
import { History } from './history';
import { PROGRAM_STEPS } from './program-steps';
import { OPTIONS, randomConfig } from './random-config';
import { USER_STEPS } from './user-steps';
import { show } from './views';

const STEPS = { ...USER_STEPS, ...PROGRAM_STEPS };
const ZONES = ['UTC', 'Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati'];

const seed = fc.noShrink(fc.noBias(fc.nat()));
export const histories = fc.record({
  fields: fc.array(seed, { minLength: 1, maxLength: 4 }),
  options: fc.array(fc.noShrink(fc.noBias(fc.nat(OPTIONS.length - 1))), { maxLength: 3 }),
  shape: fc.nat(7),
  zone: fc.constantFrom(...ZONES),
  record: fc.option(seed, { freq: 4 }),
  steps: fc.array(fc.tuple(fc.noShrink(fc.noBias(fc.constantFrom(...Object.keys(STEPS)))), seed), {
    maxLength: 24,
    size: 'max',
  }),
});

/** What the checker says that a config needs, and what the steps call. */
function fewFeatures(config) {
  const complaints = checkConfig({ ...config, customFnConfig }, { features: [] }).map(({ message }) => message);
  return provide([...namedIn(complaints.join()), 'withDrafts', 'withRebase']);
}

/** Plays one history. A failure tells it in a few lines: the options, the fields, and each step. */
export async function play({ fields, options, shape, zone, record, steps }) {
  vi.stubEnv('TZ', zone);
  const history = new History(() => randomConfig(fields, options, shape));
  // Every other history is that of an application on `/lean`. The server has all features either way.
  if (fields[0] % 2) history.features = fewFeatures(history.config());
  const report = vi.spyOn(console, 'error').mockImplementation((error) => history.reported.push(String(error)));
  try {
    const value = record === null ? undefined : await history.newRecord(randomSource(record));
    history.form = history.open({ value });
    for (const [name, stepSeed] of [...steps, ['save', 1]]) {
      await STEPS[name](history, randomSource(stepSeed));
      await vi.advanceTimersByTimeAsync(0);
      history.ledger.check(history.form);
      expect(history.reported, 'nothing is reported').toEqual([]);
    }
  } catch (error) {
    const { fields: all, options: settings, schema, definitions } = history.config();
    const own = all.flatMap((field) => (field.type === 'page' ? field.fields : field)).slice(5);
    const lines = [
      `in ${zone}${schema ? ', with a schema' : ''} ${show(settings)}`,
      ...own.map(show),
      ...Object.entries(definitions).map(show),
      ...history.lines,
    ];
    error.message = [error.message, ...lines].join('\n');
    throw error;
  } finally {
    history.form?.destroy();
    report.mockRestore();
    vi.clearAllTimers();
  }
}
