import { chromium } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { bundle, serve, settle, visit } from './site.mjs';

const PAGE = `
import { createRoot } from 'react-dom/client';
import { QCheckBox } from './src/widgets/buttons/QCheckBox';
window.show = () => createRoot(document.getElementById('root')).render(<QCheckBox text="A rather long caption" />);`;

test("a widget has room for text that the browser's minimum font size enlarges", async () => {
  const { args, ...options } = await chromiumLaunchOptions();
  const site = await serve(await bundle(PAGE));
  const browser = await chromium.launch({
    ...options,
    args: [...args, '--blink-settings=minimumFontSize=20'],
  });
  onTestFinished(() => browser.close().then(site.close));
  const page = await browser.newPage();
  await visit(page, site.origin);
  await page.evaluate('show()');
  await settle(page);
  const [text, box] = await page.getByText('caption').evaluate((element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return [range, element.closest('button')].map((each) => each.getBoundingClientRect().toJSON());
  });
  expect(text.height).toBeGreaterThan(20);
  expect([text.right <= box.right, text.top >= box.top, text.bottom <= box.bottom]).toEqual([
    true,
    true,
    true,
  ]);
});
