import { repeat } from '../support/browser.mjs';
import { median } from '../support/report.mjs';
import { PAGE, ROW, WIDTH } from './data.js';

/** One run of every measure. It fills `out` as it goes, so a dropped run keeps what it got. */
export async function measureTree(meter, work, out) {
  const { page } = meter;
  const act = (name, check, argument) => meter.step(name, () => meter.act(name, argument), check);
  const input = (name, send, check) =>
    meter.step(name, () => send().then(() => meter.call('settle()')), check);
  const rest = () => page.waitForTimeout(350); // lets is-scrolling timers fire outside the next step

  await meter.call(`prepare(${JSON.stringify(work)})`);
  out.idle = median(await repeat(3, () => act('idle', 'anything()')));
  const inputMB = await meter.heapMB();
  out.mount = await act('mount', 'showing()');
  out.heapMB = (await meter.heapMB()) - inputMB;
  await meter.call('findScroller()');

  for (const [label, step, frames] of [
    ['scroll', 3, 120],
    ['jump', PAGE, 60],
  ]) {
    let changed;
    const scroll = async () => (changed = await meter.act('scroll', { step, frames }));
    out[label] = (await meter.step(label, scroll, `showing({ top: ${step * frames} })`)) / frames;
    out[`${label}Changed%`] = (100 * changed) / frames;
    await act('scrollToRow', 'showing()', 0);
    await rest();
  }

  const line = await meter.call('firstFileLine()');
  const click = async () => {
    const send = () => page.mouse.click(WIDTH / 2, (line + 0.5) * ROW);
    const time = await input('click', send, `current(${line})`);
    await page.mouse.move(WIDTH + 50, 10);
    await rest();
    return time;
  };
  out.click = await click();
  out.arrow = median(
    await repeat(9, (i) =>
      input('ArrowDown', () => page.keyboard.press('ArrowDown'), `current(${line + i + 1})`),
    ),
  );
  out.laterClick = median(
    await repeat(5, () => page.keyboard.press('ArrowDown').then(rest).then(click)),
  );
  await page.mouse.click(WIDTH + 50, 10); // blur: a view may keep its focused row on screen
  await rest();

  const toggles = await repeat(3, async () => [
    await act('collapse', 'showing({ collapsed: true })'),
    await act('expand', 'showing()'),
  ]);
  out.collapse = median(toggles.map(([ms]) => ms));
  out.expand = median(toggles.map(([, ms]) => ms));
  out.move = median(
    await repeat(3, () => meter.call('planMove()').then(() => act('move', 'showing()'))),
  );
  out.heapEndMB = (await meter.heapMB()) - inputMB;
  out.lastRow = await act('scrollToEnd', 'atEnd()').then(
    () => true,
    () => false,
  );
}
