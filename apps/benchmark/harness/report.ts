import { CONTENDERS, type Figures } from './figures.ts';
import type { Target } from './targets.ts';

const number = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** A Markdown table of the targets that have a figure, and how many were missed. One with no baseline is not judged. */
export function report(figures: Figures, targets: readonly Target[]): { table: string; missed: number } {
  const rows = targets
    .filter(({ figure }) => figure in figures.samples)
    .map((target) => {
      const medians = CONTENDERS.map((contender) => figures.median(target.figure, contender));
      const cells = medians.map((value) => (value === undefined ? '' : `${number(value)} ${target.unit}`));
      return [target.title, ...cells, ...judge(figures, target)];
    });
  return {
    table: markdownTable(['', ...CONTENDERS, 'result', 'target', ''], rows),
    missed: rows.filter((row) => row.at(-1) === 'MISSED').length,
  };
}

function judge(figures: Figures, { figure, unit, of, limit, times, over }: Target): string[] {
  if (limit === undefined) return ['', '', 'reported'];
  const baseline = times ?? over;
  const ours = figures.median(figure, of ?? 'ours');
  const base = baseline ? figures.median(baseline.figure ?? figure, baseline.contender) : 0;
  const show = (value: number) => (times ? `${number(value)}×` : `${over ? '+' : ''}${number(value)} ${unit}`);
  const target = `${of ? `${of} ` : ''}≤ ${show(limit)}${times ? ` ${times.title}` : ''}`;
  if (ours === undefined || base === undefined) return ['', target, 'not judged'];
  const result = times ? ours / base : ours - base;
  const against = baseline?.figure ? ` (of ${number(base)} ${unit})` : '';
  return [show(result) + against, target, result <= limit ? 'met' : 'MISSED'];
}

function markdownTable(head: string[], rows: string[][]): string {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
