import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** Playwright's launch options for the machine's own Chromium or Chrome. */
export function chromiumLaunchOptions(): { executablePath: string; args: string[] } {
  return { executablePath: findChromium(), args: ['--disable-quic'] };
}

function findChromium(): string {
  const chosen = process.env['CHROME_BIN'];
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const onPath = (name: string) => folders.map((folder) => join(folder, name));
  const found = (chosen ? [chosen, ...onPath(chosen)] : NAMES.flatMap(onPath)).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    chosen
      ? `CHROME_BIN is "${chosen}", and there is no such program.`
      : 'No Chromium or Chrome on PATH. Install one, or set CHROME_BIN to its path.',
  );
}
