// Sizes, texts and signals are those of Qt 6.4 with DejaVu Sans at 9 pt.
import { describe, expect, test, vi } from 'vitest';
import { QDateEdit, QDateTimeEdit, QDoubleSpinBox, QSpinBox } from 'react-qwidgets';
import { accessibilityViolations } from '../../support/axe';
import { click, moveMouse, press, pressMouse, type, wheel } from '../../support/input';
import { render } from '../../support/render';
import { mount, NAMED, selected } from './support';

describe('spin boxes', () => {
  test('type between prefix and suffix, and go back from a value out of range', async () => {
    const { input, signals } = mount(QSpinBox, {
      prefix: '$',
      suffix: ' px',
      minimum: 10,
      maximum: 500,
      logs: ['ValueChanged'],
    });
    input.focus();
    await press('ArrowUp');
    expect(selected(input)).toBe('11');
    await press('4');
    expect(input.value).toBe('$4 px');
    await press('Enter');
    expect(input.value).toBe('$11 px');
    await press('Control+a', '4', '5', 'x', '9', '9', 'PageDown');
    expect(signals).toEqual([11, 45, 459, 449].map((value) => `ValueChanged ${value}`));
  });

  test('stop at an end before they wrap', () => {
    const { handle } = mount(QSpinBox, { minimum: 10, maximum: 20, singleStep: 3, wrapping: true });
    const values = [1, 1, 1, 1, 1, -1, -1].map((steps) => (handle.stepBy(steps), handle.value()));
    expect(values).toEqual([13, 16, 19, 20, 10, 20, 17]);
  });

  test('step by the wheel, and repeat while a button is held', async () => {
    const { root, input, handle } = mount(QDoubleSpinBox, {
      singleStep: 0.1,
      specialValueText: 'Off',
    });
    expect(input.value).toBe('Off');
    await moveMouse(root, [root.offsetWidth - 7, 6]);
    await wheel(0, -100);
    await expect.poll(() => input.value).toBe('0.10');
    await pressMouse();
    await expect.poll(() => handle.value(), { timeout: 5000 }).toBeGreaterThanOrEqual(0.3);
  });

  test('hold a typed value back without keyboard tracking', async () => {
    const { input, signals, form } = mount(QSpinBox, {
      keyboardTracking: false,
      displayIntegerBase: 16,
      maximum: 255,
      name: 'n',
      logs: ['ValueChanged'],
    });
    input.focus();
    await press('Control+a', 'f', 'e');
    expect(signals).toEqual([]);
    await press('Tab');
    expect([signals, new FormData(form).get('n')]).toEqual([['ValueChanged 254'], '254']);
  });
});

describe('date and time editors', () => {
  const start = {
    displayFormat: 'yyyy-MM-dd hh:mm AP',
    defaultDateTime: new Date(2021, 0, 31, 11, 59),
  };

  test('step one section, and remember the day over a short month', async () => {
    const { input } = mount(QDateTimeEdit, start);
    const seen = [];
    input.focus();
    for (const key of [
      'ArrowUp',
      'Tab',
      'ArrowUp',
      'ArrowUp',
      'Tab',
      'ArrowUp',
      'Tab',
      'ArrowUp',
    ]) {
      await press(key);
      seen.push(selected(input));
    }
    expect(seen).toEqual(['2022', '01', '02', '03', '31', '31', '11', '12']);
    expect(input.value).toBe('2022-03-31 12:59 PM');
  });

  test('move on as soon as a typed section is complete', async () => {
    const { input, handle } = mount(QDateTimeEdit, start);
    input.focus();
    await type('19992-3120x5p');
    expect(input.value).toBe('1999-02-03 12:05 p');
    await press('Enter');
    expect(handle.dateTime()).toEqual(new Date(1999, 1, 3, 12, 5));
    document.execCommand('insertText', false, '2005-06-07 08:09 AM');
    expect(handle.dateTime()).toEqual(new Date(2005, 5, 7, 8, 9));
  });

  test('pick a day within the range from the calendar', async () => {
    const range = { defaultDate: new Date(2024, 1, 29), maximumDate: new Date(2024, 2, 10) };
    const { root, input, form } = mount(QDateEdit, {
      ...NAMED,
      ...range,
      calendarPopup: true,
      name: 'due',
    });
    await click(root, [root.offsetWidth - 8, 10]);
    expect(await accessibilityViolations(root)).toEqual([]);
    await press('PageDown', 'ArrowLeft', 'Enter');
    expect([input.value, new FormData(form).get('due'), document.activeElement]).toEqual([
      '9 Mar 2024',
      '2024-03-09',
      input,
    ]);
  });

  test('name a prop that is no date', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => render(<QDateEdit date={new Date('never')} />)).toThrow(
      'date must be a valid Date',
    );
  });
});
