import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { QApplication, QPushButton } from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import { describe, expect, test, vi } from 'vitest';
import sample from '../../stories/designer/backup.ui?raw';
import { click, press } from '../support/input';
import { boxOf, named, nextFrame, render } from '../support/render';
import {
  button,
  column,
  connections,
  fields,
  form,
  geometry,
  layout,
  promoted,
  property,
  ui,
  widget,
} from './ui';

const checkable = property('checkable', 'bool', 'true');
const place = (name) => boxOf(named(name), named('Form'));
const focused = () => document.activeElement.dataset.objectName ?? document.activeElement.id;

// The boxes are those of Qt 6.4.
describe('geometry', () => {
  const spacer = `<spacer>${property('orientation', 'enum', 'Qt::Vertical')}</spacer>`;

  test('the designed size, the margins of a window, and a spacer', () => {
    render(<QUiForm source={form(column(button('a'), spacer, button('b')))} />);
    expect(['Form', 'a', 'b'].map(place)).toEqual([
      [0, 0, 300, 200],
      [11, 11, 278, 22],
      [11, 167, 278, 22],
    ]);
  });

  test('a form grows to the minimum of its layout', () => {
    render(
      <QUiForm
        source={ui(widget('QWidget', 'Form', geometry(0, 0, 10, 10), column(button('a'))))}
      />,
    );
    expect(place('Form')).toEqual([0, 0, 102, 44]);
  });

  test('fill takes the size of the container', () => {
    render(
      <div style={{ width: 420, height: 90 }}>
        <QUiForm fill source={form(column(button('a')))} />
      </div>,
    );
    expect(place('Form')).toEqual([0, 0, 420, 90]);
  });

  test('layoutdefault and the margin of Qt 4', () => {
    const items = [button('a'), button('b'), spacer];
    const defaults = '<layoutdefault spacing="2" margin="4"/>';
    const { rerender } = render(<QUiForm source={form(column(...items), defaults)} />);
    expect(place('b')).toEqual([4, 28, 292, 22]);
    rerender(
      <QUiForm
        source={form(layout('QVBoxLayout', 'l', items, property('margin', 'number', 1)), defaults)}
      />,
    );
    expect(place('b')).toEqual([1, 25, 298, 22]);
  });

  test('absolute geometry, layout widgets and z-order', () => {
    const holder = widget('QWidget', 'holder', geometry(5, 100, 120, 22), column(button('c')));
    const overlapping =
      button('a', geometry(10, 10, 60, 30)) + button('b', geometry(20, 20, 60, 30));
    render(
      <QUiForm source={form(`${overlapping}${holder}<zorder>b</zorder><zorder>a</zorder>`)} />,
    );
    expect(['b', 'c'].map(place)).toEqual([
      [20, 20, 60, 30],
      [5, 100, 120, 22],
    ]);
    expect(named('a').contains(document.elementFromPoint(30, 30))).toBe(true);
  });
});

describe('the application', () => {
  test('gives props, handlers and children, and gets handles', async () => {
    const [handle, own, onClicked] = [createRef(), createRef(), vi.fn()];
    const source = form(column(button('a', checkable)));
    const show = (text) => (
      <QUiForm
        ref={handle}
        id="mine"
        source={source}
        components={{}}
        widgets={{
          a: { text, onClicked, ref: own },
          column: { children: <QPushButton objectName="added" /> },
        }}
      />
    );
    const { rerender } = render(show('One'));
    await click(named('a'));
    rerender(show('Two'));
    expect(onClicked.mock.calls).toEqual([[true]]);
    expect(named('a').textContent).toBe('Two');
    expect(handle.current.findChild('a')).toBe(own.current);
    expect(own.current.isChecked()).toBe(true);
    expect(handle.current.findChild('none')).toBeNull();
    expect(handle.current.widget().element().id).toBe('mine');
    expect(place('added')[1]).toBeGreaterThan(place('a')[1]);
  });

  test('supplies promoted classes, whose names and dynamic properties match in sheets', async () => {
    const Fancy = ({ onRang, ...props }) => <QPushButton {...props} onClicked={() => onRang(7)} />;
    const heard = vi.fn();
    const source = form(
      column(widget('ns::Fancy', 'f', property('big', 'bool', 'true', 'stdset="0"')), button('a')),
      promoted('ns::Fancy', 'QPushButton', fields({ slots: fields({ signal: 'rang(int)' }) })),
      connections(['f', 'rang(int)', 'Form', 'heard(int)']),
    );
    render(
      <QApplication styleSheet='ns--Fancy[big="true"] { border: none; min-height: 70px }'>
        <QUiForm source={source} components={{ 'ns::Fancy': Fancy }} slots={{ heard }} />
      </QApplication>,
    );
    expect([place('f')[3], place('a')[3]]).toEqual([70, 22]);
    await click(named('f'));
    expect(heard.mock.calls).toEqual([[7]]);
  });

  test('resolves the images', async () => {
    const resolveUrl = vi.fn(() => 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>');
    const source = form(column(button('a', property('icon', 'iconset', ':/open.svg'))));
    render(
      <QApplication resolveUrl={resolveUrl}>
        <QUiForm source={source} />
      </QApplication>,
    );
    expect(resolveUrl).toHaveBeenCalledWith(':/open.svg');
  });

  test('hears of each problem once', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const onDiagnostics = vi.fn();
    const source = form(
      column(button('save')),
      connections(['save', 'clicked()', 'Form', 'store()']),
    );
    const show = () => (
      <QUiForm source={source} widgets={{ sav: {} }} onDiagnostics={(all) => onDiagnostics(all)} />
    );
    render(show()).rerender(show());
    await nextFrame();
    expect(onDiagnostics.mock.calls).toMatchObject([
      [
        [
          { message: expect.stringContaining('Did you mean "save"?') },
          { message: expect.stringContaining('no slot "store"') },
        ],
      ],
    ]);
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });
});

describe('connections', () => {
  test('call methods and the slots of the application, and do not loop', async () => {
    const [store, onToggled] = [vi.fn(), vi.fn()];
    const source = form(
      column(button('a', checkable), button('b')),
      connections(
        ['b', 'clicked()', 'a', 'click()'],
        ['b', 'clicked()', 'b', 'constructor()'],
        ['a', 'toggled(bool)', 'Form', 'store()'],
        ['a', 'toggled(bool)', 'b', 'click()'],
      ),
    );
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    render(<QUiForm source={source} slots={{ store }} widgets={{ a: { onToggled } }} />);
    await click(named('b'));
    expect([store.mock.calls, onToggled.mock.calls]).toEqual([[[]], [[true]]]);
    expect(warn.mock.calls[0][0]).toContain('no slot "constructor"');
    warn.mockRestore();
  });

  test('what a slot has set outlasts a render', async () => {
    const source = form(
      column(button('a', checkable), button('b'), button('c')),
      connections(
        ['a', 'toggled(bool)', 'b', 'setDisabled(bool)'],
        ['a', 'toggled(bool)', 'c', 'setHidden(bool)'],
      ),
    );
    const { rerender } = render(<QUiForm source={source} />);
    const state = () => [named('b').matches(':disabled'), named('c').checkVisibility()];
    await click(named('a'));
    rerender(<QUiForm source={source} />);
    expect(state()).toEqual([true, false]);
    await click(named('a'));
    expect(state()).toEqual([false, true]);
  });
});

test('a button group joins buttons of different parents', async () => {
  const member = (name) =>
    widget(
      'QWidget',
      `${name}Page`,
      column(
        button(name, checkable, '<attribute name="buttonGroup"><string>group</string></attribute>'),
      ),
    );
  const onIdClicked = vi.fn();
  const source = form(
    column(member('a'), member('b')),
    '<buttongroups><buttongroup name="group"/></buttongroups>',
  );
  render(<QUiForm source={source} widgets={{ group: { onIdClicked } }} />);
  await click(named('a'));
  await click(named('b'));
  expect(['a', 'b'].map((name) => named(name).ariaPressed ?? named(name).ariaChecked)).toEqual([
    'false',
    'true',
  ]);
  expect(onIdClicked.mock.calls).toEqual([[-2], [-3]]);
});

test('Tab follows the tab stops, and enters and leaves the form both ways', async () => {
  const stops = `<tabstops>${['c', 'off', 'a', 'b'].map((tabstop) => fields({ tabstop })).join('')}</tabstops>`;
  const source = form(
    column(
      button('a'),
      button('b'),
      button('off', property('enabled', 'bool', 'false')),
      button('c'),
    ),
    stops,
  );
  render(
    <>
      <input id="before" />
      <QUiForm source={source} />
      <input id="after" />
    </>,
  );
  document.getElementById('before').focus();
  const visited = [];
  for (const key of [...Array(4).fill('Tab'), ...Array(4).fill('Shift+Tab')]) {
    await press(key);
    visited.push(focused());
  }
  expect(visited).toEqual(['c', 'a', 'b', 'after', 'b', 'a', 'c', 'before']);
});

test('server HTML hydrates', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  const page = <QUiForm source={sample} slots={{ chooseFolder() {} }} />;
  container.innerHTML = renderToString(page);
  const [before, onRecoverableError] = [named('browseButton'), vi.fn()];
  const root = flushSync(() => hydrateRoot(container, page, { onRecoverableError }));
  await nextFrame();
  expect(named('browseButton')).toBe(before);
  expect(onRecoverableError).not.toHaveBeenCalled();
  root.unmount();
  container.remove();
});
