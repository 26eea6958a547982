import { useMemo, useState, type ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { dateFormatOf } from '../../core/locale/dateNames';
import { USUAL_LOCALE } from '../../core/locale/localeName';
import { useWidgetHandle } from '../base/handle';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { CalendarPopup } from './dateTime/CalendarPopup';
import {
  DATE_TIME_EDIT,
  type QDateTimeEditHandle,
  type QDateTimeEditProps,
} from './dateTime/dateTimeProps';
import { DisplayFormat } from '../../core/locale/DisplayFormat';
import { dropDownFace } from './dateTime/dropDownFace';
import { useDateTimeSpin } from './dateTime/useDateTimeSpin';
import { useDateTimeValue } from './dateTime/useDateTimeValue';
import { spinOptions } from './spin/QAbstractSpinBox';
import { SpinBoxRoot } from './spin/SpinBoxRoot';

/** The methods on the `ref` of a `QDateEdit`. */
export type QDateEditHandle = QDateTimeEditHandle;

/** The props of `QDateEdit`. */
export type QDateEditProps = QDateTimeEditProps;

/** The methods on the `ref` of a `QTimeEdit`. */
export type QTimeEditHandle = QDateTimeEditHandle;

/** The props of `QTimeEdit`. */
export type QTimeEditProps = QDateTimeEditProps;

const DATE_EDIT = /* @__PURE__ */ subclass(DATE_TIME_EDIT, 'QDateEdit', {
  defaults: { displayFormat: 'd MMM yyyy' },
});
const TIME_EDIT = /* @__PURE__ */ subclass(DATE_TIME_EDIT, 'QTimeEdit', {
  defaults: { displayFormat: 'HH:mm:ss' },
});

const VALUE_PROP = /^(default|minimum|maximum|on)?(date|time|dateTime)(Changed)?$/i;

function useDateTimeEdit(
  widgetClass: typeof DATE_TIME_EDIT,
  given: QDateTimeEditProps,
  shown: 'date' | 'time' | 'both',
): ReactNode {
  const widget = useWidget(widgetClass, given, spinOptions(given));
  const { displayFormat, calendarPopup, ...props } = widget.props;
  const { locale } = widget.environment;
  const hasFormat = !!given.displayFormat || displayFormat !== widgetClass.defaults.displayFormat;
  const format = useMemo(() => {
    const names = locale ?? 'C';
    const wanted = new DisplayFormat(hasFormat ? displayFormat : '', names);
    // As in Qt, a format with nothing to edit is not taken.
    return wanted.sections.length ? wanted : new DisplayFormat(dateFormatOf(names, shown), names);
  }, [displayFormat, hasFormat, shown, locale]);
  const showsDate = format.has('year', 'month', 'day');
  const state = useDateTimeValue(widget.props, showsDate);
  const [behaviour, methods] = useDateTimeSpin(widget, widget.props, format, state);
  const { handle } = useWidgetHandle(widget, methods);
  const [isWanted, setWanted] = useState(false);
  const hasCalendar = calendarPopup && showsDate;
  const isOpen = isWanted && hasCalendar && widget.isEnabled();

  function onClose(picked?: number): void {
    setWanted(false);
    handle.setFocus();
    if (picked !== undefined) handle.setDate(new Date(picked));
  }
  function toggle(): void {
    handle.interpretText();
    setWanted(!isOpen);
  }
  const rest = Object.fromEntries(
    Object.entries(props).filter(([name]) => !VALUE_PROP.test(name)),
  ) as typeof props;
  return (
    <SpinBoxRoot
      widget={widget}
      props={rest}
      behaviour={behaviour}
      dropDown={hasCalendar ? { faceOf: dropDownFace, isOpen, toggle } : undefined}
    >
      {isOpen && (
        <CalendarPopup
          {...state}
          locale={locale ?? USUAL_LOCALE}
          owner={handle.element}
          onClose={onClose}
        />
      )}
    </SpinBoxRoot>
  );
}

/** An editor for a date and a time, section by section. */
export const QDateTimeEdit = /* @__PURE__ */ defineWidget(
  DATE_TIME_EDIT,
  function QDateTimeEdit(props: QDateTimeEditProps): ReactNode {
    return useDateTimeEdit(DATE_TIME_EDIT, props, 'both');
  },
);

/** An editor for a date. */
export const QDateEdit = /* @__PURE__ */ defineWidget(
  DATE_EDIT,
  function QDateEdit(props: QDateTimeEditProps): ReactNode {
    return useDateTimeEdit(DATE_EDIT, props, 'date');
  },
);

/** An editor for a time of day. */
export const QTimeEdit = /* @__PURE__ */ defineWidget(
  TIME_EDIT,
  function QTimeEdit(props: QDateTimeEditProps): ReactNode {
    return useDateTimeEdit(TIME_EDIT, props, 'time');
  },
);

export declare namespace QDateTimeEdit {
  type Section = Enum<'Section'>;
}
