import type { Page } from '@playwright/test';

/** Puts off every render, as a slow device does. A test that acts before what it needs is drawn then fails each time. */
export async function slowFrames(page: Page, milliseconds: number): Promise<void> {
  await page.addInitScript((lag) => {
    const { setTimeout: later, requestAnimationFrame: nextFrame } = window;
    const cancelled = new Set<number>();
    // Angular renders at the next timer or the next frame, whichever comes first.
    Object.assign(window, {
      setTimeout: (task: () => void, delay = 0, ...args: unknown[]) => later(task, delay || lag, ...args),
      requestAnimationFrame(task: FrameRequestCallback) {
        const id: number = nextFrame(() => later(() => cancelled.delete(id) || task(performance.now()), lag));
        return id;
      },
      cancelAnimationFrame: (id: number) => cancelled.add(id),
    });
  }, milliseconds);
}
