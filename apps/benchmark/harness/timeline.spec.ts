import { describe, expect, it } from 'vitest';
import { Timeline, type TraceEvent } from './timeline.ts';

const span = (name: string, from: number, to: number, tid = 1): TraceEvent => ({
  name,
  ph: 'X',
  pid: 1,
  tid,
  ts: from * 1000,
  dur: (to - from) * 1000,
});
const mark = (message: string, at: number): TraceEvent => ({
  ...span('TimeStamp', at, at),
  ph: 'I',
  args: { data: { message } },
});

describe('a timeline', () => {
  const timeline = new Timeline([
    span('FunctionCall', 0, 5),
    mark('start', 4),
    span('RunTask', 10, 40),
    span('FunctionCall', 10, 30),
    span('RunMicrotasks', 12, 14),
    span('Layout', 20, 25),
    span('Layout', 32, 38),
    span('FunctionCall', 10, 90, 2),
    mark('drawn', 39),
    span('RunTask', 50, 60),
    span('RunMicrotasks', 50, 53),
  ]);

  it('counts nested script once, and leaves out layout, other threads and what came before the start', () => {
    expect(timeline.script()).toBe(18);
  });

  it('counts script up to a mark', () => expect(timeline.script('drawn')).toBe(15));
  it('counts all tasks', () => expect(timeline.total()).toBe(40));
  it('finds the longest task after a mark', () => expect(timeline.longestTask('drawn')).toBe(10));
  it('refuses a mark that is not there', () => expect(() => timeline.script('never')).toThrow('no mark "never"'));
});
