import type { FieldConfig, Validator } from 'signal-forms-runtime/core';
import { validateData } from 'signal-forms-runtime/server';
import { describe, expect, it } from 'vitest';
import { worstCaseSteps } from './pattern-cost';

const STALLING = `${'a'.repeat(60)}!`;

/** The kinds of error that a value gets, and what was reported meanwhile. */
async function verdict(field: Omit<FieldConfig, 'key'>, text: unknown) {
  const reported: unknown[] = [];
  const result = await validateData(
    { fields: [{ ...field, key: 'text' }] },
    { text },
    { onError: (error) => reported.push(error) },
  );
  return { kinds: result.ok ? [] : result.errors.map(({ kind }) => kind), reported: reported.join() };
}

describe('a slow pattern', () => {
  it.each<Validator>([
    { type: 'pattern', value: '^(a+)+$' },
    { type: 'custom', expression: 'text.match("^(a|a)*$")' },
    { type: 'custom', expression: 'text.replace(/^(a*)*b/, "")' },
  ])('fails its rule, and names the limit: %j', async (validator) => {
    const { kinds, reported } = await verdict({ type: 'input', validators: [validator] }, STALLING);
    expect(kinds).toEqual(['ruleFailed']);
    expect(reported).toContain('passes the time limit');
  });

  it('counts as false in a condition', async () => {
    const when = { type: 'fieldValue', fieldPath: 'text', operator: 'matches', value: '^(a+)+$' } as const;
    const { kinds, reported } = await verdict({ type: 'input', validators: [{ type: 'email', when }] }, STALLING);
    expect(kinds).toEqual([]);
    expect(reported).toContain('passes the time limit');
  });

  it('cannot add up over many rows, and leaves ordinary patterns working', async () => {
    // At the limit for one match, these rows would take eight minutes.
    const rows = await verdict(
      { type: 'array', template: { type: 'input', pattern: '^(a+)+$' } },
      Array(2000).fill(STALLING),
    );
    expect(rows.kinds).toEqual([...Array(1000).fill('ruleFailed'), 'limit']);
    expect((await verdict({ type: 'input', pattern: '^[^@]+@[^@]+$' }, 'someone@example.com')).kinds).toEqual([]);
  });
});

describe('the bound on a match', () => {
  it.each([
    /^\d{5}(-\d{4})?$/,
    /[A-Z]/,
    /^[^@\s]+@[^@\s]+\.[a-z]{2,}$/,
    /^(DE|FR|IT)\d+$/,
    /^(?:\d\d)+$/,
    /^[(+*]\(a\)+$/,
  ])('lets %s run directly on a short text', (regex) => expect(worstCaseSteps(regex, 30)).toBeLessThan(2_000_000));

  it.each([
    /(a+)+$/,
    /(a|a)*$/,
    /(?:a?)+b/,
    /(a{1,2}){2,}$/,
    /^(a|a){40}$/,
    /^(a*){9}$/,
    /(.*)\1/,
    /^a*a*a*a*a*a*b/,
    new RegExp(`^${'a?'.repeat(30)}b`),
  ])('is high for %s', (regex) => expect(worstCaseSteps(regex, 60)).toBeGreaterThan(2_000_000));

  it('grows with the text, for each place that a match may start', () => {
    expect(worstCaseSteps(/\s+$/, 100_000)).toBeGreaterThan(1e10);
    expect(worstCaseSteps(/^x|\s+$/, 100_000)).toBeGreaterThan(1e10);
    expect(worstCaseSteps(/^\s+$/, 100_000)).toBeLessThan(1e6);
  });
});
