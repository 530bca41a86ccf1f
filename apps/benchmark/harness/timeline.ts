/** An entry of Chromium's trace. Times are in microseconds. */
export interface TraceEvent {
  readonly name: string;
  readonly ph: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  readonly dur?: number;
  readonly args?: { readonly data?: { readonly message?: string } };
}

export const TRACE_CATEGORIES = ['-*', 'devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];

const SCRIPT = new Set(['FunctionCall', 'EvaluateScript', 'RunMicrotasks', 'v8.evaluateModule', 'v8.compileModule']);
const RENDERING = new Set(['UpdateLayoutTree', 'Layout', 'PrePaint']);

type Span = readonly [start: number, end: number];

/** What a page's main thread did after the mark `start`, in milliseconds. Marks are made with `console.timeStamp`. */
export class Timeline {
  private readonly events: readonly TraceEvent[];

  constructor(events: readonly TraceEvent[]) {
    const start = findMark(events, 'start');
    this.events = events
      .filter(({ pid, tid, ts }) => pid === start.pid && tid === start.tid && ts > start.ts)
      .sort((a, b) => a.ts - b.ts);
  }

  /** Script, with its garbage collection and without the layout that it forces. Up to a mark, or to the end. */
  script(until?: string): number {
    const end = until ? findMark(this.events, until).ts : Infinity;
    const rendering = length(
      this.spans((name) => RENDERING.has(name)),
      end,
    );
    return (
      length(
        this.spans((name) => SCRIPT.has(name) || RENDERING.has(name)),
        end,
      ) - rendering
    );
  }

  total(): number {
    return length(
      this.spans((name) => name === 'RunTask'),
      Infinity,
    );
  }

  /** The longest task that starts after a mark. */
  longestTask(after: string): number {
    const { ts } = findMark(this.events, after);
    const tasks = this.spans((name) => name === 'RunTask').filter(([start]) => start > ts);
    return tasks.reduce((longest, [start, end]) => Math.max(longest, end - start), 0) / 1000;
  }

  private spans(wanted: (name: string) => boolean): Span[] {
    return this.events.filter(({ name, ph }) => ph === 'X' && wanted(name)).map(({ ts, dur = 0 }) => [ts, ts + dur]);
  }
}

function findMark(events: readonly TraceEvent[], label: string): TraceEvent {
  const mark = events.find(({ name, args }) => name === 'TimeStamp' && args?.data?.message === label);
  if (!mark) throw new Error(`The trace has no mark "${label}".`);
  return mark;
}

/** The time that sorted spans cover before `until`. Where they nest, it counts once. */
function length(spans: readonly Span[], until: number): number {
  let covered = 0;
  let reached = 0;
  for (const [start, end] of spans) {
    covered += Math.max(0, Math.min(end, until) - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return covered / 1000;
}
