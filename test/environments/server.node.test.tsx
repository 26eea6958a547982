// Node renders the HTML, and Chromium hydrates it.
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { SCENES } from './scenes';
import { bundle, pageAround, settle } from './site.mjs';
import { until, sharedSite } from './support';

const open = sharedSite(`import './test/environments/client'`);
const htmlOf = (scene) => renderToString(<div>{SCENES[scene]()}</div>);

test('the HTML has the first rows, painted text and the CSS', () => {
  const html = htmlOf('themed');
  for (const part of ['>Task 0<', '>Task 9<', '>Done<', 'aria-label="Done: Task 0"', '>Add note<'])
    expect(html).toContain(part);
  expect(html).not.toContain('>Task 99<');
  expect(html).toMatch(/<style[^>]*>[^<]*#3a4150/);
});

// A view learns in the browser whether it needs a scroll bar, which then narrows its header.
const MEASURED = /^(QScrollBar|QHeaderView)#$/;

test.each(['themed', 'containers', 'controls', 'hints', 'views', 'window'])(
  '%s hydrates with no warning, and no widget moves by more than 2 pixels',
  async (scene) => {
    const { page } = await open({ html: pageAround(htmlOf(scene)) });
    const served = await page.evaluate('boxes()');
    await page.evaluate((name) => window.hydrate(name), scene);
    await settle(page);
    const hydrated = (await page.evaluate('boxes()')).filter(({ name }) => !MEASURED.test(name));
    const moved = hydrated
      .map(({ name, serial, box }) => [name, box, served.find((old) => old.serial === serial)?.box])
      .filter(([, box, old]) => !old || box.some((side, at) => Math.abs(side - old[at]) > 2));
    expect(hydrated.length).toBeGreaterThan(5);
    expect(moved).toEqual([]);
  },
);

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
