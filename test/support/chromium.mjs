// Finds a Chromium for the browser tests, on a machine where nothing was installed by hand.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const DOWNLOAD_TIMEOUT_MS = 120_000;
// Unhinted grey text, so that glyphs are as wide as in Qt on every machine.
const ARGS = [
  '--enable-font-subpixel-positioning',
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--force-color-profile=srgb',
  '--disable-quic',
];

export function onPath(names = NAMES) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function fromPlaywright() {
  const path = chromium.executablePath();
  if (!existsSync(path) && process.platform !== 'linux') {
    spawnSync('npx playwright install chromium', {
      shell: true,
      stdio: 'inherit',
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  }
  return existsSync(path) ? path : undefined;
}

/** On Linux this beats a download: the package also brings the system libraries that Chromium needs. */
async function fromNpmPackage() {
  if (process.platform !== 'linux')
    throw new Error('No Chrome or Chromium found. Set CHROME_BIN to one.');
  // The package unpacks those libraries only where it believes it runs on Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

export async function chromiumLaunchOptions() {
  const executablePath =
    process.env.CHROME_BIN ?? onPath() ?? fromPlaywright() ?? (await fromNpmPackage());
  return { executablePath, args: ARGS };
}
