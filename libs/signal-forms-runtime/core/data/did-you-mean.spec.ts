import { expect, it } from 'vitest';
import { didYouMean } from './did-you-mean';

const names = ['quantity', 'qty', 'firstName', 'lastName', 'id', 'form', 'fort'];

it.each([
  ['quantiy', 'quantity'],
  ['qyt', 'qty'],
  ['FIRSTNAME', 'firstName'],
  ['last_name', 'lastName'],
  ['from', 'form'],
  ['di', 'id'],
])('takes %s for %s', (name, meant) => expect(didYouMean(name, names)).toBe(` Did you mean "${meant}"?`));

it.each(['total', 'x', '', 'qty'])('suggests nothing for %j', (name) => expect(didYouMean(name, names)).toBe(''));

it('finds the nearest of 20,000 similar names', () => {
  const many = Array.from({ length: 20_000 }, (_, i) => `question${i}`);
  expect(didYouMean('qeustion19998', many)).toBe(' Did you mean "question19998"?');
});
