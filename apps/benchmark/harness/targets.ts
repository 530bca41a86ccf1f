import type { Contender } from './figures.ts';

/** A limit on one of our figures: by itself, as a multiple of another figure, or as an amount over it. */
export interface Target {
  readonly title: string;
  readonly figure: string;
  readonly unit: string;
  /** Whose figure is judged; by default that of `ours`. */
  readonly of?: Contender;
  /** Without one, the figure is only reported. */
  readonly limit?: number;
  readonly times?: Baseline;
  readonly over?: Baseline;
}

interface Baseline {
  readonly title: string;
  readonly contender: Contender;
  /** By default the target's own figure. */
  readonly figure?: string;
}

const floor: Baseline = { title: 'floor', contender: 'floor' };
const formly: Baseline = { title: 'formly', contender: 'formly' };
const own = (figure: string, title: string): Baseline => ({ title, contender: 'ours', figure });

/** An item costs at most twice as much at ten times the size. */
const linear = (job: string, item: string, small: string): Target[] =>
  Object.entries({ Time: 'µs', Heap: 'KB' }).map(([measure, unit]) => ({
    title: `Node: ${measure.toLowerCase()}, ${item}`,
    figure: `${job}${measure}Large`,
    unit,
    limit: 2,
    times: own(`${job}${measure}Small`, small),
  }));

export const GZIP_TARGET: Target = {
  title: 'gzip, text inputs only',
  figure: 'gzip',
  unit: 'kB',
  limit: 35,
  over: floor,
};

// prettier-ignore
export const TARGETS: readonly Target[] = [
  { title: 'usual form, cold: until a key is taken', figure: 'cold', unit: 'ms', of: 'lean', limit: 1, times: formly },
  { title: 'usual form, cold: until all is drawn', figure: 'coldDrawn', unit: 'ms' },
  { title: 'usual form, cold: gzip loaded', figure: 'coldGzip', unit: 'kB' },
  { title: 'usual form: script until the first screen takes input', figure: 'usualFirstScreen', unit: 'ms', limit: 1.1, times: floor },
  { title: 'usual form: script until all is drawn', figure: 'usualDrawAll', unit: 'ms' },
  { title: 'usual form: keystroke, script', figure: 'usualKey', unit: 'ms', limit: 1.1, times: floor },
  { title: 'usual form: keystroke that drives a derivation, script', figure: 'usualDerive', unit: 'ms', limit: 1.2, times: floor },
  { title: 'keystroke, script', figure: 'keyScript', unit: 'ms', limit: 1.3, times: floor },
  { title: 'keystroke that drives a derivation, script', figure: 'deriveScript', unit: 'ms', limit: 1.3, times: floor },
  { title: 'keystroke, with layout and paint', figure: 'keyTotal', unit: 'ms', limit: 0.5, times: floor },
  { title: 'script until the first screen takes input', figure: 'firstScreen', unit: 'ms', limit: 0.25, times: floor },
  { title: 'add a row and focus it, script', figure: 'addFocusedRow', unit: 'ms', limit: 1.1, times: floor },
  { title: 'heap, all fields drawn', figure: 'heap', unit: 'MB', limit: 1.15, times: floor },
  GZIP_TARGET,
  { title: 'drawing all fields, script', figure: 'drawAll', unit: 'ms', limit: 1.4, times: floor },
  { title: 'longest task after the first screen', figure: 'longestSlice', unit: 'ms', limit: 50 },
  { title: 'keystroke in a large form, script', figure: 'keyLarge', unit: 'ms', limit: 2, times: own('keySmall', 'small form') },
  { title: 'open a long select', figure: 'openSelect', unit: 'ms', limit: 0.1, times: formly },
  { title: 'edit the head of a chain, script', figure: 'chain', unit: 'ms', limit: 1.4, times: floor },
  { title: 'Node: keystroke at 10,000 fields', figure: 'nodeKeyLarge', unit: 'µs', limit: 3, times: own('nodeKeySmall', '100 fields') },
  { title: 'Node: build, a field, at 10,000 fields', figure: 'nodeBuildLarge', unit: 'µs', limit: 2, times: own('nodeBuildSmall', '1,000 fields') },
  { title: 'Node: heap, a field', figure: 'nodeHeap', unit: 'KB', limit: 4 },
  { title: "Node: heap, a payload's row", figure: 'payloadHeapSmall', unit: 'KB', limit: 4 },
  { title: 'Node: validateData, 100 fields', figure: 'validateData100', unit: 'µs', limit: 8, times: own('valibot100', 'Valibot') },
  { title: 'Node: validateData, 10 fields', figure: 'validateData10', unit: 'µs', limit: 25, times: own('valibot10', 'Valibot') },
  { title: 'Node: replacing a config, at 5,000 rows', figure: 'replaceConfig', unit: 'ms', limit: 1.5, times: own('buildRows', 'building') },
  { title: 'Node: replacing the mode, at 5,000 rows', figure: 'replaceMode', unit: 'ms', limit: 1.5, times: own('buildRows', 'building') },
  { title: 'Type-checking a config of 150 fields', figure: 'types150', unit: 'ms', limit: 2, times: own('typesEmpty', 'an empty one') },
  ...linear('rows', 'a row, at 10,000 rows', '1,000 rows'),
  ...linear('balance', 'a row of a running balance, at 10,000 rows', '1,000 rows'),
  ...linear('options', 'an option, at 100,000 options', '10,000 options'),
  ...linear('payload', 'a row of a payload, at 10,000 rows', '1,000 rows'),
  ...linear('newConfig', 'a row under a new config, at 10,000 rows', '1,000 rows'),
  ...linear('rebase', 'a row of a rebase, at 10,000 rows', '1,000 rows'),
  ...linear('rebaseKeyless', 'a row with no key of a rebase, at 5,000 rows', '500 rows'),
  ...linear('mapIssues', 'an entry with a schema issue, at 10,000 entries', '1,000 entries'),
  ...linear('shares', 'a row with its share of a total, at 5,000 rows', '500 rows'),
  ...linear('sourcedOptions', 'a row with `optionsFrom` all rows, at 5,000 rows', '500 rows'),
  ...linear('derivedOptions', 'a row with options derived from all rows, at 5,000 rows', '500 rows'),
];
