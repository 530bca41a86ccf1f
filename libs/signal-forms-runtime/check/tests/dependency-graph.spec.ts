import { dependencyGraph } from 'signal-forms-runtime/check';
import { expect, it } from 'vitest';
import { richConfig } from './rich-config';

it('lists what each kind of rule reads', () => {
  expect(dependencyGraph(richConfig).map(({ from, to, kind }) => `${from} > ${to}: ${kind}`)).toEqual(
    expect.arrayContaining([
      'agree > name: readonly',
      'country > city: hidden',
      'country > city: options',
      'items.*.qty > items.*.sum: value',
      'items.*.sum > total: value',
      'pay > fields[1].fields[3].cases.card: hidden',
      'country > extra: validation',
      'name > fields[0].fields[0]: text',
    ]),
  );
});

it('lists a dependency once, and none of a field on itself', () => {
  const fields = [
    { key: 'a', type: 'input', derivation: 'a.trim()' },
    { key: 'b', type: 'input', required: 'a && formValue.a' },
  ];
  expect(dependencyGraph({ fields })).toEqual([{ from: 'a', to: 'b', kind: 'required' }]);
});

it('gives nothing for what is no config', () => {
  expect(dependencyGraph(null)).toEqual([]);
});
