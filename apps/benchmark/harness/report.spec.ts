import { describe, expect, it } from 'vitest';
import { Figures } from './figures.ts';
import { report } from './report.ts';
import { TARGETS } from './targets.ts';

function reportOn(figure: string, floor: number[], ours: number[]) {
  const figures = new Figures();
  for (const value of floor) figures.add('floor', { [figure]: value });
  for (const value of ours) figures.add('ours', { [figure]: value });
  return report(figures, TARGETS);
}

describe('the report', () => {
  it('judges by the median', () => {
    expect(reportOn('keyScript', [2], [90, 2.4, 2])).toEqual({ table: expect.stringContaining('1.2×'), missed: 0 });
  });

  it.each([
    ['a multiple of the floor', 'keyScript', [2], [2.8]],
    ['an amount over the floor', 'gzip', [74], [110]],
    ['a plain limit', 'nodeHeap', [], [6.5]],
  ])('counts a miss of %s', (_, figure, floor, ours) => {
    expect(reportOn(figure, floor, ours)).toEqual({ table: expect.stringContaining('MISSED'), missed: 1 });
  });

  it('judges the contender that a target names', () => {
    const figures = new Figures();
    figures.add('formly', { cold: 1000 });
    figures.add('ours', { cold: 2000 });
    figures.add('lean', { cold: 900 });
    expect(report(figures, TARGETS)).toEqual({ table: expect.stringMatching(/0\.9× +\| lean ≤ 1× formly/), missed: 0 });
  });

  it('shows a figure that has no limit', () => {
    expect(reportOn('coldGzip', [100], [900])).toEqual({ table: expect.stringContaining('900 kB'), missed: 0 });
  });

  it('does not call a target met when its baseline was left out', () => {
    expect(reportOn('keyScript', [], [1]).table).toContain('not judged');
  });
});
