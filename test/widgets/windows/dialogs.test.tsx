import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  QApplication,
  QDialog,
  QDialogButtonBox,
  QInputDialog,
  QLineEdit,
  QMessageBox,
  QPushButton,
  QVBoxLayout,
} from 'react-qwidgets';
import { accessibilityViolations } from '../../support/axe';
import { click, drag, press, type } from '../../support/input';
import { expectColor, pixelsOf } from '../../support/pixels';
import { boxOf, named, nextFrame, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';

const shown = async () => {
  const dialog = await vi.waitUntil(() =>
    document.querySelector('dialog:is(:modal,:popover-open)'),
  );
  await nextFrame();
  return dialog;
};
const bodyOf = (dialog) => dialog.querySelector('[data-qwidget-dialog]');

function Form({ ref, ...props }) {
  return (
    <>
      <QPushButton objectName="outside" text="Outside" />
      <QDialog ref={ref} windowTitle="Rename" {...props}>
        <QVBoxLayout>
          <QLineEdit accessibleName="Name" />
          <QDialogButtonBox
            standardButtons={QDialogButtonBox.Ok}
            onAccepted={() => ref.current.accept()}
          />
        </QVBoxLayout>
      </QDialog>
    </>
  );
}

describeWidget('QDialog', QDialog, { embedded: true, children: 'Text' });

describe('QDialog', () => {
  test('exec() is modal, keeps Tab inside, and gives the focus back', async () => {
    const [ref, onAccepted] = [createRef(), vi.fn()];
    const { container } = render(<Form ref={ref} onAccepted={onAccepted} />);
    named('outside').focus();
    const result = ref.current.exec();
    expect([(await shown()).ariaModal, named('outside').inert]).toEqual(['true', true]);
    expect(await accessibilityViolations(container)).toEqual([]);
    await press('Tab', 'Tab');
    await type('x');
    await press('Enter');
    expect([await result, onAccepted.mock.calls.length]).toEqual([QDialog.Accepted, 1]);
    await expect.poll(() => document.activeElement).toBe(named('outside'));
    expect(document.querySelector('input').value).toBe('x');
  });

  test('is modeless and movable, and when controlled only asks to close', async () => {
    const [onRejected, onOpenChanged] = [vi.fn(), vi.fn()];
    render(<Form ref={createRef()} open onRejected={onRejected} onOpenChanged={onOpenChanged} />);
    const dialog = await shown();
    const [x, y] = boxOf(dialog);
    await drag(dialog, [20, 10], [50, 30]);
    await press('Escape');
    expect([dialog.matches(':popover-open'), boxOf(dialog).slice(0, 2)]).toEqual([
      true,
      [x + 30, y + 20],
    ]);
    expect([onRejected.mock.calls.length, onOpenChanged.mock.calls]).toEqual([1, [[false]]]);
  });

  test('settles exec() when it is unmounted', async () => {
    const ref = createRef();
    const { unmount } = render(<Form ref={ref} />);
    const result = ref.current.exec();
    await shown();
    unmount();
    expect(await result).toBe(QDialog.Rejected);
  });

  test('takes the title and the result of an embedded dialog', async () => {
    const [inner, onFinished] = [createRef(), vi.fn()];
    render(
      <QDialog defaultOpen modal onFinished={onFinished}>
        <Form ref={inner} embedded />
      </QDialog>,
    );
    expect((await shown()).ariaLabel).toBe('Rename');
    inner.current.done(5);
    expect(onFinished.mock.calls).toEqual([[5]]);
  });
});

describe('QMessageBox', () => {
  test("has Qt's geometry and its parent's look, and shows its text as text", async () => {
    const parent = createRef();
    render(
      <QApplication styleSheet="QMessageBox { background: #204060 }">
        <QPushButton ref={parent} text="Go" />
      </QApplication>,
    );
    const answer = QMessageBox.question(parent.current, 'Title', 'Save changes?');
    const dialog = await shown();
    expect(boxOf(bodyOf(dialog)).slice(2)).toEqual([188, 82]);
    expect(boxOf(named('qt_msgbox_label'), bodyOf(dialog)).slice(0, 2)).toEqual([62, 11]);
    expectColor((await pixelsOf(bodyOf(dialog)))(4, 4), '#204060');
    await press('Escape');
    expect([await answer, document.querySelector('dialog')]).toEqual([QMessageBox.No, null]);

    const { Discard, Cancel } = QMessageBox;
    const second = QMessageBox.warning(null, 'Title', '<b>a</b>.txt', Discard | Cancel, Cancel);
    await shown();
    expect([named('qt_msgbox_label').textContent, document.activeElement.textContent]).toEqual([
      '<b>a</b>.txt',
      'Cancel',
    ]);
    await press('Enter');
    expect(await second).toBe(Cancel);
  });

  test('has custom buttons and details, and no escape without a button for it', async () => {
    const customButtons = ['Ours', 'Theirs'].map((text) => ({
      text,
      buttonRole: QMessageBox.AcceptRole,
    }));
    const answer = QMessageBox.exec(null, {
      text: 'Conflict',
      detailedText: 'a.txt',
      customButtons,
    });
    const dialog = await shown();
    const button = (text) =>
      [...dialog.querySelectorAll('button')].find((each) => each.textContent === text);
    await press('Escape');
    await click(button('Show Details...'));
    await nextFrame();
    expect(dialog.textContent).toContain('a.txt');
    await click(button('Theirs'));
    expect(await answer).toBe(1);
  });
});

describe('QInputDialog', () => {
  test.each([
    ['getText', [{ defaultValue: 'old' }], ['n', 'Enter'], 'n'],
    ['getText', [], ['n', 'Escape'], undefined],
    ['getInt', [{ defaultValue: 4, step: 2 }], ['ArrowUp', 'Enter'], 6],
    ['getDouble', [{ decimals: 2 }], ['1', '.', '2', '5', 'Enter'], 1.25],
    ['getItem', [['a', 'b', 'c'], { defaultValue: 'b' }], ['ArrowDown', 'Tab', 'Enter'], 'c'],
  ])('%s %j with %j gives %s', async (method, args, keys, value) => {
    const answer = QInputDialog[method](null, 'Title', 'Name:', ...args);
    expect(boxOf(bodyOf(await shown()))[2]).toBe(200);
    await press(...keys);
    expect(await answer).toBe(value);
  });
});
