import {
  QApplication,
  QFrame,
  QLabel,
  QListWidget,
  QPushButton,
  QSpinBox,
  Qt,
  QToolButton,
  QWidget,
} from 'react-qwidgets';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import playground from '../../stories/qss/Playground.stories';
import { expectColor, pixelsOf } from '../support/pixels';
import { scene } from './nonceScene';
import { named, render } from '../support/render';
import qtPictureUrl from '../probes/style/boxes.png?url';
import boxes from '../probes/style/boxes.txt?raw';
import tileUrl from '../probes/style/tile.png?url';

const loaded = async (src) => {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
};
const differs = (a, b) =>
  [1, 3, 5].some(
    (at) => Math.abs(parseInt(a.substr(at, 2), 16) - parseInt(b.substr(at, 2), 16)) > 48,
  );

test('the box model has the pixels of real Qt', async () => {
  const sheets = boxes.trim().split('\n');
  const cornerOf = (at) => ({ left: (at % 12) * 60, top: Math.floor(at / 12) * 44 });
  const [picture] = await Promise.all([qtPictureUrl, tileUrl].map(loaded));
  const { container } = render(
    <QApplication resolveUrl={() => tileUrl}>
      <div
        style={{
          position: 'relative',
          background: 'white',
          width: picture.width,
          height: picture.height,
        }}
      >
        {sheets.map((sheet, at) => (
          <QFrame
            key={sheet}
            styleSheet={sheet}
            style={{ position: 'absolute', width: 52, height: 36, ...cornerOf(at) }}
          />
        ))}
      </div>
    </QApplication>,
  );
  const ours = await pixelsOf(container);
  const qt = await pixelsOf(container.appendChild(picture));
  const failures = sheets.flatMap((sheet, at) => {
    const { left, top } = cornerOf(at);
    let count = 0;
    for (let x = left; x < left + 52; x++)
      for (let y = top; y < top + 36; y++) count += differs(ours(x, y), qt(x, y));
    // One pixel in a hundred, for the antialiasing of corners.
    return count > 18 ? `${count}: ${sheet}` : [];
  });
  expect(failures).toEqual([]);
});

const Box = ({ name, ...props }) => (
  <QWidget objectName={name} style={{ width: 40, height: 30 }} {...props} />
);
const colorAt = async (element) => (await pixelsOf(element))(5, 5);

test('the usual rule is one element, and equal widgets share its class', () => {
  render(
    <QApplication styleSheet="QWidget { background: gold; border: 1px solid navy; border-radius: 4px }">
      <QWidget>
        <Box name="a" />
        <Box name="b" />
      </QWidget>
    </QApplication>,
  );
  const [a, b] = ['a', 'b'].map((name) =>
    [...named(name).querySelectorAll(':empty')].map((element) => element.className),
  );
  expect(a).toHaveLength(1);
  expect(a).toEqual(b);
});

test('a change of sheet or of a dynamic property restyles at once', async () => {
  const scene = (color, urgent) => (
    <QApplication styleSheet={`* { background: ${color} } [urgent="true"] { background: red }`}>
      <Box name="box" properties={{ urgent }} />
    </QApplication>
  );
  const { rerender } = render(scene('gold', false));
  rerender(scene('teal', false));
  expectColor(await colorAt(named('box')), '#008080');
  rerender(scene('teal', true));
  expectColor(await colorAt(named('box')), '#ff0000');
});

test('background-clip holds on a label', async () => {
  const sheet = 'background: red; background-clip: content; padding: 4px; margin: 2px';
  render(
    <QWidget>
      <QLabel objectName="label" styleSheet={sheet} style={{ width: 40, height: 30 }} />
    </QWidget>,
  );
  const pixel = await pixelsOf(named('label'));
  expect([pixel(5, 15), pixel(6, 15)]).toEqual(['#efefef', '#ff0000']);
});

test("a tool button's menu arrow ignores the padding of its menu button", async () => {
  const sheet = `QToolButton { border: 1px solid blue } ::menu-button { border: none; width: 20px; padding: 3px }
    ::menu-arrow { background: red; width: 10px; height: 6px; subcontrol-position: right }`;
  render(
    <QToolButton
      objectName="tool"
      styleSheet={sheet}
      popupMode={QToolButton.MenuButtonPopup}
      style={{ width: 120, height: 30 }}
    />,
  );
  const pixel = await pixelsOf(named('tool'));
  expect([109, 110, 119].map((x) => pixel(x, 14) === '#ff0000')).toEqual([false, true, true]);
});

test("a tool button's arrow is 13 px unless sized", async () => {
  const sheet = '::left-arrow { background: red; height: 28px }';
  render(
    <QToolButton
      objectName="tool"
      styleSheet={sheet}
      arrowType={Qt.LeftArrow}
      style={{ width: 40, height: 50 }}
    />,
  );
  const pixel = await pixelsOf(named('tool'));
  expect([13, 14, 26, 27].map((x) => pixel(x, 20) === '#ff0000')).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('the small buttons of a bordered spin box do not get the arrows of Fusion', async () => {
  render(
    <QSpinBox
      objectName="spin"
      defaultValue={3}
      styleSheet="QSpinBox { border: 1px solid gray; color: red }"
      style={{ width: 60, height: 24 }}
    />,
  );
  const pixel = await pixelsOf(named('spin'));
  expect([5, 6, 7, 8, 9].map((y) => pixel(51, y))).toEqual(Array(5).fill('#efefef'));
});

test("an item's padding counts once its rule draws, whatever the rules for indicators", () => {
  const textStartUnder = (sheet) => {
    const { container } = render(
      <QListWidget defaultItems={['H']} styleSheet={`::item { padding: 8px } ${sheet}`} />,
    );
    const range = new Range();
    range.selectNode(
      document
        .createTreeWalker(container.querySelector('[role=option]'), NodeFilter.SHOW_TEXT)
        .nextNode(),
    );
    return range.getBoundingClientRect().x - container.getBoundingClientRect().x;
  };
  expect(
    ['', '::indicator { width: 14px }', '::item { border: none }'].map(textStartUnder),
  ).toEqual([4, 4, 12]);
});

describe('an SVG without namespaces', () => {
  const svg =
    '<svg width="40" height="30"><a:b/><path id="p"/><use xlink:href="#p"/><path d="M0 0h40v30H0" fill="red"/></svg>';
  const url = `data:image/svg+xml,${encodeURIComponent(svg)}`;

  test.each(['image', 'background-image', 'border-image'])('shows as %s', async (property) => {
    render(
      <QApplication resolveUrl={() => `${url}<!--${property}-->`}>
        <Box name="box" styleSheet={`${property}: url(:/a.svg)`} />
      </QApplication>,
    );
    await expect.poll(() => colorAt(named('box')), { timeout: 10_000 }).toBe('#ff0000');
  });

  test('is not fetched if resolveUrl refuses it, nor is one that loads', async () => {
    const fetched = vi.spyOn(window, 'fetch');
    onTestFinished(() => fetched.mockRestore());
    const sound = url.replace(
      /svg%20.*path%20d/,
      'svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><path d',
    );
    render(
      <QApplication resolveUrl={(path) => (path === 'sound.svg' ? sound : undefined)}>
        <Box styleSheet="image: url(refused.svg); background-image: url(refused.svg)" />
        <Box name="box" styleSheet="image: url(sound.svg)" />
      </QApplication>,
    );
    await expect.poll(() => colorAt(named('box')), { timeout: 10_000 }).toBe('#ff0000');
    expect(fetched.mock.calls.filter(([target]) => `${target}`.includes('svg'))).toEqual([]);
  });
});

describe('scope', () => {
  const looksOf = (elements) => elements.map((element) => [...element.computedStyleMap()].join());

  test.each([
    '* { background: red; color: red; font: 30px serif; border: 5px solid red }',
    'body, p, div, span { background: red }',
    '* { font-family: "a\\"} p { color: red } b { c: \\"" }',
    '* { background-image: url("data:,\\") } p { color: red } </style><p>") }',
  ])('%s touches neither the page nor a sibling', (sheet) => {
    const scene = (styleSheet) => (
      <>
        <p>Host</p>
        <QPushButton objectName="sibling" text="Sibling" />
        <QPushButton text="Styled" styleSheet={styleSheet} style={{ position: 'fixed' }} />
      </>
    );
    const { container, rerender } = render(scene(''));
    const others = () => [
      document.body,
      ...container.querySelectorAll('p'),
      named('sibling'),
      ...named('sibling').children,
    ];
    const before = looksOf(others());
    rerender(scene(sheet));
    expect(looksOf(others())).toEqual(before);
  });

  test('two applications keep their own themes, also in a shadow root and an iframe', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    const frame = document.body.appendChild(document.createElement('iframe'));
    onTestFinished(() => [host, frame].forEach((element) => element.remove()));
    frame.style.border = frame.contentDocument.body.style.margin = '0';
    const themed = (color, parent?) =>
      render(
        <QApplication styleSheet={`#box { background: ${color} }`}>
          <Box name="box" />
        </QApplication>,
        parent,
      ).container;
    const shown = [themed('red'), themed('blue'), host, frame];
    themed('lime', host.attachShadow({ mode: 'open' }));
    themed('teal', frame.contentDocument.body);
    const colors = [];
    for (const element of shown) colors.push(await colorAt(element));
    expect(colors).toEqual(['#ff0000', '#0000ff', '#00ff00', '#008080']);
  });

  test('editing a sheet does not pile up CSS', () => {
    const ruleCount = () =>
      [...document.styleSheets, ...document.adoptedStyleSheets].reduce(
        (sum, sheet) => sum + sheet.cssRules.length,
        0,
      );
    const scene = (edit) =>
      Array.from({ length: 50 }, (_, at) => (
        <Box key={at} styleSheet={`background: rgb(${edit}, ${at}, 0)`} />
      ));
    const { rerender } = render(scene(0));
    const before = ruleCount();
    for (let edit = 1; edit <= 20; edit++) rerender(scene(edit));
    expect(ruleCount() - before).toBeLessThan(500);
  });
});

test('faults go once to the console and to the callback', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const report = vi.fn();
  render(
    <QApplication onStyleSheetDiagnostics={report}>
      <Box name="a" styleSheet="colr: red" />
      <Box name="b" styleSheet="colr: red" />
    </QApplication>,
  );
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('1:1 warning: Unknown property "colr"')],
  ]);
  expect(report.mock.calls).toEqual([[[expect.objectContaining({ line: 1, column: 1 })], 'a']]);
});

test('the playground takes a dropped sheet and form, and names what it cannot read', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { container } = render(<playground.component />);
  const dataTransfer = new DataTransfer();
  const files = {
    'a.qss': 'QFrame { background: teal }\nQFrame:hovr { color: red }',
    'a.ui':
      '<ui version="4.0"><widget class="QFrame" name="dropped"><property name="minimumSize"><size><width>30</width><height>30</height></size></property></widget></ui>',
    'a.txt': '',
  };
  for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
  container.firstChild.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  const textOf = (selector) => container.querySelector(selector).textContent;
  await expect.poll(() => textOf('[role=status]'), { timeout: 10_000 }).toContain('a.txt is no');
  await expect.poll(() => textOf('[role=tabpanel]')).toContain('Did you mean "hover"?');
  expect(await colorAt(named('dropped'))).toBe('#008080');
});

test('a sheet applies under an enforced Content Security Policy', async () => {
  async function pageWith(policy, body) {
    const frame = document.createElement('iframe');
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-secret'; ${policy}">
        <style nonce="secret">body { margin: 0 }</style><style>* { visibility: hidden }</style><body>${body}`;
    onTestFinished(() => frame.remove());
    await new Promise((done) => (document.body.appendChild(frame).onload = done));
    return frame;
  }
  const client = await pageWith('', '');
  render(scene, client.contentDocument.body);

  const server = await pageWith(
    "style-src-attr 'unsafe-inline'",
    await commands.runInNode('test/qss/nonceScene.tsx'),
  );
  for (const frame of [client, server]) expect((await pixelsOf(frame))(20, 15)).toBe('#008080');
});
