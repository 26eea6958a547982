import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { bundle, serve, settle, visit } from './site.mjs';

/** One browser and one site for a test file. An error or a warning in a page fails its test. */
export function sharedSite(source, options?) {
  let site, browser;
  beforeAll(async () => {
    site = await serve(await bundle(source, options));
    browser = await chromium.launch(await chromiumLaunchOptions());
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  /** A page that shows `scene`, or else `html`. The other options are Playwright's. */
  return async function open({ scene = '', html = '', headers = {}, ...context } = {}) {
    if (html) site.put('/served', html, headers);
    const page = await browser.newPage({ viewport: { width: 920, height: 640 }, ...context });
    page.setDefaultTimeout(20_000);
    const errors = await visit(page, `${site.origin}/${html && 'served'}`);
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    if (scene) await page.evaluate((name) => window.show(name), scene);
    await settle(page);
    const named = (name) => page.locator(`[data-object-name="${name}"]`);
    const role = (kind, name?) => page.getByRole(kind, { name, exact: true });
    return { page, errors, named, role };
  };
}

export const until = (read) => expect.poll(read, { timeout: 20_000 });
