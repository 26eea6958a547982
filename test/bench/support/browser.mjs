import { chromium } from 'playwright';
import { chromiumLaunchOptions } from '../../support/chromium.mjs';

const LIMIT_MS = 120_000;

/** A step took too long, or the page crashed. That is a result, not a fault of the benchmark. */
export class TooSlow extends Error {}

export async function launch({ scale = 1, width, height }) {
  const { executablePath } = await chromiumLaunchOptions();
  const args = [
    '--disable-quic',
    // A real scale factor: Playwright's emulated one does not lower the maximum element height.
    `--force-device-scale-factor=${scale}`,
    `--window-size=${width + 200},${height + 200}`,
  ];
  return chromium.launch({ executablePath, args });
}

/** Gives `work` a meter on a fresh page, whose scripts define `window.bench`. */
export async function onFreshPage(browser, html, files, work) {
  const context = await browser.newContext({ viewport: null });
  try {
    const page = await context.newPage();
    const failed = new Promise((_, fail) => {
      page.on('crash', () => fail(new TooSlow('the page crashed')));
      page.on('pageerror', fail);
    });
    const run = async () => {
      await page.setContent(html);
      for (const { path, text } of files)
        await page[path.endsWith('.css') ? 'addStyleTag' : 'addScriptTag']({ content: text });
      const cdp = await context.newCDPSession(page);
      // Thread ticks: CPU time of the main thread, blind to vsync and to other processes taking the core.
      await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
      return work(new Meter(page, cdp));
    };
    return await Promise.race([run(), failed]);
  } finally {
    await context.close();
  }
}

class Meter {
  constructor(page, cdp) {
    this.page = page;
    this.cdp = cdp;
  }

  async call(expression) {
    const { result, exceptionDetails } = await this.cdp.send('Runtime.evaluate', {
      expression: `bench.${expression}`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }

  act(action, argument) {
    return this.call(`act('${action}', ${JSON.stringify(argument)})`);
  }

  async busy() {
    const { metrics } = await this.cdp.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  }

  async heapMB() {
    await this.cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await this.cdp.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6; // typed arrays are not in usedSize
  }

  /** Main-thread ms of `action` and of the frames until the screen passes `check`. The check is not timed. */
  step(label, action, check) {
    const run = async () => {
      for (let tries = 0, total = 0; tries < 40; tries++) {
        const start = await this.busy();
        await (tries ? this.call('settle()') : action());
        total += (await this.busy()) - start;
        if (await this.call(`is.${check}`)) return total;
      }
      throw new Error(`${label}: the screen never passed ${check}`);
    };
    return new Promise((done, fail) => {
      const timer = setTimeout(
        () => fail(new TooSlow(`${label} took over ${LIMIT_MS / 1000} s`)),
        LIMIT_MS,
      );
      run()
        .then(done, fail)
        .finally(() => clearTimeout(timer));
    });
  }
}

export async function repeat(times, one) {
  const values = [];
  for (let i = 0; i < times; i++) values.push(await one(i));
  return values;
}
