import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

interface LaunchOptions {
  executablePath: string;
  args: string[];
}

/** Playwright's launch options for the machine's own Chromium or Chrome. */
export function chromiumLaunchOptions(): LaunchOptions {
  return { executablePath: findChromium(NAMES), args: ['--disable-quic'] };
}

/**
 * The same for the browser tests. The headless shell is the same engine, and opens a page much sooner. A scroll that is
 * still animated after a key would carry the next click's target away. Where there is no graphics card, emulating one is slow.
 */
export function testLaunchOptions(): LaunchOptions {
  const executablePath = findChromium(['chromium-headless-shell', ...NAMES]);
  return { executablePath, args: ['--disable-quic', '--disable-smooth-scrolling', '--disable-gpu'] };
}

function findChromium(names: readonly string[]): string {
  const chosen = process.env['CHROME_BIN'];
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const onPath = (name: string) => folders.map((folder) => join(folder, name));
  const found = (chosen ? [chosen, ...onPath(chosen)] : names.flatMap(onPath)).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    chosen
      ? `CHROME_BIN is "${chosen}", and there is no such program.`
      : 'No Chromium or Chrome on PATH. Install one, or set CHROME_BIN to its path.',
  );
}
