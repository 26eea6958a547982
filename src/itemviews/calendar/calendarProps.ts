import type { BrushLike } from '../../core/QBrush';
import { enumeration, type Enum } from '../../core/enumeration';
import type { QFont } from '../../core/QFont';
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import type { QWidgetHandle } from '../../widgets/base/handle';
import type { WidgetProps } from '../../widgets/base/props';
import type { OwnProps } from '../../widgets/base/useWidget';
import { subclass, WIDGET } from '../../widgets/base/WidgetClass';

/** How some cells of a calendar differ from the others. */
export interface CalendarFormat {
  foreground?: BrushLike;
  background?: BrushLike;
  font?: Const<QFont>;
  toolTip?: string;
}

/** The methods on the `ref` of a `QCalendarWidget`. Months count from 1, as in Qt. */
export interface QCalendarWidgetHandle extends QWidgetHandle {
  selectedDate(): Date;
  setSelectedDate(date: Date): void;
  yearShown(): number;
  monthShown(): number;
  /** Shows a month, and leaves the selected date as it is. */
  setCurrentPage(year: number, month: number): void;
  showNextMonth(): void;
  showPreviousMonth(): void;
  showNextYear(): void;
  showPreviousYear(): void;
  showSelectedDate(): void;
  showToday(): void;
}

/** The props of `QCalendarWidget`. Dates are `Date`s in local time, whose time of day does not count. */
export interface QCalendarWidgetProps extends WidgetProps<QCalendarWidgetHandle> {
  /** The selected date; controlled. @default none */
  selectedDate?: Date;
  /** The date that is selected at first. @default today */
  defaultSelectedDate?: Date;
  /** The first date that can be selected. @default 1 January 100 */
  minimumDate?: Date;
  /** The last date that can be selected. @default 31 December 9999 */
  maximumDate?: Date;
  /** The day in the first column, from `Qt.Monday` to `Qt.Sunday`. @default the locale's */
  firstDayOfWeek?: Qt.DayOfWeek;
  /** Draws lines between the cells. @default false */
  gridVisible?: boolean;
  /** With `NoSelection` the user can only look. @default QCalendarWidget.SingleSelection */
  selectionMode?: Enum<'CalendarSelectionMode'>;
  /** How the days of the week are named. @default QCalendarWidget.ShortDayNames */
  horizontalHeaderFormat?: Enum<'HorizontalHeaderFormat'>;
  /** Whether the weeks are numbered. @default QCalendarWidget.ISOWeekNumbers */
  verticalHeaderFormat?: Enum<'VerticalHeaderFormat'>;
  /** Shows the month, the year and the arrows. @default true */
  navigationBarVisible?: boolean;
  /** Lets the user type the number of a day. @default true */
  dateEditEnabled?: boolean;
  /** The milliseconds within which a second digit belongs to the first. @default 1500 */
  dateEditAcceptDelay?: number;
  /** The format of the names of days and the numbers of weeks. @default none */
  headerTextFormat?: CalendarFormat;
  /** Formats by `Qt.DayOfWeek`. @default red for Saturday and Sunday */
  weekdayTextFormat?: Readonly<Record<number, CalendarFormat>>;
  /** Gives the format of a date, which wins over the others. @default none */
  dateTextFormat?: (date: Date) => CalendarFormat | undefined;
  /** Paints a date's cell. Call `paintBase` for the usual painting. @default none */
  paintCell?: (painter: QPainter, rect: QRect, date: Date, paintBase: () => void) => void;
  /** The selected date changed. @default none */
  onSelectionChanged?: (date: Date) => void;
  /** A date was clicked. @default none */
  onClicked?: (date: Date) => void;
  /** A date was double-clicked, or Enter was pressed. @default none */
  onActivated?: (date: Date) => void;
  /** Another month shows. @default none */
  onCurrentPageChanged?: (year: number, month: number) => void;
}

// prettier-ignore
const createEnums = () => ({
  ...enumeration('HorizontalHeaderFormat', { NoHorizontalHeader: 0, SingleLetterDayNames: 1, ShortDayNames: 2, LongDayNames: 3 }),
  ...enumeration('VerticalHeaderFormat', { NoVerticalHeader: 0, ISOWeekNumbers: 1 }),
  ...enumeration('CalendarSelectionMode', { NoSelection: 0, SingleSelection: 1 }),
});

export const CALENDAR_ENUMS = /* @__PURE__ */ createEnums();

export const CALENDAR_WIDGET = /* @__PURE__ */ subclass(WIDGET, 'QCalendarWidget', {
  defaults: {
    defaultSelectedDate: undefined as Date | undefined,
    minimumDate: undefined as Date | undefined,
    maximumDate: undefined as Date | undefined,
    firstDayOfWeek: undefined as Qt.DayOfWeek | undefined,
    weekdayTextFormat: undefined as QCalendarWidgetProps['weekdayTextFormat'],
    gridVisible: false,
    selectionMode: CALENDAR_ENUMS.SingleSelection,
    horizontalHeaderFormat: CALENDAR_ENUMS.ShortDayNames,
    verticalHeaderFormat: CALENDAR_ENUMS.ISOWeekNumbers,
    navigationBarVisible: true,
    dateEditEnabled: true,
    dateEditAcceptDelay: 1500,
  },
  enums: CALENDAR_ENUMS,
  focusPolicy: Qt.StrongFocus,
  focusWithin: true,
  styledBackground: true,
});

export type CalendarProps = OwnProps<QCalendarWidgetProps, typeof CALENDAR_WIDGET.defaults>;
