import { createRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import {
  QAction,
  QActionGroup,
  QButtonGroup,
  QLabel,
  QLineEdit,
  QMainWindow,
  QMenu,
  QMenuBar,
  QPoint,
  QRadioButton,
  QSlider,
  QStatusBar,
  Qt,
  QToolBar,
  QToolButton,
  QWidgetAction,
  useAction,
} from 'react-qwidgets';
import inQt from '../../probes/controls/lineEditActions.json';
import { accessibilityViolations } from '../../support/axe';
import { click, drag, press, type } from '../../support/input';
import { boxOf, named, render } from '../../support/render';

async function openMenu(onValueChanged = () => {}) {
  const ref = createRef();
  render(
    <QMenu
      ref={ref}
      objectName="menu"
      title="View"
      styleSheet="QMenu > QLabel { min-width: 230px }"
    >
      <QWidgetAction>
        <QLabel objectName="heading" text="Heading" />
      </QWidgetAction>
      <QWidgetAction>
        <QLineEdit objectName="filter" accessibleName="Filter" />
      </QWidgetAction>
      <QAction objectName="wrap" text="&Wrap" />
      <QWidgetAction>
        <QSlider
          objectName="zoom"
          accessibleName="Zoom"
          orientation={Qt.Horizontal}
          onValueChanged={onValueChanged}
        />
      </QWidgetAction>
    </QMenu>,
  );
  ref.current.popup(new QPoint(10, 10));
  await expect.poll(() => boxOf(named('filter')).slice(2)).toEqual([230, 22]);
}

test('the widgets in a menu share its width, and its keys', async () => {
  await openMenu();
  expect(boxOf(named('menu'))[3]).toBeGreaterThan(boxOf(named('zoom'), named('menu'))[1] + 10);
  expect(await accessibilityViolations(named('menu'))).toEqual([]);
  await press('ArrowDown');
  await type('w x');
  await press('ArrowLeft', 'Enter');
  expect(named('filter').querySelector('input').value).toBe('w x');
  await press('ArrowDown');
  expect(document.activeElement.dataset.action).toBe('wrap');
  await press('ArrowDown', 'ArrowUp');
  expect([document.activeElement, named('zoom').ariaValueNow]).toEqual([named('zoom'), '1']);
  await press('Tab');
  expect(named('filter').contains(document.activeElement)).toBe(true);
  await press('Escape');
  expect(named('menu').checkVisibility()).toBe(false);
});

test('a drag that ends on an action leaves the menu open', async () => {
  const onValueChanged = vi.fn();
  await openMenu(onValueChanged);
  await drag(named('zoom'), [6, 7], [229, -10]);
  await click(named('heading'));
  expect([onValueChanged.mock.lastCall, named('menu').checkVisibility()]).toEqual([[99], true]);
});

test("a line edit's actions are where Qt puts them, and follow their state", async () => {
  const [ref, onTriggered, handles] = [createRef(), vi.fn(), {}];
  function Edit() {
    const { a, b, c, d } = inQt.positions;
    Object.assign(handles, {
      a: useAction({ text: 'a', onTriggered }),
      b: useAction({ text: 'b' }),
      c: useAction({ text: 'c' }),
      d: useAction({ text: 'd' }),
    });
    const actions = [a, b, c, d].map((position, at) => ({ action: handles['abcd'[at]], position }));
    return (
      <QLineEdit
        {...{ ref, actions }}
        objectName="edit"
        defaultText="a"
        clearButtonEnabled
        style={{ width: 300 }}
      />
    );
  }
  render(<Edit />);
  const boxes = () =>
    Object.fromEntries(
      [...named('edit').querySelectorAll('button')].map((each) => [
        each.ariaLabel,
        boxOf(each, named('edit')),
      ]),
    );
  await expect.poll(boxes).toEqual(inQt.boxes);
  expect(ref.current.sizeHint().width()).toBe(inQt.hint[0]);
  ref.current.setFocus();
  await press('Tab', 'Space');
  expect(onTriggered).toHaveBeenCalledOnce();
  handles.a.setVisible(false);
  await expect.poll(() => boxes().b).toEqual(inQt.boxes.a);
});

test('a tool button shows and triggers its default action', async () => {
  let bold;
  function Button() {
    bold = useAction({ text: '&Bold...', checkable: true });
    return <QToolButton objectName="button" defaultAction={bold} />;
  }
  render(<Button />);
  await click(named('button'));
  expect([bold.isChecked(), named('button').ariaPressed, named('button').ariaLabel]).toEqual([
    true,
    'true',
    'Bold',
  ]);
  bold.setEnabled(false);
  await expect.poll(() => named('button').disabled).toBe(true);
});

test('handles lead to the parts of a window, and actions join a group from outside', async () => {
  const [window, menu, bar, left, right, buttons] = Array.from({ length: 6 }, createRef);
  function Window() {
    const [group, setGroup] = useState(null);
    return (
      <QMainWindow ref={window}>
        <QActionGroup ref={setGroup} />
        <QMenuBar objectName="menus">
          <QMenu ref={menu} title="Align">
            <QAction ref={left} actionGroup={group} text="Left" checkable defaultChecked />
          </QMenu>
        </QMenuBar>
        <QToolBar ref={bar}>
          <QAction ref={right} actionGroup={group} text="Right" checkable />
        </QToolBar>
        <QButtonGroup ref={buttons}>
          <QRadioButton objectName="centre" buttonId={4} text="On" />
        </QButtonGroup>
        <QStatusBar objectName="status" />
      </QMainWindow>
    );
  }
  render(<Window />);
  const { centralWidget, menuBar, statusBar } = window.current;
  expect([centralWidget(), menuBar(), statusBar()].map((each) => each.objectName())).toEqual([
    'centre',
    'menus',
    'status',
  ]);
  expect([buttons.current.button(4), buttons.current.id(centralWidget())]).toEqual([
    centralWidget(),
    4,
  ]);
  await click(bar.current.widgetForAction(right.current).element());
  expect([left.current.isChecked(), right.current.isChecked()]).toEqual([false, true]);
  const action = menu.current.menuAction();
  for (const isVisible of [false, true]) {
    action.setVisible(isVisible);
    await expect.poll(() => named('menus').textContent.includes('Align')).toBe(isVisible);
  }
});
