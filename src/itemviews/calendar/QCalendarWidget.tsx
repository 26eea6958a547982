import {
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { clamp } from '../../core/clamp';
import type { Enum } from '../../core/enumeration';
import { QLocale } from '../../core/locale/QLocale';
import { USUAL_LOCALE } from '../../core/locale/localeName';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { childEnvironment } from '../../widgets/base/Environment';
import { useWidgetHandle, widgetOf } from '../../widgets/base/handle';
import { useControlled } from '../../widgets/base/hooks';
import { useWidget, type Widget } from '../../widgets/base/useWidget';
import { defineWidget } from '../../widgets/base/WidgetClass';
import { WidgetRoot } from '../../widgets/base/WidgetRoot';
import { maxOf } from '../../widgets/geometry/box';
import { QVBoxLayout } from '../../widgets/layouts/QBoxLayout';
import { Shape } from '../../style/looks/containers/frameShape';
import { RESIZE_MODES } from '../header/headerOptions';
import { useInstance } from '../hooks/useInstance';
import { QTableView, TABLE_VIEW } from '../table/QTableView';
import type { QTableViewHandle } from '../table/tableHandle';
import { QAbstractItemView } from '../view/QAbstractItemView';
import { CALENDAR_ENUMS, CALENDAR_WIDGET, type QCalendarWidgetProps } from './calendarProps';
import { dateOf, dayIn, dayOf, monthOf, sameDayIn } from './days';
import { DayDelegate, MonthModel, type MonthPage } from './MonthModel';
import { NavigationBar } from './NavigationBar';

const VIEW_NAME = 'qt_calendar_calendarview';
const STRETCHED = {
  visible: false,
  sectionResizeMode: RESIZE_MODES.Stretch,
  minimumSectionSize: 1,
};

/** The day that a key leads to. */
function dayAfterKey(
  { key, shiftKey }: KeyboardEvent,
  day: number,
  isMirrored: boolean,
): number | undefined {
  const [month, months, onward] = [monthOf(day), shiftKey ? 12 : 1, isMirrored ? -1 : 1];
  return {
    ArrowLeft: day - onward,
    ArrowRight: day + onward,
    ArrowUp: day - 7,
    ArrowDown: day + 7,
    PageUp: sameDayIn(month - months, day),
    PageDown: sameDayIn(month + months, day),
    Home: dayIn(month, 1),
    End: dayIn(month + 1, 0),
  }[key];
}

/** Room for the longest text in each cell (test/probes/windows/calendarWidget.py). */
function gridHint(widget: Widget, { dayNames, hasWeekNumbers }: MonthPage): QSize {
  const metrics = widget.fontMetrics();
  const widest = maxOf(dayNames, (name) => metrics.horizontalAdvance(name) + 7);
  const width = Math.max(widest, metrics.horizontalAdvance('00') + 11);
  return new QSize(
    width * (hasWeekNumbers ? 8 : 7),
    (metrics.height() + 4) * (dayNames.length ? 7 : 6),
  );
}

/** A month, from which the user picks a date. */
export const QCalendarWidget = /* @__PURE__ */ defineWidget(
  CALENDAR_WIDGET,
  function QCalendarWidget(given: QCalendarWidgetProps): ReactNode {
    const widget = useWidget(CALENDAR_WIDGET, given);
    // prettier-ignore
    const {
      selectedDate, defaultSelectedDate, minimumDate, maximumDate, firstDayOfWeek, gridVisible, selectionMode,
      horizontalHeaderFormat, verticalHeaderFormat, navigationBarVisible, dateEditEnabled, dateEditAcceptDelay,
      headerTextFormat, weekdayTextFormat, dateTextFormat, paintCell, onSelectionChanged, onClicked, onActivated,
      onCurrentPageChanged, ...rest
    } = widget.props;
    const { locale: localeName = USUAL_LOCALE } = widget.environment;
    const locale = useMemo(() => new QLocale(localeName), [localeName]);
    const minimum = minimumDate ? dayOf(minimumDate) : dayIn(100 * 12, 1);
    const maximum = Math.max(minimum, maximumDate ? dayOf(maximumDate) : dayIn(10_000 * 12, 0));
    const [first, last] = [monthOf(minimum), monthOf(maximum)];
    const inRange = (day: number): number => clamp(day, minimum, maximum);

    const [wanted, setDay, readDay] = useControlled(
      selectedDate && dayOf(selectedDate),
      dayOf(defaultSelectedDate ?? new Date()),
      (day) => onSelectionChanged?.(dateOf(day)),
    );
    const selected = inRange(wanted);
    const [wantedMonth, setMonth, readMonth] = useControlled(undefined, monthOf(selected), (next) =>
      onCurrentPageChanged?.(Math.floor(next / 12), (next % 12) + 1),
    );
    const month = clamp(wantedMonth, first, last);
    const shownMonth = (): number => clamp(readMonth(), first, last);
    const showMonth = (next: number): void => setMonth(clamp(next, first, last));
    // The page follows the selection, however that changes.
    useLayoutEffect(() => setMonth(monthOf(selected)), [selected, setMonth]);
    const select = (day: number): void => setDay(inRange(day));
    useWidgetHandle(widget, {
      selectedDate: () => dateOf(inRange(readDay())),
      setSelectedDate: (date: Date) => select(dayOf(date)),
      yearShown: () => Math.floor(shownMonth() / 12),
      monthShown: () => (shownMonth() % 12) + 1,
      setCurrentPage: (year: number, number: number) => showMonth(year * 12 + number - 1),
      showNextMonth: () => showMonth(shownMonth() + 1),
      showPreviousMonth: () => showMonth(shownMonth() - 1),
      showNextYear: () => showMonth(shownMonth() + 12),
      showPreviousYear: () => showMonth(shownMonth() - 12),
      showSelectedDate: () => showMonth(monthOf(readDay())),
      showToday: () => showMonth(monthOf(dayOf(new Date()))),
    });

    const nameFormat = [undefined, QLocale.NarrowFormat, QLocale.ShortFormat, QLocale.LongFormat][
      horizontalHeaderFormat
    ];
    const page: MonthPage = {
      ...{
        month,
        minimum,
        maximum,
        locale,
        headerTextFormat,
        weekdayTextFormat,
        dateTextFormat,
        paintCell,
      },
      firstDayOfWeek: firstDayOfWeek ?? locale.firstDayOfWeek(),
      dayNames:
        nameFormat === undefined
          ? []
          : [1, 2, 3, 4, 5, 6, 7].map((day) => locale.standaloneDayName(day, nameFormat)),
      hasWeekNumbers: verticalHeaderFormat === CALENDAR_ENUMS.ISOWeekNumbers,
      // The view's, as sheets give it colours of its own.
      palette: childEnvironment(widget.environment, TABLE_VIEW, { objectName: VIEW_NAME }).palette,
    };
    const model = useInstance(
      () => new MonthModel(page),
      [page.hasWeekNumbers, page.dayNames.length],
    );
    const delegate = useInstance(() => new DayDelegate());
    const view = useRef<QTableViewHandle>(null);
    const isSelectable = selectionMode === CALENDAR_ENUMS.SingleSelection;
    // A press moves the view's own selection, which then has to come back if no date came of it.
    const [, renderAgain] = useReducer((count: number) => count + 1, 0);
    useLayoutEffect(() => {
      model.show(page);
      const index = model.indexOf(selected);
      if (isSelectable && index.isValid()) view.current?.setCurrentIndex(index);
      else view.current?.selectionModel().clear();
      widget.controls.focusRef.current =
        view.current && widgetOf(view.current)!.controls.focusRef.current;
    });

    const typed = useRef({ digits: '', at: 0 });
    function dayAfterDigit({ key, timeStamp }: KeyboardEvent): number | undefined {
      if (!dateEditEnabled || !/^\d$/.test(key)) return undefined;
      const { digits, at } = typed.current;
      typed.current = {
        digits: digits.length === 1 && timeStamp - at < dateEditAcceptDelay ? digits + key : key,
        at: timeStamp,
      };
      return clamp(dayIn(month, +typed.current.digits), dayIn(month, 1), dayIn(month + 1, 0));
    }
    function onKeyDownCapture(event: KeyboardEvent): void {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const from = inRange(sameDayIn(month, readDay()));
      const day =
        dayAfterKey(event, from, widget.layoutDirection() === Qt.RightToLeft) ??
        dayAfterDigit(event);
      if (event.key === 'Enter' && isSelectable) onActivated?.(dateOf(selected));
      else if (day === undefined) return;
      else if (isSelectable) select(day);
      else if (event.key.startsWith('Page')) showMonth(monthOf(day));
      event.preventDefault();
      event.stopPropagation();
    }
    const withDay = (then: (day: number) => void) => (index: QModelIndex) => {
      const day = model.dayAt(index);
      if (isSelectable && day !== undefined && day === inRange(day)) then(day);
    };
    const hint = gridHint(widget, page);
    return (
      <WidgetRoot widget={widget} rest={rest} dom={{ role: 'group' }}>
        <QVBoxLayout contentsMargins={0} spacing={0} stretch={navigationBarVisible ? [0, 1] : [1]}>
          {navigationBarVisible && (
            <NavigationBar {...{ widget, locale, month, first, last }} onChosen={showMonth} />
          )}
          <QTableView
            ref={view}
            objectName={VIEW_NAME}
            accessibleName={locale.toString(dateOf(dayIn(month, 1)), 'MMMM yyyy')}
            {...{ model, onKeyDownCapture, sizeHint: hint, minimumSizeHint: hint }}
            itemDelegate={delegate}
            sizePolicy={new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Preferred)}
            focusPolicy={widget.common.focusPolicy}
            frameShape={Shape.NoFrame}
            showGrid={gridVisible}
            wordWrap={false}
            textElideMode={Qt.ElideNone}
            tabKeyNavigation={false}
            horizontalHeader={STRETCHED}
            verticalHeader={STRETCHED}
            horizontalScrollBarPolicy={Qt.ScrollBarAlwaysOff}
            verticalScrollBarPolicy={Qt.ScrollBarAlwaysOff}
            selectionMode={
              isSelectable ? QAbstractItemView.SingleSelection : QAbstractItemView.NoSelection
            }
            onPointerUp={() => setTimeout(renderAgain)}
            onKeyUp={renderAgain}
            onClicked={withDay((day) => {
              select(day);
              onClicked?.(dateOf(day));
            })}
            onDoubleClicked={withDay(() => onActivated?.(dateOf(inRange(readDay()))))}
          />
        </QVBoxLayout>
      </WidgetRoot>
    );
  },
);

export declare namespace QCalendarWidget {
  type HorizontalHeaderFormat = Enum<'HorizontalHeaderFormat'>;
  type VerticalHeaderFormat = Enum<'VerticalHeaderFormat'>;
  type SelectionMode = Enum<'CalendarSelectionMode'>;
}
