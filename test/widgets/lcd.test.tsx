import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { QLCDNumber } from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import inQt from '../probes/controls/lcd.json';
import { press } from '../support/input';
import { named, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

describeWidget('QLCDNumber', QLCDNumber, { value: 12 });

test('it has the size hints of Qt, and keeps the last value that fitted', async () => {
  const [ref, onOverflow] = [createRef(), vi.fn()];
  const lcd = (props) => <QLCDNumber objectName="lcd" {...{ ref, onOverflow }} {...props} />;
  const { rerender } = render(lcd({ value: 255, mode: QLCDNumber.Hex }));
  rerender(lcd({ value: 123456 }));
  expect([named('lcd').ariaLabel, ref.current.value()]).toEqual(['ff', 123456]);
  await expect.poll(() => onOverflow.mock.calls.length).toBe(1);
  for (const { count, small, hint } of inQt.digits) {
    rerender(lcd({ value: 1, digitCount: count, smallDecimalPoint: small }));
    expect([ref.current.sizeHint().width(), ref.current.sizeHint().height()]).toEqual(hint);
  }
});

test('a form connects a slider to it', async () => {
  render(
    <QUiForm
      source={`<ui version="4.0"><widget class="QWidget" name="form"><layout class="QVBoxLayout">
        <item><widget class="QLCDNumber" name="lcd"><property name="intValue" stdset="0"><number>7</number></property>
          <property name="mode"><enum>QLCDNumber::Bin</enum></property></widget></item>
        <item><widget class="QSlider" name="slider"/></item></layout></widget>
        <connections><connection><sender>slider</sender><signal>valueChanged(int)</signal>
          <receiver>lcd</receiver><slot>display(int)</slot></connection></connections></ui>`}
    />,
  );
  expect(named('lcd').ariaLabel).toBe('111');
  named('slider').focus();
  await press('PageUp');
  await expect.poll(() => named('lcd').ariaLabel).toBe('1010');
});
