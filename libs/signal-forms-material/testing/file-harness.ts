import type { EventData } from '@angular/cdk/testing';
import { ControlHarness } from './control-harness';

/** Drives a `file`. */
export class FileHarness extends ControlHarness {
  static readonly hostSelector = 'sfm-file';

  /** Drops files on the field. It needs a test that runs in the page, as TestBed's do. */
  async drop(...files: File[]): Promise<void> {
    const zone = await this.locatorFor('.sfm-drop')();
    await zone.dispatchEvent('drop', { dataTransfer: { files } as unknown as EventData });
  }

  /** The names in the list: files of the value, then those that are on their way or were refused. */
  getFiles(): Promise<string[]> {
    return this.textsOf('.sfm-file-name');
  }

  /** How far each running upload is, from 0 to 100. */
  async getProgress(): Promise<number[]> {
    const bars = await this.locatorForAll('mat-progress-bar')();
    return Promise.all(bars.map(async (bar) => Number(await bar.getAttribute('aria-valuenow'))));
  }

  /** Removes a file, or cancels its upload. */
  async remove(name: string): Promise<void> {
    const index = (await this.getFiles()).indexOf(name);
    if (index < 0) throw new Error(`"${await this.getLabel()}" has no file "${name}".`);
    await (await this.locatorForAll('.sfm-file > button')())[index].click();
  }
}
