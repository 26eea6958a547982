import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { QCalendarWidget, Qt } from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import inQt from '../probes/windows/calendarWidget.json';
import { click, press, type } from '../support/input';
import { pixelsOf } from '../support/pixels';
import { named, render } from '../support/render';
import { describeWidget } from '../support/widgetConformance';

const cells = () => [...document.querySelectorAll('[role=gridcell]')];
const selectedText = () =>
  document.querySelector('[role=gridcell][aria-selected=true]')?.textContent;
const cellOf = (name) => cells().find(({ ariaLabel }) => ariaLabel?.includes(name));

describeWidget(
  'QCalendarWidget',
  QCalendarWidget,
  { accessibleName: 'Day' },
  {
    prop: 'selectedDate',
    signal: 'onSelectionChanged',
    values: [new Date(2024, 0, 10), new Date(2024, 0, 17)],
    change: () => click(cellOf('January 17')),
    read: () => new Date(2024, 0, +selectedText()),
  },
);

test('its cells and its size hints are those of Qt', async () => {
  const ref = createRef();
  const calendar = (props) => (
    <QCalendarWidget ref={ref} locale="C" navigationBarVisible={false} {...props} />
  );
  const { rerender } = render(calendar());
  for (const [year, month, firstDayOfWeek, texts] of inQt.cells) {
    rerender(calendar({ firstDayOfWeek, selectedDate: new Date(year, month - 1) }));
    await expect
      .poll(() =>
        cells()
          .map(({ textContent }) => textContent)
          .join(' ')
          .trim(),
      )
      .toBe(texts);
  }
  for (const [horizontalHeaderFormat, verticalHeaderFormat, hint] of inQt.hints) {
    rerender(calendar({ horizontalHeaderFormat, verticalHeaderFormat }));
    await expect
      .poll(() => [ref.current.sizeHint().width(), ref.current.sizeHint().height()])
      .toEqual(hint);
  }
});

test('the keys move the date within its range, and the bar turns only the page', async () => {
  const [ref, days, onActivated] = [createRef(), [], vi.fn()];
  render(
    <QCalendarWidget
      {...{ ref, onActivated }}
      defaultSelectedDate={new Date(2024, 0, 31)}
      maximumDate={new Date(2024, 4, 20)}
      onSelectionChanged={(date) => days.push(`${date.getMonth() + 1}/${date.getDate()}`)}
    />,
  );
  ref.current.setFocus();
  await press('PageDown', 'ArrowRight', 'End', 'ArrowUp', '1', '5', 'Shift+PageDown', 'Enter');
  expect(days).toEqual(['2/29', '3/1', '3/31', '3/24', '3/1', '3/15', '5/20']);
  expect([onActivated.mock.calls, named('qt_calendar_nextmonth').disabled]).toEqual([
    [[new Date(2024, 4, 20)]],
    true,
  ]);
  await click(cellOf('May 22'));
  await click(named('qt_calendar_prevmonth'));
  await click(named('qt_calendar_yearbutton'));
  await type('1999');
  await press('Enter');
  expect([ref.current.yearShown(), ref.current.monthShown(), days.length, selectedText()]).toEqual([
    1999,
    4,
    7,
    undefined,
  ]);
});

test('it speaks its locale, and lets the application paint a date', () => {
  const paintCell = (painter, rect, date, paintBase) =>
    date.getDate() === 24 ? painter.drawText(rect, Qt.AlignCenter, 'Eve') : paintBase();
  render(
    <QCalendarWidget locale="de_DE" selectedDate={new Date(2024, 11, 2)} paintCell={paintCell} />,
  );
  expect([
    named('qt_calendar_monthbutton').ariaLabel,
    cells()[1].textContent,
    cellOf('24. Dezember').textContent,
  ]).toEqual(['Dezember', 'Mo', 'Eve']);
});

test("a sheet's colours for the view reach its headers", async () => {
  render(
    <QCalendarWidget styleSheet="QAbstractItemView { background: #111; alternate-background-color: #223344 }" />,
  );
  expect((await pixelsOf(cells()[0]))(3, 3)).toBe('#223344');
});

test('it comes from a form', () => {
  const onDiagnostics = vi.fn();
  render(
    <QUiForm
      onDiagnostics={onDiagnostics}
      source={`<ui version="4.0"><widget class="QCalendarWidget" name="form">
        <property name="selectedDate"><date><year>2020</year><month>3</month><day>9</day></date></property>
        <property name="firstDayOfWeek"><enum>Qt::Friday</enum></property>
        <property name="verticalHeaderFormat"><enum>QCalendarWidget::NoVerticalHeader</enum></property></widget></ui>`}
    />,
  );
  expect([selectedText(), cells()[0].textContent, onDiagnostics.mock.calls]).toEqual([
    '9',
    'Fri',
    [],
  ]);
});
