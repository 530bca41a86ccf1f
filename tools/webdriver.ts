import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Builder, type WebDriver } from 'selenium-webdriver';
import { freePort } from './free-port.ts';
import { root } from './workspace.ts';

export const BROWSERS = ['firefox', 'webkit'] as const;
export type Browser = (typeof BROWSERS)[number];

const GECKODRIVER = join(root, '.toolchain', 'geckodriver');

/** No updates, telemetry or connectivity checks, and no scroll that is still animated at the next click. */
const FIREFOX_PREFS = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'general.smoothScroll': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

function onPath(...names: string[]): string | undefined {
  const folders = [...(process.env['PATH'] ?? '').split(delimiter), join(GECKODRIVER, 'bin')];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function lacking(what: string, remedy: string): never {
  console.error(`${what} is missing: ${remedy}`);
  process.exit(1);
}

/** Debian has no geckodriver, so it comes from conda-forge, as Node does in the launcher. */
function installGeckodriver(): string {
  const args = ['create', '-q', '-y', '-p', GECKODRIVER, '--override-channels', '-c', 'conda-forge', 'geckodriver'];
  spawnSync('micromamba', args, { stdio: ['ignore', process.stderr, process.stderr] });
  return onPath('geckodriver') ?? lacking('geckodriver', 'put it on PATH, or install micromamba to have it fetched.');
}

/** The browser, and the command of its driver. If one is missing, this says what to install and ends the process. */
export function programsOf(browser: Browser): { binary: string; command: string[] } {
  if (browser === 'firefox') {
    const binary = onPath('firefox-esr', 'firefox') ?? lacking('Firefox', 'apt-get install firefox-esr');
    return { binary, command: [onPath('geckodriver') ?? installGeckodriver()] };
  }
  const [binary] = globSync('/usr/{lib/*,libexec}/webkit*gtk-*/MiniBrowser');
  if (!binary || !['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => onPath(name)))
    lacking('WebKit, or its display,', 'apt-get install webkit2gtk-driver xvfb xauth');
  return { binary, command: ['xvfb-run', '-a', '-s', '-screen 0 1400x1000x24', 'WebKitWebDriver'] };
}

/** Starts a browser with a home of its own. Selenium is given a running driver, so it looks for none and fetches none. */
export async function startBrowser(browser: Browser): Promise<{ driver: WebDriver; stop(): Promise<void> }> {
  const { binary, command } = programsOf(browser);
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), `${browser}-`));
  const env = {
    ...process.env,
    HOME: home,
    TMPDIR: home,
    LANG: 'en_US.UTF-8',
    // Without it Firefox ignores `services.settings.server`.
    MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
    // With no graphics card, WebKit would paint through Mesa's emulation of one, which crashes now and then.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
  };
  // A process group, so that the display and the browser end with the driver.
  const server = spawn(command[0], [...command.slice(1), `--port=${port}`], { env, stdio: 'ignore', detached: true });
  const ended = once(server, 'exit');
  const running = () => server.exitCode === null && !server.signalCode;
  const kill = () => void (running() && process.kill(-(server.pid as number)));
  process.once('exit', kill);

  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/status`).catch(() => undefined))) {
    if (!running()) throw new Error(`${command.join(' ')} has ended before it listened.`);
    await setTimeout(50);
  }
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(url)
    .withCapabilities(
      browser === 'firefox'
        ? { browserName: 'firefox', 'moz:firefoxOptions': { binary, args: ['-headless'], prefs: FIREFOX_PREFS } }
        : { browserName: 'MiniBrowser', 'webkitgtk:browserOptions': { binary, args: ['--automation'] } },
    )
    .build();
  await driver.manage().window().setRect({ width: 1400, height: 1000 });
  return {
    driver,
    async stop() {
      await driver.quit().finally(kill);
      await ended;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
