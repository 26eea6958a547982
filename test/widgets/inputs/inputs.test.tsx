// Sizes, texts and signals are those of Qt 6.4 with DejaVu Sans at 9 pt.
import { createRef } from 'react';
import { describe, expect, test } from 'vitest';
import {
  QDateEdit,
  QDateTimeEdit,
  QDoubleSpinBox,
  QFrame,
  QIntValidator,
  QLabel,
  QLineEdit,
  QPlainTextEdit,
  QSpinBox,
  Qt,
  QTextBrowser,
  QTextEdit,
  QTimeEdit,
  QValidator,
} from 'react-qwidgets';
import { click, press, type } from '../../support/input';
import { expectColor, pixelsOf } from '../../support/pixels';
import { boxOf, named, render } from '../../support/render';
import { describeWidget } from '../../support/widgetConformance';
import { controlIn, mount, NAMED, read, sizeOf, stepUp, typing } from './support';

describeWidget('QLineEdit', QLineEdit, NAMED, {
  prop: 'text',
  signal: 'onTextChanged',
  values: ['a', 'ab'],
  change: typing('b'),
  read,
});
describeWidget('QSpinBox', QSpinBox, NAMED, {
  prop: 'value',
  signal: 'onValueChanged',
  values: [1, 2],
  change: stepUp,
  read: (root) => +read(root),
});
describeWidget('QDoubleSpinBox', QDoubleSpinBox, NAMED);
describeWidget(
  'QDateEdit',
  QDateEdit,
  { ...NAMED, displayFormat: 'yyyy' },
  {
    prop: 'date',
    signal: 'onDateChanged',
    values: [new Date(2020, 0, 1), new Date(2021, 0, 1)],
    change: stepUp,
    read: (root) => new Date(+read(root), 0, 1),
  },
);
describeWidget('QTimeEdit', QTimeEdit, NAMED);
describeWidget('QDateTimeEdit', QDateTimeEdit, { ...NAMED, calendarPopup: true });
describeWidget('QPlainTextEdit', QPlainTextEdit, NAMED, {
  prop: 'plainText',
  signal: 'onTextChanged',
  values: ['a', 'ab'],
  change: typing('b'),
  read,
});
describeWidget('QTextEdit', QTextEdit, NAMED, {
  prop: 'plainText',
  signal: 'onTextChanged',
  values: ['<a>', '<a>&'],
  change: typing('&'),
  read,
});
describeWidget('QTextBrowser', QTextBrowser, {
  ...NAMED,
  html: '<h1>Title</h1><ul><li><a href="x">link</a></ul>',
});
describeWidget('QLabel', QLabel, {
  text: 'Some <b>text</b> and a <a href="https://example.com">link</a>',
});

const FOX = 'The quick brown fox jumps over the lazy dog. ';
const BOXED = '* { border: 2px solid red; padding: 3px; margin: 1px }';

test.each([
  [QLineEdit, {}, 'Fusion', [125, 22]],
  [QLineEdit, {}, 'Windows', [127, 20]],
  [QLineEdit, { clearButtonEnabled: true }, 'Fusion', [151, 22]],
  [QLineEdit, { styleSheet: BOXED }, 'Fusion', [135, 28]],
  [QLineEdit, { styleSheet: '* { padding: 3px }', frame: false }, 'Fusion', [129, 22]],
  [QSpinBox, {}, 'Fusion', [43, 23]],
  [QSpinBox, {}, 'Windows', [41, 20]],
  [QSpinBox, { prefix: '$', suffix: ' px', maximum: 500 }, 'Fusion', [77, 23]],
  [QSpinBox, { styleSheet: BOXED }, 'Fusion', [49, 28]],
  [QSpinBox, { styleSheet: '::up-button { width: 24px }' }, 'Fusion', [51, 22]],
  [QDoubleSpinBox, { minimum: -1e30, maximum: 1e30 }, 'Fusion', [165, 23]],
  [QDateEdit, {}, 'Fusion', [104, 23]],
  [QTimeEdit, {}, 'Fusion', [82, 23]],
  [QDateTimeEdit, {}, 'Windows', [160, 20]],
  [QLabel, {}, 'Fusion', [6, 14]],
  [QLabel, { text: '&Hello' }, 'Fusion', [40, 14]],
  [QLabel, { text: 'Hello', frameShape: QFrame.Box, margin: 2 }, 'Fusion', [40, 20]],
  [
    QLabel,
    { text: 'Hello', indent: 5, alignment: Qt.AlignTop | Qt.AlignRight },
    'Fusion',
    [36, 19],
  ],
  [QLabel, { text: 'Hello', styleSheet: 'padding: 2px' }, 'Fusion', [42, 18]],
  [QLabel, { text: FOX, wordWrap: true }, 'Fusion', [216, 28]],
  [QLabel, { text: FOX.repeat(5), wordWrap: true }, 'Fusion', [238, 98]],
  [QLabel, { text: `<b></b>${FOX.repeat(3)}`, wordWrap: true }, 'Fusion', [153, 84]],
  [QLabel, { text: '<p>a</p><h3>Head</h3>b' }, 'Fusion', [41, 71]],
  [QLabel, { text: '<p>a</p><ol><li>one<ul><li>in</ul><li>two</ol>b' }, 'Fusion', [91, 94]],
  [QLabel, { text: '<table><tr><td>a<td>bbb<tr><td>cc<td>d</table>' }, 'Fusion', [43, 34]],
])("has Qt's size hint (case %#)", (Widget, props, widgetStyle, size) => {
  expect(sizeOf(mount(Widget, props, { widgetStyle }).handle.sizeHint())).toEqual(size);
});

describe('QLineEdit', () => {
  test('refuses invalid keys, keeps native undo, and finishes only with an acceptable text', async () => {
    const logs = ['TextEdited', 'InputRejected', 'ReturnPressed', 'EditingFinished'];
    const { input, signals } = mount(QLineEdit, { validator: new QIntValidator(10, 99), logs });
    input.focus();
    await press('4', 'x', 'Enter', '2', 'Enter');
    input.blur();
    expect(signals).toEqual([
      'TextEdited 4',
      'InputRejected',
      'TextEdited 42',
      'ReturnPressed',
      'EditingFinished',
    ]);
    input.focus();
    await press('Control+z');
    expect(input.value).toBe('');
  });

  test('lets a validator change the text and mend it', async () => {
    class Code extends QValidator {
      validate = (text, pos) => [
        text.length === 4 ? QValidator.Acceptable : QValidator.Intermediate,
        text.toUpperCase(),
        pos,
      ];
      fixup = (text) => text.padEnd(4, '_');
    }
    const { input, signals } = mount(QLineEdit, {
      validator: new Code(),
      logs: ['EditingFinished'],
    });
    input.focus();
    await press('c', 'Home', 'a', 'b');
    input.blur();
    expect([input.value, signals]).toEqual(['ABC_', ['EditingFinished']]);
  });

  test('types into a mask, and takes part in a form', async () => {
    const { input, handle, form } = mount(QLineEdit, {
      inputMask: '000.000.000.000;_',
      name: 'ip',
    });
    input.focus();
    await type('1.22.3334');
    expect([input.value, handle.cursorPosition(), new FormData(form).get('ip')]).toEqual([
      '1__.22_.333.4__',
      13,
      '1.22.333.4',
    ]);
    await press('Backspace', 'Backspace');
    expect([input.value, handle.cursorPosition()]).toEqual(['1__.22_.33_.___', 10]);
    form.reset();
    await expect.poll(() => input.value).toBe('___.___.___.___');
  });

  test('has slots that work at once, a length limit and a clear button', async () => {
    const { handle, input, root, signals } = mount(QLineEdit, {
      maxLength: 6,
      clearButtonEnabled: true,
      logs: ['TextChanged'],
    });
    handle.setText('abcdefgh');
    handle.setSelection(4, -3);
    expect([handle.selectedText(), handle.cursorPosition()]).toEqual(['bcd', 1]);
    handle.insert('12345');
    await expect.poll(() => root.querySelector('button')).toBeTruthy();
    expect(boxOf(root.querySelector('button'), root)).toEqual([125, 2, 22, 18]);
    await click(root.querySelector('button'));
    expect(signals).toEqual(['TextChanged abcdef', 'TextChanged a123ef', 'TextChanged ']);
    expect(document.activeElement).toBe(input);
  });

  test('leaves a composition alone until it ends', () => {
    const { input, signals } = mount(QLineEdit, {
      validator: new QIntValidator(),
      logs: ['TextEdited', 'ReturnPressed'],
    });
    const enter = (text) => {
      input.setRangeText(text, 0, input.value.length, 'end');
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    };
    input.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    enter('いち');
    input.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }),
    );
    expect([input.value, signals]).toEqual(['いち', []]);
    enter('1');
    input.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    expect(signals).toEqual(['TextEdited 1']);
  });

  test('follows the focus with its frame and its sheet', async () => {
    const { root, input } = mount(QLineEdit, { styleSheet: ':focus { color: red }' });
    expectColor((await pixelsOf(root))(10, 0), '#ababab');
    await click(root);
    expectColor((await pixelsOf(root))(10, 0), '#26709e');
    expect(getComputedStyle(input).color).toBe('rgb(255, 0, 0)');
  });
});

describe('editors of many lines', () => {
  test('type a tab, except after Escape', async () => {
    const { input } = mount(QPlainTextEdit);
    input.focus();
    await press('a', 'Tab', 'Escape', 'Tab');
    expect([input.value, document.activeElement === input]).toEqual(['a\t', false]);
  });

  test('keep the last lines of a log in view', async () => {
    const { handle, input } = mount(QPlainTextEdit, { maximumBlockCount: 30, readOnly: true });
    for (let line = 0; line < 50; line++) handle.appendPlainText(`line ${line}`);
    await expect.poll(() => input.scrollTop).toBe(30 * 14 + 8 - input.clientHeight);
    expect(input.value.slice(0, 8)).toBe('line 20\n');
  });

  test('keep the formatting until the first edit', async () => {
    const { root, handle } = mount(QTextEdit, { defaultHtml: '<h1>Title</h1><p>a &lt; b</p>' });
    await click(root);
    expect([read(root), document.activeElement]).toEqual(['Title\na < b', controlIn(root)]);
    handle.clearFocus();
    await expect.poll(() => root.querySelector('[role=heading]')?.textContent).toBe('Title');
    await click(root);
    await press('Control+End', '!');
    handle.clearFocus();
    expect([handle.toPlainText(), root.querySelector('[role=heading]')]).toEqual([
      'Title\na < b!',
      null,
    ]);
  });

  test('follow a link within the text', async () => {
    const html = `<a href="#end">down</a>${'<p>text</p>'.repeat(20)}<a name="end">end</a>`;
    const { root, handle, signals } = mount(QTextBrowser, { html, logs: ['AnchorClicked'] });
    await click(root.querySelector('a'));
    expect(signals).toEqual(['AnchorClicked #end']);
    await expect.poll(() => handle.verticalScrollBar().value()).toBeGreaterThan(300);
  });
});

describe('QLabel', () => {
  test('names its buddy, and leads to it by its mnemonic', async () => {
    const buddy = createRef();
    render(
      <>
        <QLabel text="&Name:" buddy={buddy} />
        <QLineEdit ref={buddy} objectName="field" />
      </>,
    );
    await expect.element(controlIn(named('field'))).toHaveAccessibleName('Name:');
    document.body.tabIndex = -1;
    document.body.focus();
    await press('Alt+n');
    document.body.removeAttribute('tabindex');
    expect(document.activeElement).toBe(controlIn(named('field')));
  });

  test("has Qt's height for a width, and reports links", async () => {
    const { handle, root, signals } = mount(QLabel, {
      text: `<a href="app:go">The</a>${FOX.repeat(2).slice(3)}`,
      wordWrap: true,
      logs: ['LinkActivated'],
    });
    expect([handle.heightForWidth(100), sizeOf(handle.minimumSizeHint())]).toEqual([84, [37, 14]]);
    await click(root.querySelector('a'));
    await press('Enter');
    expect(signals).toEqual(['LinkActivated app:go', 'LinkActivated app:go']);
  });
});
