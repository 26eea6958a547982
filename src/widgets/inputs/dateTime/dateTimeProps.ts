import { enumeration, type Enum } from '../../../core/enumeration';
import { subclass } from '../../base/WidgetClass';
import {
  ABSTRACT_SPIN_BOX,
  type QAbstractSpinBoxHandle,
  type QAbstractSpinBoxProps,
  type SpinProps,
} from '../spin/QAbstractSpinBox';

// prettier-ignore
export const SECTIONS = /* @__PURE__ */ enumeration('Section', {
  NoSection: 0, AmPmSection: 1, MSecSection: 2, SecondSection: 4, MinuteSection: 8, HourSection: 16,
  DaySection: 0x100, MonthSection: 0x200, YearSection: 0x400,
});

/** The methods on the `ref` of a `QDateTimeEdit`, a `QDateEdit` or a `QTimeEdit`. */
export interface QDateTimeEditHandle extends QAbstractSpinBoxHandle {
  dateTime(): Date;
  /** The day, at midnight. */
  date(): Date;
  /** The same as `dateTime()`. */
  time(): Date;
  setDateTime(dateTime: Date): void;
  /** Changes the day, and keeps the time of day. */
  setDate(date: Date): void;
  /** Changes the time of day, and keeps the day. */
  setTime(time: Date): void;
  sectionCount(): number;
  currentSection(): Enum<'Section'>;
  currentSectionIndex(): number;
  setCurrentSectionIndex(index: number): void;
  setSelectedSection(section: Enum<'Section'>): void;
}

/** The props of `QDateTimeEdit`, `QDateEdit` and `QTimeEdit`. Every `Date` is read in local time. */
export interface QDateTimeEditProps extends QAbstractSpinBoxProps<QDateTimeEditHandle> {
  /** The value; controlled. */
  dateTime?: Date;
  /** The value's day; controlled. */
  date?: Date;
  /** The value's time of day; controlled. */
  time?: Date;
  /**
   * The first value.
   * @default 1 January 2000, at midnight
   */
  defaultDateTime?: Date;
  /** The first day. */
  defaultDate?: Date;
  /** The first time of day. */
  defaultTime?: Date;
  /**
   * The earliest value.
   * @default 14 September 1752, at midnight
   */
  minimumDateTime?: Date;
  /**
   * The latest value.
   * @default the end of the year 9999
   */
  maximumDateTime?: Date;
  /** Replaces the day of `minimumDateTime`. */
  minimumDate?: Date;
  /** Replaces the day of `maximumDateTime`. */
  maximumDate?: Date;
  /** Replaces the time of day of `minimumDateTime`. */
  minimumTime?: Date;
  /** Replaces the time of day of `maximumDateTime`. */
  maximumTime?: Date;
  /**
   * The sections, in Qt's notation: `yyyy yy M MM MMM MMMM d dd ddd dddd h hh H HH m mm s ss z zzz AP ap 'text'`.
   * @default The short format of the `locale`, if there is one; else 'd MMM yyyy HH:mm:ss', of which QDateEdit has the date and QTimeEdit the time
   */
  displayFormat?: string;
  /**
   * Shows a button that opens a calendar, as do F4 and Alt+Down.
   * @default false
   */
  calendarPopup?: boolean;
  /** Called when the value changes. */
  onDateTimeChanged?: (dateTime: Date) => void;
  /** Called when the day changes, with that day at midnight. */
  onDateChanged?: (date: Date) => void;
  /** Called when the time of day changes, with the whole value. */
  onTimeChanged?: (time: Date) => void;
}

export const DATE_TIME_EDIT = /* @__PURE__ */ subclass(ABSTRACT_SPIN_BOX, 'QDateTimeEdit', {
  defaults: {
    defaultDateTime: undefined,
    defaultDate: undefined,
    defaultTime: undefined,
    minimumDateTime: undefined,
    maximumDateTime: undefined,
    minimumDate: undefined,
    maximumDate: undefined,
    minimumTime: undefined,
    maximumTime: undefined,
    displayFormat: 'd MMM yyyy HH:mm:ss',
    calendarPopup: false,
  },
  enums: SECTIONS,
});

export type DateTimeProps = Omit<QDateTimeEditProps & SpinProps, 'ref'> & { displayFormat: string };
