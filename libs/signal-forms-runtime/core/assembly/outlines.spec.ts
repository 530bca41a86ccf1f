import { describe, expect, it } from 'vitest';
import { OUTLINES } from '../features/outlines';
import { KERNEL } from '../kernel/form/kernel';
import { offeredBy } from '../kernel/tree/feature';
import { providers } from '../tests/needed-features';
import { everyFeature } from './all-features';
import { ENGLISH } from './english';

// An outline is all that a bundle has of a feature that is not provided. A name that it lacks would be skipped in silence.
const { provided, absent } = everyFeature();
const features = provided.filter((feature) => feature !== KERNEL);
const sorted = (names = []) => [...names].sort();

it('has every feature among all features', () => {
  expect(absent).toEqual([]);
  expect(provided).toHaveLength(OUTLINES.length);
});

describe.each(features.map((feature) => [feature.outline.provider, feature]))('the outline of %s', (name, feature) => {
  const { outline, types = {}, rules, validators, keys = {}, formKeys = {} } = feature;

  it('has its types, rules and keys', () => {
    expect(sorted(outline.types)).toEqual(sorted(Object.keys(types)));
    expect(sorted(outline.rules)).toEqual(sorted(Object.keys({ ...rules, ...validators })));
    expect(sorted(outline.keys)).toEqual(sorted(Object.keys(keys)));
    expect(sorted(outline.formKeys)).toEqual(sorted(Object.keys(formKeys)));
    expect(Object.keys(feature.services ?? {})).toEqual(expect.arrayContaining(Object.keys(outline.purposes ?? {})));
  });

  it('names a function that provides it', () => {
    expect(offeredBy([providers[name]()])).toContain(feature);
  });

  it('has its messages in the English catalogue', () => {
    expect({ ...ENGLISH.messages, ...ENGLISH.ui }).toMatchObject(feature.messages ?? {});
  });
});

it.each(['types', 'rules', 'validators', 'keys', 'formKeys', 'formulas', 'messages'])(
  'has no name in the %s of two features',
  (table) => {
    const names = provided.flatMap((feature) => Object.keys(feature[table] ?? {}));
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  },
);
