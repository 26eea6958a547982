// Node renders the HTML, and Chromium hydrates it.
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { sceneOf, SCENES } from './scenes';
import { bundle, pageAround, settle } from './site.mjs';
import { until, sharedSite } from './support';

const open = sharedSite(`import './test/environments/client'`);
const htmlOf = (scene) => renderToString(<div>{SCENES[scene]()}</div>);

// This must be the first to render a menu bar.
test("a server's first response is like its later ones", () => {
  const tree = sceneOf({ scene: 'editor', qss: 'QMenuBar { padding: 2px; border: 1px solid }' });
  expect(renderToString(tree)).toBe(renderToString(tree));
});

test('the HTML has the first rows, painted text and the CSS', () => {
  const html = htmlOf('themed');
  for (const part of ['>Task 0<', '>Task 9<', '>Done<', 'aria-label="Done: Task 0"', '>Add note<'])
    expect(html).toContain(part);
  expect(html).not.toContain('>Task 99<');
  expect(html).toMatch(/<style[^>]*>[^<]*#3a4150/);
});

/** The boxes of a page's widgets and of the elements that `parts` selects, as served and once hydrated. */
async function beforeAndAfter(html, scene, parts = ':not(*)') {
  const { page } = await open({ html: pageAround(html) });
  const read = async () => {
    await settle(page);
    const boxes = await page.$$eval(parts, (elements) =>
      elements.map((element, at) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return { serial: `part ${at}`, box: [x, y, width, height].map(Math.round) };
      }),
    );
    return [...(await page.evaluate('boxes()')), ...boxes];
  };
  const served = await read();
  await page.evaluate((given) => window.hydrate(given), scene);
  return [served, await read()];
}

function expectStill([served, hydrated], slack = 1) {
  const names = (list) => list.map(({ serial }) => serial).sort();
  expect(names(served)).toEqual(names(hydrated));
  const moved = hydrated
    .map(({ serial, box }) => [serial, box, served.find((old) => old.serial === serial).box])
    .filter(([, box, old]) => box.some((side, at) => Math.abs(side - old[at]) > slack));
  expect(moved).toEqual([]);
}

const windowHtml = (scene) => renderToString(<div>{sceneOf({ scene })}</div>);

test.each(['themed', 'containers', 'controls', 'hints', 'views', 'window'])(
  '%s hydrates with no warning, and no widget moves, comes or goes',
  async (scene) => expectStill(await beforeAndAfter(htmlOf(scene), scene)),
);

test.each(['list', 'naturalBrowser', 'mirrored', 'fluidEditor'])(
  'nor does any in the window %s',
  async (scene) => expectStill(await beforeAndAfter(windowHtml(scene), { scene })),
);

test('a view of a size that CSS decides is full of rows, and its last column is stretched', async () => {
  const parts = '[role=columnheader],[role=row]:nth-child(39)>*';
  const boxes = await beforeAndAfter(windowHtml('fluidTree'), { scene: 'fluidTree' }, parts);
  expectStill(boxes);
  expect(boxes[0].at(-1).box[2]).toBeGreaterThan(700);
  expect(boxes[0].at(-1).box[1]).toBeGreaterThan(500);
});

test("a slider's handle and a progress bar's fill are in place at a width that CSS decides", async () => {
  const parts = '[role=slider] span,[role=progressbar]>span:not(:has(span),:not(:empty))';
  const scene = 'fluidSettings';
  const boxes = await beforeAndAfter(windowHtml(scene), { scene }, parts);
  expect(boxes[0].filter(({ name }) => !name).length).toBeGreaterThan(4);
  expectStill(boxes);
});

test("HTML from the application's own component leaves the layout to plain CSS", async () => {
  expectStill(await beforeAndAfter(htmlOf('mixed'), 'mixed'), 2);
});

test('requests that stream at the same time get their own layouts, and late content gets its room', async () => {
  const streamed = async (tree) => new Response(await renderToReadableStream(tree)).text();
  const late = new Promise((done) => setTimeout(done));
  const [suspended, dense] = await Promise.all([
    streamed(<div>{SCENES.suspended(late)}</div>),
    streamed(<div>{sceneOf({ scene: 'dense' })}</div>),
  ]);
  expect(suspended).toContain('Loading');
  expectStill(await beforeAndAfter(dense, { scene: 'dense' }));
  const { page, role } = await open({ html: pageAround(suspended) });
  const top = async (name) => (await role('button', name).boundingBox()).y;
  const served = [await top('First'), await top('Late'), await top('Last')];
  expect(served[2] - served[1]).toBeGreaterThan(22);
  await page.evaluate(() => window.hydrate('suspended'));
  await until(() => page.locator('[data-served]').count()).toBe(0);
  for (const [at, name] of ['First', 'Late', 'Last'].entries())
    expect(Math.abs((await top(name)) - served[at])).toBeLessThan(3);
});

test("dates and the system's colours hydrate inside Suspense, in another time zone", async () => {
  const { page, role } = await open({
    html: pageAround(htmlOf('dates')),
    timezoneId: 'Pacific/Marquesas',
    colorScheme: 'dark',
  });
  await page.evaluate(() => window.hydrate('dates'));
  await until(() => role('option').allTextContents()).toEqual([
    '12/31/25, 4:30 PM',
    '1/1/26, 9:00 AM',
  ]);
  await until(() => role('spinbutton').inputValue()).toBe('2025-12-31 16');
  await until(() => page.getByText('Dates').evaluate((text) => getComputedStyle(text).color)).toBe(
    'rgb(240, 240, 240)',
  );
});

test('a strict Content Security Policy blocks nothing', async () => {
  const tree = <div>{SCENES.themed('abc')}</div>;
  const stream = await renderToReadableStream(tree, { nonce: { style: 'abc' } });
  const policy = `default-src 'self'; img-src data:; style-src 'self' 'nonce-abc'; style-src-attr 'unsafe-inline'`;
  const { page, named, role } = await open({
    html: pageAround(await new Response(stream).text()),
    headers: { 'content-security-policy': policy },
  });
  expect((await role('button', 'Add note').boundingBox()).x).toBeGreaterThan(700);
  await page.evaluate(() => window.hydrate('themed', 'abc'));
  await role('gridcell').filter({ hasText: 'Task 2' }).first().click();
  await until(() => named('summary').textContent()).toContain('at Task 2');
});

test('the core entry runs in a worker', async () => {
  const script = await bundle(`
    import { parseStyleSheet, QStringListModel } from 'react-qwidgets/core';
    postMessage([parseStyleSheet('QLabel { color: red }').rules.length, new QStringListModel(['a', 'b']).rowCount()]);`);
  const { page } = await open();
  const reply = await page.evaluate(
    (source) =>
      new Promise((done) => {
        const worker = new Worker(URL.createObjectURL(new Blob([source])));
        worker.onmessage = worker.onerror = (event) => done(event.data ?? event.message);
      }),
    script,
  );
  expect(reply).toEqual([1, 2]);
});

test('a window is laid out again when a web font arrives', async () => {
  const { page, role } = await open({ scene: 'lateFont' });
  const width = async () => (await role('tab', 'Settings').boundingBox()).width;
  const before = await width();
  await page.addStyleTag({ content: '@font-face { font-family: Late; src: url(/700) }' });
  await until(width).toBeGreaterThan(before + 4);
});
