// The themed window by keyboard alone, by touch, in forced colours and at 200% zoom.
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { settle } from './site.mjs';
import { until, sharedSite } from './support';

const open = sharedSite(`import './test/environments/client'`, { mode: 'production' });
const valueOf = (locator) => async () => Number(await locator.getAttribute('aria-valuenow'));
const widthOf = (locator) => async () => Math.round((await locator.boundingBox()).width);

async function pointIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

test('Tab reaches every control and leaves the window, and keys work a menu and a dialog', async () => {
  const { page, role, named } = await open({ scene: 'themed' });
  const focused = () =>
    page.evaluate(() => {
      const { activeElement: at } = document;
      return at.role ?? (at.ariaLabel || at.textContent.slice(0, 12) || at.localName);
    });
  const stops = [];
  do {
    await page.keyboard.press('Tab');
    stops.push(await focused());
  } while (stops.length < 40 && (await page.evaluate('document.activeElement !== document.body')));
  expect(stops.length).toBeLessThan(40);
  const wanted =
    'menuitem,Expand all,Filter,treegrid,separator,tablist,combobox,spinbutton,slider,checkbox,radio,listbox,Add note';
  expect(stops).toEqual(expect.arrayContaining(wanted.split(',')));

  await role('treegrid').focus();
  for (const key of ['Home', 'Tab', 'Enter']) await page.keyboard.press(key);
  await until(() => named('summary').textContent()).toMatch(/^199 tasks/);
  for (const key of ['Alt+v', 'h', 'a']) await page.keyboard.press(key);
  await role('dialog', 'About').waitFor();
  await page.keyboard.press('Escape');
  await until(focused).toBe('treegrid');
});

describe('a finger', () => {
  async function openByTouch() {
    const opened = await open({ scene: 'themed', hasTouch: true });
    const devtools = await opened.page.context().newCDPSession(opened.page);
    const touch = (type, ...touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    async function drag({ x, y }, dx, dy) {
      await touch('touchStart', { x, y });
      // The last step stands still, so that nothing is flung.
      for (const part of [0.25, 0.5, 0.75, 1, 1]) {
        await touch('touchMove', { x: x + dx * part, y: y + dy * part });
        await settle(opened.page);
      }
      await touch('touchEnd');
    }
    // With times of its own, so that a slow machine does not make it two taps.
    async function doubleTap(point) {
      const start = Date.now() / 1000;
      for (const [step, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
        const touchPoints = step % 2 ? [] : [point];
        await devtools.send('Input.dispatchTouchEvent', {
          type,
          touchPoints,
          timestamp: start + step * 0.06,
        });
      }
    }
    return { ...opened, drag, doubleTap };
  }

  test('drags a slider, a dial, a header section, a splitter, a dock and a scroll bar', async () => {
    const { named, role, drag } = await openByTouch();
    await drag(await pointIn(named('level'), 0.21), 180, 0);
    await until(valueOf(named('level'))).toBeGreaterThan(65);
    await drag(await pointIn(named('hour'), 0.5, 0.2), 30, 25);
    await until(valueOf(named('hour'))).toBeGreaterThan(65);
    const section = role('columnheader', 'Task');
    await drag(await pointIn(section, 0.99), 40, 0);
    await until(widthOf(section)).toBe(200);
    await drag(await pointIn(named('splitter').locator('> [role=separator]')), 60, 0);
    await until(widthOf(named('tree'))).toBe(360);
    await drag(await pointIn(named('window').locator('> [role=separator]')), 40, 0);
    await until(widthOf(named('dock'))).toBe(190);
    await drag(
      await pointIn(named('tree').locator('[data-qwidget=QScrollBar]').last(), 0.5, 0.06),
      0,
      520,
    );
    await role('button', 'Done: Task 199').waitFor();
  });

  test('selects, scrolls without selecting, and taps painted buttons, tabs, menus and a combo box', async () => {
    const { page, named, role, drag, doubleTap } = await openByTouch();
    const summary = () => named('summary').textContent();
    await role('gridcell').filter({ hasText: 'Task 2' }).first().tap();
    await until(summary).toBe('200 tasks, 1 selected, at Task 2');
    await role('button', 'Done: Task 4').tap();
    await until(summary).toBe('199 tasks, 1 selected, at Task 2');
    await drag(await pointIn(named('tree'), 0.3, 0.9), 0, -400);
    await role('button', 'Done: Task 40').waitFor();
    expect(await summary()).toBe('199 tasks, 1 selected, at Task 2');

    await role('combobox').tap();
    await role('option', 'High').tap();
    await until(() => role('combobox').textContent()).toBe('High');
    const up = await pointIn(named('days'), 0.985, 0.25);
    await page.touchscreen.tap(up.x, up.y);
    await until(valueOf(role('spinbutton'))).toBe(4);
    await role('tab', 'Table').tap();
    const cell = await pointIn(role('grid').getByRole('gridcell').nth(2));
    await doubleTap(cell);
    await until(() => role('grid').locator('input').inputValue()).toBe('Task 1');
    for (const name of ['View', 'Help', 'About']) await role('menuitem', name).tap();
    await role('button', 'OK').tap();
    await role('dialog').waitFor({ state: 'hidden' });
  });
});

describe.each([
  ['dark', 'plain'],
  ['light', 'themed'],
])('in %s forced colours', (colorScheme, scene) => {
  /** How many pixels of an area stand out from the page's background. */
  async function inkIn(page, clip) {
    const { data } = PNG.sync.read(await page.screenshot({ clip }));
    const paper = colorScheme === 'dark' ? 0 : 255;
    return data.filter((green, at) => at % 4 === 1 && Math.abs(green - paper) > 100).length;
  }

  test(`${scene} arrows, marks, selection and focus show`, async () => {
    const { page, named, role } = await open({ scene, colorScheme, forcedColors: 'active' });
    const around = async (locator, across, side) => {
      const { x, y } = await pointIn(locator, across);
      return { x: x - side / 2, y: y - side / 2, width: side, height: side };
    };
    const cell = role('gridcell').filter({ hasText: 'Task 1' }).first();
    const [row, box] = [await cell.boundingBox(), await named('remind').boundingBox()];
    const areas = {
      comboArrow: await around(role('combobox'), 0.972, 8),
      branchArrow: { ...row, x: (await named('tree').boundingBox()).x + 6, width: 12 },
      tick: { x: box.x + 3, y: box.y + box.height / 2 - 4, width: 8, height: 8 },
      progress: await around(role('progressbar'), 0.1, 8),
    };
    for (const [name, clip] of Object.entries(areas))
      expect(await inkIn(page, clip), name).toBeGreaterThan(5);

    const button = await role('button', 'Add note').boundingBox();
    const [unselected, unfocused] = [await inkIn(page, row), await inkIn(page, button)];
    await cell.click();
    await role('button', 'Add note').press('Shift');
    expect(await inkIn(page, row)).toBeGreaterThan(unselected + 200);
    expect(await inkIn(page, button)).toBeGreaterThan(unfocused + 100);
  });
});

// Zoom halves the viewport in CSS pixels and doubles the device's pixels in each.
test('at 200% zoom sizes stay, and popups fit in the viewport', async () => {
  const viewport = { width: 460, height: 320 };
  const sizes = async ({ page }) => (await page.evaluate('boxes()')).map(({ box }) => box);
  const zoomed = await open({ scene: 'themed', viewport, deviceScaleFactor: 2 });
  expect(await sizes(zoomed)).toEqual(await sizes(await open({ scene: 'themed' })));
  const { page, role } = zoomed;
  async function expectInView(locator) {
    await settle(page);
    const { x, y, width, height } = await locator.boundingBox();
    expect(
      Math.min(x, y, viewport.width - x - width, viewport.height - y - height),
    ).toBeGreaterThanOrEqual(0);
  }
  await role('combobox').click();
  await expectInView(page.locator(':popover-open'));
  await role('option', 'High').click();
  for (const name of ['View', 'Help', 'About']) await role('menuitem', name).click();
  await expectInView(role('dialog'));
});
