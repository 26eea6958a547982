import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import * as Q from 'react-qwidgets';
import { pixelsOf } from '../support/pixels';
import { boxOf, named, render } from '../support/render';

const pageCss = document.createElement('style');
const setPageCss = (text) => (document.head.appendChild(pageCss).textContent = text);
afterEach(() => pageCss.remove());

const showsColor = (color) =>
  expect.poll(async () => (await pixelsOf(named('label')))(1, 1)).toBe(color);
const label = (sheet) => <Q.QLabel objectName="label" text="Text" styleSheet={sheet} />;

test("an application's sheet follows the page's colours, in any of CSS's notations", async () => {
  setPageCss(':root { --page-a: hsl(120 100% 25%) }');
  render(
    <Q.QApplication styleSheet="QLabel { background: var(--page-a) }">{label()}</Q.QApplication>,
  );
  await showsColor('#008000');
  setPageCss('* { transition: none !important } body { --page-a: oklch(100% 0 0 / 50%) }');
  await showsColor('#ffffff');
  setPageCss(':root { color-scheme: dark; --page-a: light-dark(red, #0000ffff) }');
  await showsColor('#0000ff');
});

test("a widget's sheet takes up a token that comes later, and drops one that goes", async () => {
  render(label('background: var(--page-b, #123456)'));
  await showsColor('#123456');
  setPageCss(':root { --page-b: #654321 }');
  await showsColor('#654321');
  setPageCss('');
  await showsColor('#123456');
});

test("rem and the page's lengths follow the root font size", async () => {
  setPageCss(':root { font-size: 20px; --page-c: calc(1rem + 30px) }');
  render(
    <Q.QApplication font="1.5rem serif">
      {label('min-width: 10rem; min-height: var(--page-c)')}
    </Q.QApplication>,
  );
  const sizes = () => [...boxOf(named('label')).slice(2), Q.QApplication.font().pixelSize()];
  await expect.poll(sizes).toEqual([200, 50, 30]);
  setPageCss(':root { font-size: 10px; --page-c: calc(1rem + 30px) }');
  await expect.poll(sizes).toEqual([100, 40, 15]);
});

test("the application's tokens come before the page's, and can refer to them", async () => {
  setPageCss(':root { --page-d: red; --page-e: blue }');
  const app = (colorScheme) => (
    <Q.QApplication colorScheme={colorScheme} tokens={{ '--page-d': ['lime', 'var(--page-e)'] }}>
      {label('background: var(--page-d)')}
    </Q.QApplication>
  );
  const { rerender } = render(app('light'));
  await showsColor('#00ff00');
  rerender(app('dark'));
  await showsColor('#0000ff');
});

test("a delegate reads a page's token, and paints again when it changes", async () => {
  class Filling extends Q.QStyledItemDelegate {
    paint(painter, option) {
      painter.fillRect(option.rect, option.widget.property('--page-f'));
    }
  }
  setPageCss(':root { --page-f: red }');
  const props = { model: new Q.QStringListModel(['a']), itemDelegate: new Filling() };
  render(<Q.QListView objectName="label" aria-label="Rows" {...props} />);
  await showsColor('#ff0000');
  setPageCss(':root { --page-f: blue }');
  await showsColor('#0000ff');
});

test("the server's HTML has the fallbacks, and hydrates to the page's values", async () => {
  setPageCss(':root { font-size: 20px; --page-g: blue }');
  const app = (
    <Q.QApplication styleSheet="* { min-width: 10rem }">
      {label('background: var(--page-g, red); color: var(--page-g)')}
    </Q.QApplication>
  );
  const complaints = [vi.spyOn(console, 'warn'), vi.fn()];
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  await showsColor('#ff0000');
  expect(boxOf(named('label'))[2]).toBe(160);
  const root = hydrateRoot(container, app, { onRecoverableError: complaints[1] });
  try {
    await showsColor('#0000ff');
    expect(boxOf(named('label'))[2]).toBe(200);
    expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
  } finally {
    root.unmount();
    container.remove();
  }
});
