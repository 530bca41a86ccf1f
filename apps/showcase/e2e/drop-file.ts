import type { Page } from '@playwright/test';

/** Drops a file on an element of the page, as from a file manager. */
export async function dropFile(page: Page, name: string, content: Buffer | string, selector = 'h1'): Promise<void> {
  await page.locator(selector).evaluate(
    (target, [name, base64]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, Buffer.from(content).toString('base64')],
  );
}
