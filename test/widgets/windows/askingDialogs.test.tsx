import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  QColor,
  QColorDialog,
  QDialog,
  QFont,
  QFontComboBox,
  QFontDialog,
  QKeySequenceEdit,
  QProgressDialog,
  QShortcut,
  Qt,
} from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import { click, drag, press, type } from '../../support/input';
import { boxOf, named, nextFrame, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';

const isOpen = () => !!document.querySelector('dialog')?.checkVisibility();
const labelled = (text) =>
  [...document.querySelectorAll('[aria-labelledby]')].find(
    (each) => each.ariaLabelledByElements[0]?.textContent === text,
  );

describeWidget('QProgressDialog', QProgressDialog, {
  embedded: true,
  labelText: 'Copying',
  value: 40,
});
describeWidget('QColorDialog', QColorDialog, { embedded: true });
describeWidget('QFontDialog', QFontDialog, { embedded: true });
describeWidget('QFontComboBox', QFontComboBox, { accessibleName: 'Font' });
describeWidget('QKeySequenceEdit', QKeySequenceEdit, { accessibleName: 'Shortcut' });

test('windowFlags choose the title bar and its buttons, and windowModality blocks the page', async () => {
  const dialog = (props) => (
    <QDialog defaultOpen objectName="dialog" windowTitle="Title" {...props} />
  );
  const buttons = () => [...document.querySelectorAll('[data-title-bar] button')];
  const { rerender } = render(
    dialog({ windowFlags: Qt.Dialog | Qt.FramelessWindowHint, windowModality: Qt.WindowModal }),
  );
  expect([
    document.querySelector('[data-title-bar]'),
    document.querySelector('dialog').ariaModal,
  ]).toEqual([null, 'true']);
  rerender(dialog({ windowFlags: Qt.Dialog | Qt.WindowMaximizeButtonHint }));
  expect(buttons().map(({ ariaLabel }) => ariaLabel)).toEqual(['Maximize']);
  await press('Tab', 'Enter');
  await expect.poll(() => boxOf(named('dialog'))[2]).toBe(innerWidth - 2);
});

describe('QProgressDialog', () => {
  test('opens only for a slow task, in the size of Qt, and closes at its end', async () => {
    const progress = (value, minimumDuration) => (
      <QProgressDialog
        objectName="progress"
        labelText="Copying files..."
        {...{ value, minimumDuration }}
      />
    );
    const { rerender } = render(progress(0, 60_000));
    await new Promise((resolve) => setTimeout(resolve, 30));
    expect(isOpen()).toBe(false);
    rerender(progress(40, 0));
    await expect.poll(isOpen).toBe(true);
    expect(boxOf(named('progress')).slice(2)).toEqual([200, 92]);
    rerender(progress(100, 0));
    await expect.poll(isOpen).toBe(false);
  });

  test('stays cancelled until the next task, whatever progress is still reported', async () => {
    const [ref, onCanceled] = [createRef(), vi.fn()];
    render(<QProgressDialog {...{ ref, onCanceled }} minimumDuration={0} />);
    const { setValue, wasCanceled, value } = ref.current;
    setValue(0);
    await expect.poll(isOpen).toBe(true);
    await press('Escape');
    expect([isOpen(), wasCanceled(), value(), onCanceled.mock.calls]).toEqual([
      false,
      true,
      -1,
      [[]],
    ]);
    setValue(3);
    await new Promise((resolve) => setTimeout(resolve, 30));
    expect([isOpen(), wasCanceled()]).toEqual([false, true]);
    setValue(0);
    await expect.poll(() => [isOpen(), wasCanceled()]).toEqual([true, false]);
  });
});

describe('QColorDialog', () => {
  test('is worked with the keyboard, and keeps the alpha of the first colour', async () => {
    const asked = QColorDialog.getColor(
      new QColor(1, 2, 3, 128),
      null,
      'Ink',
      QColorDialog.ShowAlphaChannel,
    );
    await expect.poll(isOpen).toBe(true);
    await press('ArrowRight', 'ArrowDown', 'Space');
    expect(labelled('HTML:').value).toBe('#aa007f');
    await press('Alt+g', 'ArrowUp', 'Enter');
    expect((await asked).name(QColor.HexArgb)).toBe('#80aa017f');
  });

  test('keeps a hue through black, takes typed and dragged colours, and remembers custom ones', async () => {
    const ref = createRef();
    render(<QColorDialog ref={ref} defaultOpen defaultCurrentColor="#3388cc" />);
    await nextFrame();
    const [plane, bar] = document.querySelectorAll('[data-qwidget=QWidget][aria-hidden]');
    await drag(bar, [5, 50], [5, 230]);
    expect([ref.current.currentColor().name(), labelled('Hue:').value]).toEqual(['#000000', '206']);
    await drag(bar, [5, 50], [5, 0]);
    await drag(plane, [100, 100], [225, 0]);
    expect(ref.current.currentColor().name()).toBe('#ff0000');
    await press('Alt+h');
    await type('0f8');
    await press('Alt+a');
    await expect.poll(() => QColorDialog.customColor(0).name()).toBe('#00ff88');
    await press('Escape');
    expect(ref.current.selectedColor().isValid()).toBe(false);
  });
});

describe('fonts', () => {
  test('the dialog is worked with the keyboard, and changes only what the user does', async () => {
    const initial = new QFont('DejaVu Sans', 13);
    initial.setOverline(true);
    const asked = QFontDialog.getFont(initial);
    await expect.poll(isOpen).toBe(true);
    await type('monos');
    await press('Alt+y', 'ArrowDown', 'ArrowDown', 'Alt+s');
    await type('21');
    await press('Alt+u', 'Enter');
    const font = await asked;
    expect([
      font.family(),
      font.bold(),
      font.pointSize(),
      font.underline(),
      font.overline(),
    ]).toEqual(['Monospace', true, 21, true, true]);
  });

  test('the combo box filters its families, and keeps the size of its font', async () => {
    const [ref, onCurrentFontChanged] = [createRef(), vi.fn()];
    const box = (props) => (
      <QFontComboBox
        {...{ ref, onCurrentFontChanged }}
        defaultCurrentFont={new QFont('Serif', 20)}
        {...props}
      />
    );
    const { rerender } = render(box());
    expect([ref.current.currentText(), onCurrentFontChanged.mock.calls]).toEqual(['Serif', []]);
    ref.current.setFocus();
    ref.current.lineEdit().selectAll();
    await type('monos');
    await press('Enter');
    expect(
      onCurrentFontChanged.mock.calls.map(([font]) => [font.family(), font.pointSize()]),
    ).toEqual([['Monospace', 20]]);
    rerender(box({ fontFilters: QFontComboBox.MonospacedFonts }));
    expect([
      ref.current.findText('Serif'),
      ref.current.currentFont().family(),
      ref.current.currentText(),
    ]).toEqual([-1, 'Monospace', 'Monospace']);
  });
});

test('QKeySequenceEdit records keys ahead of shortcuts, until the focus leaves or it is full', async () => {
  const [onActivated, sequences] = [vi.fn(), []];
  render(
    <>
      <QShortcut keys="Ctrl+K" onActivated={onActivated} />
      <QKeySequenceEdit
        objectName="keys"
        defaultKeySequence="F2"
        onKeySequenceChanged={(keys) => sequences.push(`${keys}`)}
      />
      <input />
    </>,
  );
  await click(named('keys'));
  await press('Control+k');
  expect(named('keys').querySelector('input').value).toBe('Ctrl+K, ...');
  await press('Tab', 'Shift+Tab', 'Backspace', 'Escape', 'Shift+F5', 'a');
  expect([sequences, onActivated.mock.calls]).toEqual([
    ['Ctrl+K', 'Backspace, Esc, Shift+F5, A'],
    [],
  ]);
});

test('the inputs come from a form', () => {
  const onDiagnostics = vi.fn();
  render(
    <QUiForm
      onDiagnostics={onDiagnostics}
      source={`<ui version="4.0"><widget class="QWidget" name="form"><layout class="QVBoxLayout">
        <item><widget class="QKeySequenceEdit"><property name="keySequence"><string>Ctrl+O</string></property></widget></item>
        <item><widget class="QFontComboBox"><property name="currentFont"><font><family>Monospace</family></font></property>
          <property name="fontFilters"><set>QFontComboBox::MonospacedFonts</set></property></widget></item>
        </layout></widget></ui>`}
    />,
  );
  expect([
    [...document.querySelectorAll('input')].map(({ value }) => value),
    onDiagnostics.mock.calls,
  ]).toEqual([['Ctrl+O', 'Monospace'], []]);
});
