import { createRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  QApplication,
  QButtonGroup,
  QCheckBox,
  QCommandLinkButton,
  QDialogButtonBox,
  QPalette,
  QPushButton,
  QRadioButton,
  QRect,
  Qt,
  QToolButton,
  QWidget,
} from 'react-qwidgets';
import { click, moveMouse, press, pressMouse, releaseMouse } from '../support/input';
import { expectColor, pixelsOf } from '../support/pixels';
import { boxOf, named, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

const toggling = (attribute) => ({
  prop: 'checked',
  signal: 'onToggled',
  values: [false, true],
  change: (root) => click(root),
  read: (root) => root.getAttribute(attribute) === 'true',
});
const checkedOf = (...names) => names.map((name) => named(name).getAttribute('aria-checked'));

describeWidget(
  'QPushButton',
  QPushButton,
  { text: 'Commit', checkable: true },
  toggling('aria-pressed'),
);
describeWidget(
  'QToolButton',
  QToolButton,
  { text: 'Go', checkable: true },
  toggling('aria-pressed'),
);
describeWidget('QCheckBox', QCheckBox, { text: 'Amend' }, toggling('aria-checked'));
describeWidget('QRadioButton', QRadioButton, { text: 'Amend' }, toggling('aria-checked'));
describeWidget('QDialogButtonBox', QDialogButtonBox, {
  standardButtons: QDialogButtonBox.Ok | QDialogButtonBox.Cancel,
});

test.each([
  [QPushButton, 'OK', 'Fusion', '', [80, 22]],
  [QPushButton, 'OK', 'Windows', '', [75, 24]],
  [QPushButton, 'OK', 'Fusion', 'padding: 3px', [27, 22]],
  [QPushButton, 'OK', 'Fusion', 'border: 1px solid red; padding: 2px 7px; margin: 1px', [37, 22]],
  [QPushButton, 'OK', 'Fusion', 'min-width: 100px', [108, 22]],
  [QCheckBox, 'Amend', 'Fusion', '', [68, 20]],
  [QCheckBox, 'Amend', 'Fusion', 'spacing: 16px', [74, 15]],
  [QRadioButton, 'Amend', 'Windows', '', [66, 19]],
  [QRadioButton, 'Amend', 'Fusion', '::indicator { width: 20px; height: 12px }', [70, 15]],
  [QToolButton, 'Go', 'Fusion', '', [33, 21]],
  [QToolButton, 'Go', 'Fusion', 'border: none; margin: 2px', [32, 21]],
])("has Qt's size hint, case %#", (Button, text, widgetStyle, styleSheet, size) => {
  render(<Button objectName="button" {...{ text, widgetStyle, styleSheet }} />);
  expect(boxOf(named('button')).slice(2)).toEqual(size);
});

describe('QPushButton', () => {
  test.each([
    ['#efefef', '#ababab', ['#f6f6f6', '#fafafa', '#dbdbdb']],
    ['#353535', '#262626', ['#454545', '#484848', '#3a3a3a']],
  ])(
    "has Fusion's colours at rest, hovered and pressed on %s",
    async (color, outline, [rest, hovered, pressed]) => {
      const palette = new QPalette();
      for (const role of [QPalette.Button, QPalette.Window]) palette.setColor(role, color);
      render(
        <QPushButton
          objectName="button"
          accessibleName="Blank"
          palette={palette}
          geometry={new QRect(0, 0, 40, 200)}
        />,
      );
      const button = named('button');
      const pixels = await pixelsOf(button);
      expectColor(pixels(20, 0), outline, 1);
      expectColor(pixels(20, 100), rest, 1);
      await moveMouse(button);
      expectColor((await pixelsOf(button))(20, 100), hovered, 1);
      await pressMouse();
      expectColor((await pixelsOf(button))(20, 100), pressed, 1);
    },
  );

  test('signals as Qt does for mouse, keys and mnemonic, and not for a press that leaves', async () => {
    const log = [];
    const signals = Object.fromEntries(
      ['Pressed', 'Released', 'Clicked'].map((name) => [`on${name}`, () => log.push(name)]),
    );
    render(
      <QPushButton objectName="button" {...signals}>
        &Commit
      </QPushButton>,
    );
    for (const act of [
      () => click(named('button')),
      () => press('Space'),
      () => press('Enter'),
      () => press('Alt+c'),
    ]) {
      await act();
      expect(log.splice(0)).toEqual(['Pressed', 'Released', 'Clicked']);
    }
    await pressMouse();
    await moveMouse(named('button'), [300, 100]);
    await releaseMouse();
    expect(log).toEqual(['Pressed', 'Released']);
    expect(named('button').textContent).toBe('Commit');
  });

  test('repeats while it is held', async () => {
    const onClicked = vi.fn();
    render(
      <QPushButton
        objectName="button"
        text="+"
        autoRepeat
        autoRepeatDelay={10}
        autoRepeatInterval={10}
        onClicked={onClicked}
      />,
    );
    await moveMouse(named('button'));
    await pressMouse();
    await expect.poll(() => onClicked.mock.calls.length).toBeGreaterThan(2);
  });

  test("Enter clicks a dialog's default button, or the focused one", async () => {
    const log = [];
    render(
      <div role="dialog" aria-label="Save">
        <QCheckBox objectName="check" text="All" />
        <QPushButton
          objectName="other"
          text="Other"
          autoDefault
          onClicked={() => log.push('other')}
        />
        <QDialogButtonBox
          standardButtons={QDialogButtonBox.Cancel | QDialogButtonBox.Save}
          onAccepted={() => log.push('accepted')}
        />
      </div>,
    );
    for (const name of ['check', 'other', 'check']) {
      named(name).focus();
      await press('Enter');
    }
    expect(log).toEqual(['accepted', 'other', 'accepted']);
    expect(checkedOf('check')).toEqual(['false']);
  });
});

test('a tristate check box passes through the partly checked state', async () => {
  const log = [];
  render(
    <QCheckBox
      objectName="check"
      text="All"
      tristate
      onCheckStateChanged={(state) => log.push(state)}
      onToggled={(on) => log.push(on)}
    />,
  );
  const shown = [];
  for (let clicks = 0; clicks < 3; clicks++) {
    await click(named('check'));
    shown.push(...checkedOf('check'));
  }
  expect(shown).toEqual(['mixed', 'true', 'false']);
  expect(log).toEqual([true, Qt.PartiallyChecked, Qt.Checked, false, Qt.Unchecked]);
});

describe('exclusive buttons', () => {
  const radio = (name, props) => <QRadioButton objectName={name} text={name} {...props} />;

  test('exclude those of one parent, are one tab stop, and move with the arrows', async () => {
    render(
      <>
        <QWidget>
          {radio('a', { defaultChecked: true })}
          {radio('b', { enabled: false })}
          {radio('c')}
        </QWidget>
        <QWidget>{radio('d', { defaultChecked: true })}</QWidget>
      </>,
    );
    named('a').focus();
    await press('ArrowDown', 'ArrowDown');
    expect(checkedOf('a', 'b', 'c', 'd')).toEqual(['false', 'false', 'true', 'true']);
    expect([named('a').tabIndex, named('c').tabIndex, document.activeElement]).toEqual([
      -1,
      0,
      named('c'),
    ]);
    await press('Space');
    expect(checkedOf('c')).toEqual(['true']);
  });

  test('a controlled group spans parents', async () => {
    const group = createRef();
    function Choice() {
      const [id, setId] = useState(1);
      return (
        <QButtonGroup ref={group} checkedId={id} onIdClicked={setId}>
          <QWidget>{radio('a', { buttonId: 1 })}</QWidget>
          <QWidget>
            <QCheckBox objectName="b" text="b" buttonId={2} />
          </QWidget>
        </QButtonGroup>
      );
    }
    render(<Choice />);
    await click(named('b'));
    expect([...checkedOf('a', 'b'), group.current.checkedId()]).toEqual(['false', 'true', 2]);
  });

  test('a buttonId without a group is a clear error', () => {
    expect(() => render(radio('a', { buttonId: 1 }))).toThrow(
      'The button "a" has a buttonId, but no QButtonGroup is around it.',
    );
  });

  test('take part in a form, and go back on its reset', async () => {
    const { container } = render(
      <form>
        {radio('a', { name: 'mode', value: 'merge', defaultChecked: true })}
        {radio('b', { name: 'mode', value: 'rebase' })}
        <QCheckBox objectName="c" text="Sign" name="sign" />
        <QPushButton objectName="reset" text="Reset" type="reset" />
      </form>,
    );
    const submitted = () => Object.fromEntries(new FormData(container.firstChild));
    await click(named('b'));
    await click(named('c'));
    expect(submitted()).toEqual({ mode: 'rebase', sign: 'on' });
    await click(named('reset'));
    await expect.poll(submitted).toEqual({ mode: 'merge' });
  });
});

test.each([
  [0, ['Reset', 'OK', 'Discard', 'Cancel', 'Apply', 'Help']],
  [2, ['Help', 'Reset', 'OK', 'Apply', 'Discard', 'Cancel']],
  [3, ['Help', 'Reset', 'Apply', 'Discard', 'Cancel', 'OK']],
])("a button box has Qt's order for button-layout: %i", async (layout, order) => {
  const { Ok, Cancel, Help, Apply, Reset, Discard } = QDialogButtonBox;
  const [box, onRejected, onClicked] = [createRef(), vi.fn(), vi.fn()];
  const { container } = render(
    <QApplication styleSheet={`* { button-layout: ${layout} }`}>
      <QDialogButtonBox
        ref={box}
        standardButtons={Ok | Cancel | Help | Apply | Reset | Discard}
        {...{ onRejected, onClicked }}
      />
    </QApplication>,
  );
  expect([...container.querySelectorAll('button')].map((button) => button.textContent)).toEqual(
    order,
  );
  box.current.button(Cancel).click();
  expect([
    onRejected.mock.calls.length,
    box.current.standardButton(onClicked.mock.lastCall[0]),
  ]).toEqual([1, Cancel]);
});

describeWidget('QCommandLinkButton', QCommandLinkButton, { text: 'Go', description: 'Short' });

test.each([
  ['Go', '', [168, 41]],
  ['A much longer title for the button', '', [262, 41]],
  ['Go', 'Short', [168, 60]],
  ['Go', 'A description that is long enough to wrap over several lines of text', [168, 90]],
])("a command link has Qt's size: %s, %s", (text, description, size) => {
  render(<QCommandLinkButton objectName="link" text={text} description={description} />);
  expect(boxOf(named('link')).slice(2)).toEqual(size);
  expect(named('link')).toHaveAccessibleName(`${text} ${description}`.trim());
});
