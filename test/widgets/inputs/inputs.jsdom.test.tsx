// @vitest-environment jsdom
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { QDateEdit, QLineEdit, QPlainTextEdit, QSpinBox } from 'react-qwidgets';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

// Test tools, like autofill, set the whole value and send no `beforeinput`.
test.each([
  [QLineEdit, { defaultText: 'old' }, 'onTextChanged', 'new', 'new'],
  [QSpinBox, { suffix: ' px' }, 'onValueChanged', '42', 42],
  [QDateEdit, { displayFormat: 'yyyy-MM-dd' }, 'onDateChanged', '2024-02-01', new Date(2024, 1, 1)],
  [QPlainTextEdit, {}, 'onTextChanged', 'a\nb', 'a\nb'],
])('takes a value that is set from outside (case %#)', (Widget, props, signal, text, value) => {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const onChange = vi.fn();
  act(() => root.render(<Widget {...props} {...{ [signal]: onChange }} />));
  const control = container.querySelector('input,textarea');
  act(() => {
    Reflect.set(Object.getPrototypeOf(control), 'value', text, control);
    control.dispatchEvent(new Event('input', { bubbles: true }));
  });
  expect(onChange.mock.calls).toEqual([[value]]);
  act(() => root.unmount());
});
