import type { QLocale } from '../../core/locale/QLocale';
import { QColor } from '../../core/QColor';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { QAbstractTableModel } from '../../model/QAbstractTableModel';
import type { QModelIndex } from '../../model/QModelIndex';
import { QStyledItemDelegate } from '../delegates/QStyledItemDelegate';
import type { CalendarFormat, CalendarProps } from './calendarProps';
import { dateOf, dayIn, dayOfMonth, isoWeekOf, monthOf, weekdayOf } from './days';

/** All that the cells of a calendar show. */
export interface MonthPage extends Pick<
  CalendarProps,
  'headerTextFormat' | 'weekdayTextFormat' | 'dateTextFormat' | 'paintCell'
> {
  month: number;
  minimum: number;
  maximum: number;
  firstDayOfWeek: number;
  /** From Monday on; none without a header. */
  dayNames: readonly string[];
  hasWeekNumbers: boolean;
  locale: QLocale;
  palette: Const<QPalette>;
}

const WEEKS = 6;

/** A sheet's `color` leaves disabled text like any other, which is then made fainter. */
function dimmedText(palette: Const<QPalette>): QColor {
  const color = palette.color(QPalette.Disabled, QPalette.Text);
  if (color.equals(palette.color(QPalette.Active, QPalette.Text))) color.setAlphaF(0.5);
  return color;
}

/** One month in six weeks. As in Qt the headers are cells too, so that a sheet's rules for items reach them. */
export class MonthModel extends QAbstractTableModel {
  constructor(public page: MonthPage) {
    super();
  }

  /** Shows another page with the same headers. */
  show(page: MonthPage): void {
    this.page = page;
    this.dataChanged.emit(
      this.index(0, 0),
      this.index(this.rowCount() - 1, this.columnCount() - 1),
      [],
    );
  }

  rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : WEEKS + this.firstRow();
  }
  columnCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : 7 + this.firstColumn();
  }

  /** Undefined for a header. */
  dayAt(index: QModelIndex): number | undefined {
    const [week, column] = [index.row() - this.firstRow(), index.column() - this.firstColumn()];
    return week < 0 || column < 0 ? undefined : this.firstDay() + 7 * week + column;
  }
  /** Invalid for a day that is not on the page. */
  indexOf(day: number): QModelIndex {
    const offset = day - this.firstDay();
    return this.index(
      offset < 0 ? -1 : Math.floor(offset / 7) + this.firstRow(),
      (offset % 7) + this.firstColumn(),
    );
  }

  override flags(index: QModelIndex): Qt.ItemFlags {
    const day = this.dayAt(index);
    if (day === undefined) return Qt.ItemIsEnabled;
    return day < this.page.minimum || day > this.page.maximum ? Qt.NoItemFlags : super.flags(index);
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    const day = this.dayAt(index);
    if (role === Qt.DisplayRole) return this.textAt(index);
    if (role === Qt.TextAlignmentRole) return Qt.AlignCenter;
    if (role === Qt.AccessibleTextRole)
      return day === undefined
        ? undefined
        : this.page.locale.toString(dateOf(day), this.page.locale.dateFormat());
    const field = {
      [Qt.ForegroundRole]: 'foreground',
      [Qt.BackgroundRole]: 'background',
      [Qt.FontRole]: 'font',
      [Qt.ToolTipRole]: 'toolTip',
    }[role];
    return field && this.formatAt(index)[field as keyof CalendarFormat];
  }

  private firstRow(): number {
    return Math.sign(this.page.dayNames.length);
  }
  private firstColumn(): number {
    return Number(this.page.hasWeekNumbers);
  }
  /** At least one day of the month before shows. */
  private firstDay(): number {
    const last = dayIn(this.page.month, 0);
    return last - ((weekdayOf(last) - this.page.firstDayOfWeek + 7) % 7);
  }
  private weekdayIn(index: QModelIndex): number | undefined {
    const column = index.column() - this.firstColumn();
    return column < 0 ? undefined : weekdayOf(this.firstDay() + column);
  }

  private textAt(index: QModelIndex): string {
    const { locale, dayNames, firstDayOfWeek } = this.page;
    const [day, weekday, week] = [
      this.dayAt(index),
      this.weekdayIn(index),
      index.row() - this.firstRow(),
    ];
    if (day !== undefined) return locale.toString(dayOfMonth(day));
    if (weekday) return dayNames[weekday - 1]!;
    const monday = this.firstDay() + 7 * week + ((8 - firstDayOfWeek) % 7);
    return week < 0 ? '' : locale.toString(isoWeekOf(monday));
  }

  private formatAt(index: QModelIndex): CalendarFormat {
    const { palette, month, headerTextFormat, weekdayTextFormat, dateTextFormat } = this.page;
    const [day, weekday = 0] = [this.dayAt(index), this.weekdayIn(index)];
    const [isDark, isHeaderDark] = [QPalette.Base, QPalette.AlternateBase].map(
      (role) => palette.color(role).value() < 128,
    );
    // A dark theme may have left the alternate colour light.
    const header = isDark === isHeaderDark ? palette.alternateBase() : undefined;
    const ofWeekday =
      weekdayTextFormat?.[weekday] ??
      (weekday > 5 ? { foreground: new QColor(isDark ? '#ff8080' : 'red') } : {});
    if (day === undefined) return { background: header, ...headerTextFormat, ...ofWeekday };
    return {
      ...ofWeekday,
      ...dateTextFormat?.(dateOf(day)),
      ...(!this.flags(index) && { background: palette.window() }),
      ...(monthOf(day) !== month && {
        foreground: dimmedText(palette),
      }),
    };
  }
}

/** Hands the cells of dates to the application's `paintCell`. */
export class DayDelegate extends QStyledItemDelegate {
  override paint(...args: Parameters<QStyledItemDelegate['paint']>): void {
    const [painter, option, index] = args;
    const model = index.model() as MonthModel;
    const [day, { paintCell }] = [model.dayAt(index), model.page];
    if (day === undefined || !paintCell) super.paint(...args);
    else paintCell(painter, new QRect(option.rect), dateOf(day), () => super.paint(...args));
  }
}
