// Runs the gallery and the Git client in another browser: `smoke.mjs firefox` or `smoke.mjs webkit`. Pictures go to
// .cache/BROWSER. A second argument picks the checks whose names contain it.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions, onPath } from '../support/chromium.mjs';
import { bundle, ROOT, serve, settle, visit } from './site.mjs';
import { storyPage } from './storyPage.mjs';
import { launchWebKit } from './webKit.mjs';

const VIEWPORT = { width: 1200, height: 800 };
const FORMS = ['themed', 'controls', 'hints', 'views', 'containers', 'window'];
const [browserName, only = ''] = process.argv.slice(2);
const PICTURES = join(ROOT, '.cache', `${browserName}`);
const BROWSERS = {
  firefox: {
    variable: 'FIREFOX_BIN',
    programs: ['firefox-esr', 'firefox'],
    launch: (executablePath) =>
      puppeteer.launch({
        browser: 'firefox',
        executablePath,
        defaultViewport: VIEWPORT,
        timeout: 120_000,
      }),
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_BIN',
    programs: ['WebKitWebDriver'],
    launch: (executablePath) => launchWebKit(executablePath, VIEWPORT),
  },
};

if (!Object.hasOwn(BROWSERS, browserName)) throw new Error('Name a browser: firefox or webkit.');
const { variable, programs, launch } = BROWSERS[browserName];
const executablePath = process.env[variable] ?? onPath(programs);
if (!executablePath) throw new Error(`No ${programs[0]} found. Set ${variable} to one.`);
mkdirSync(PICTURES, { recursive: true });

async function boxesIn(page, scene) {
  await page.evaluate((name) => globalThis.show(name), scene);
  await settle(page);
  return page.evaluate('boxes()');
}

/** The centre and the label of the first element that shows and has the text. It runs in the page. */
function locate(selector, text) {
  const element = [...document.querySelectorAll(selector)].find(
    (each) => each.checkVisibility() && `${each.value || each.textContent}`.includes(text),
  );
  const { x, y, width, height } = element?.getBoundingClientRect() ?? {};
  return element && { centre: [x + width / 2, y + height / 2], width, label: element.ariaLabel };
}

/** The steps of a user, by selectors. */
function userOf(page) {
  async function until(what, read) {
    for (const end = Date.now() + 15_000; Date.now() < end; await settle(page)) {
      const value = await read();
      if (value) return value;
    }
    throw new Error(`Waited in vain for ${what}`);
  }
  const find = (selector, text = '') =>
    until(`${selector} ${text}`, () => page.evaluate(locate, selector, text));
  const centreOf = async (...what) => (await find(...what)).centre;
  return {
    find,
    lose: (selector) =>
      until(`no ${selector}`, async () => !(await page.evaluate(locate, selector, ''))),
    async click(...what) {
      await page.mouse.move(...(await centreOf(...what)));
      await page.mouse.down();
      await page.mouse.up();
    },
    async drag(selector, dx, from = 0) {
      const [centre, y] = await centreOf(selector);
      const x = centre + from;
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + dx, y, { steps: 4 });
      await page.mouse.up();
    },
    picture: (name) => page.screenshot({ path: join(PICTURES, `${name}.png`) }),
  };
}

function checksFor(page, reference) {
  const { find, lose, click, drag, picture } = userOf(page);
  const layouts = FORMS.map((scene) => [
    `${scene} has Chromium's geometry, within 2 pixels`,
    async () => {
      const [actual, expected] = [await boxesIn(page, scene), await boxesIn(reference, scene)];
      await picture(scene);
      assert.equal(actual.length, expected.length);
      const differing = actual
        .map(({ name, box }, at) => [name, box, expected[at].box])
        .filter(([, box, wanted]) => box.some((side, at) => Math.abs(side - wanted[at]) > 2));
      assert.deepEqual(
        differing.map((parts) => parts.join(' ')),
        [],
      );
    },
  ]);
  /** Gives the path of the first file that is not staged. */
  async function openGitClient() {
    await page.evaluate(() => globalThis.showStory('Git Client/App'));
    const { label } = await find('[role=treeitem]:not([aria-expanded]) [aria-label^="Stage "]');
    return label.slice('Stage '.length);
  }
  return {
    ...Object.fromEntries(layouts),
    async 'a window takes the mouse, the wheel and keys'() {
      await boxesIn(page, 'themed');
      await click('[aria-label="Done: Task 1"]');
      await click('[role=gridcell]', 'Task 2');
      await page.keyboard.press('ArrowDown');
      await find('[role=status]', '199 tasks, 1 selected, at Task 3');
      await page.mouse.move(250, 150);
      await page.mouse.wheel({ deltaY: 400 });
      await find('[role=gridcell]', 'Task 40');
      await drag('[data-object-name=level]', 400, -102);
      await find('[role=progressbar]', '99%');
      await drag('[data-object-name=splitter] > [role=separator]', 50);
      assert.equal((await find('[data-object-name=tree]')).width, 350);
      await click('[role=combobox]');
      await click('[role=option]', 'High');
      await find('[role=combobox]', 'High');
      for (const text of ['View', 'Help', 'About']) await click('[role=menuitem]', text);
      await find('dialog[open]');
      await picture('dialog');
      await page.keyboard.press('Escape');
      await lose('dialog[open]');
      await click('[role=tab]', 'Table');
      await click('[role=grid] [role=gridcell]', 'Task 2');
      await page.keyboard.press('F2');
      await find('[role=grid] input', 'Task 2');
      await page.keyboard.type('Edited\n');
      await find('[role=grid] [role=gridcell]', 'Edited');
    },
    async 'the Git client stages and commits'() {
      const path = await openGitClient();
      await click(`[aria-label="Stage ${path}"]`);
      await find(`[aria-label="Unstage ${path}"]`);
      await click('[aria-label="Changed files"] [role=treeitem]:not([aria-expanded])');
      await click('textarea');
      await page.keyboard.type('Committed by the test');
      await picture('git-changes');
      await click('button', 'Commit');
      await click('[role=row],[role=option],[role=treeitem]', 'Committed by the test');
      await settle(page);
      await picture('git-history');
    },
    async 'keys drag a file to the staged ones'() {
      const path = await openGitClient();
      const withControl = async (key) => {
        await page.keyboard.down('Control');
        await page.keyboard.press(key);
        await page.keyboard.up('Control');
      };
      await click(`[role=treeitem]:has([aria-label="Stage ${path}"])`);
      await withControl('x');
      await click('[aria-label="Changed files"] [role=treeitem]', 'Staged');
      await picture('git-cut');
      await withControl('v');
      await find(`[aria-label="Unstage ${path}"]`);
    },
    async 'every story renders'() {
      for (const name of await page.evaluate('storyNames')) {
        await page.evaluate((story) => globalThis.showStory(story), name);
        await settle(page);
      }
    },
  };
}

const site = await serve(await bundle(storyPage(), { mode: 'production' }));
const browsers = [];
try {
  browsers.push(await launch(executablePath));
  browsers.push(await chromium.launch(await chromiumLaunchOptions()));
  const [page, reference] = [
    await browsers[0].newPage(),
    await browsers[1].newPage({ viewport: VIEWPORT }),
  ];
  const errors = await visit(page, site.origin);
  await visit(reference, site.origin);
  console.log(await browsers[0].version());
  for (const [name, check] of Object.entries(checksFor(page, reference))) {
    if (!name.includes(only)) continue;
    await check().catch((error) => errors.push(error.stack));
    if (errors.length) await userOf(page).picture('failure');
    console.log(errors.length ? 'FAILED' : 'ok', name, ...errors);
    if (errors.splice(0).length) process.exitCode = 1;
  }
} finally {
  for (const browser of browsers) await browser.close();
  site.close();
}
