import { createForm } from 'signal-forms-runtime/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { worstCaseSteps } from './pattern-cost';
import { installPatternGuard } from './pattern-guard';

const STALLING = `${'a'.repeat(60)}!`;

afterEach(() => vi.restoreAllMocks());

/** The kinds of error that a text gets from one validator, and what was reported meanwhile. */
function verdict(validator: { type: string; value?: string; expression?: string }, text: string) {
  installPatternGuard();
  const report = vi
    .spyOn(console, 'error')
    .mockImplementation(() => undefined)
    .mockClear();
  const form = createForm({ fields: [{ key: 'text', type: 'input', validators: [validator] }] }, { value: { text } });
  const kinds = form.errors().map(({ kind }) => kind);
  form.destroy();
  return { kinds, reported: report.mock.calls.join() };
}

describe('a slow pattern', () => {
  it.each([
    { type: 'pattern', value: '^(a+)+$' },
    { type: 'custom', expression: 'text.match("^(a|a)*$")' },
    { type: 'custom', expression: 'text.replace(/^(a*)*b/, "")' },
  ])('fails its rule, and names the limit: %j', (validator) => {
    const { kinds, reported } = verdict(validator, STALLING);
    expect(kinds).toEqual(['ruleFailed']);
    expect(reported).toContain('passes the time limit');
  });

  it('cannot add up over many rows, and leaves ordinary patterns working', () => {
    installPatternGuard();
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const fields = [{ key: 'rows', type: 'array', template: { type: 'input', pattern: '^(a+)+$' } }];
    // At the limit for one match, these rows would take eight minutes.
    const form = createForm({ fields }, { value: { rows: Array(2000).fill(STALLING) } });
    expect(form.errors()).toHaveLength(2000);
    expect(verdict({ type: 'pattern', value: '^[^@]+@[^@]+$' }, 'someone@example.com').kinds).toEqual([]);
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
