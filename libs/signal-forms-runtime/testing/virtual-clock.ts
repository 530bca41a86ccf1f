interface Timer {
  readonly due: number;
  readonly ms: number;
  readonly run: () => void;
}

/** Time that passes only when told to. */
export class VirtualClock {
  /** By due time, then by age. */
  private readonly timers: Timer[] = [];

  constructor(private time: number) {}

  readonly now = (): number => this.time;

  readonly after = (ms: number, run: () => void): (() => void) => {
    const timer = { due: this.time + Math.max(0, ms || 0), ms, run };
    this.timers.splice(this.timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
    return () => {
      const index = this.timers.indexOf(timer);
      if (index >= 0) this.timers.splice(index, 1);
    };
  };

  get next(): Timer | undefined {
    return this.timers[0];
  }

  runNext(): void {
    const timer = this.timers.shift();
    if (!timer) return;
    this.time = timer.due;
    timer.run();
  }

  /** The caller has run every timer that is due before `time`. */
  skipTo(time: number): void {
    this.time = time;
  }
}
