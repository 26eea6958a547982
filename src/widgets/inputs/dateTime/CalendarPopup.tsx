import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '../../../core/clamp';
import { firstDayOfWeek } from '../../../core/locale/dateNames';
import { readLocaleName } from '../../../core/locale/localeName';
import { withLocalDigits } from '../../../core/locale/numerals';
import { QPalette } from '../../../core/QPalette';
import { Qt } from '../../../core/Qt';
import { cssTemplate } from '../../../qss/cssRule';
import { useWidgetHandle } from '../../base/handle';
import { measuring } from '../../base/measuring';
import { POPUP_PROPS, usePopup } from '../../base/usePopup';
import { useWidget } from '../../base/useWidget';
import { subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { addDays, fieldsOf, timeOf } from '../../../core/locale/dateFields';
import { midnightOf } from './useDateTimeValue';

interface CalendarPopupProps {
  value: number;
  minimum: number;
  maximum: number;
  locale: string;
  owner(): HTMLElement | null;
  /** With the day that was picked, if any. */
  onClose(picked?: number): void;
}

const CALENDAR = /* @__PURE__ */ subclass(WIDGET, 'QCalendarWidget', { styledBackground: true });

const LOOK = /* @__PURE__ */ cssTemplate(
  '&{border:1px solid var(--line);background:var(--base);color:var(--text);user-select:none;cursor:default}' +
    '&>div{display:flex;align-items:center;justify-content:space-between;font-weight:bold}' +
    '&>div,& [aria-selected=true]{background:var(--highlight);color:var(--highlighted)}' +
    '& button{all:unset;padding:.4em .9em}& table{border-spacing:0;font:inherit;color:inherit}' +
    '& :is(td,th){padding:.35em 0;width:2.7em;text-align:center;font-weight:inherit;outline:0}' +
    '& :is(td,button){box-sizing:border-box}& td{height:var(--day)}& button{min-height:var(--day)}' +
    '& [data-outside]{opacity:.7}& [aria-disabled]{opacity:.4}& [aria-current]{text-decoration:underline}' +
    '@media(forced-colors:active){& [aria-selected=true]{outline:2px solid}}',
);
const WEEKS = [0, 1, 2, 3, 4, 5];
const WEEKDAYS = [...WEEKS, 6];

function addMonths(time: number, months: number): number {
  const fields = fieldsOf(time);
  const count = fields.year * 12 + fields.month - 1 + months;
  return timeOf({ ...fields, year: Math.floor(count / 12), month: (count % 12) + 1 });
}

/** One month to pick a day from. It has the focus while it is open. */
export const CalendarPopup = /* @__PURE__ */ measuring(function CalendarPopup({
  value,
  minimum,
  maximum,
  locale,
  owner,
  onClose,
}: CalendarPopupProps): ReactNode {
  const widget = useWidget(CALENDAR, { objectName: 'qt_datetimedit_calendar' }, { isWindow: true });
  useWidgetHandle(widget, {});
  usePopup(widget.controls.elementRef, {
    open: true,
    anchor: owner,
    opener: owner,
    onDismiss: () => onClose(),
  });
  const [current, setCurrent] = useState(midnightOf(value));
  const currentRef = useRef<HTMLTableCellElement>(null);
  useLayoutEffect(() => currentRef.current?.focus({ preventScroll: true }), [current]);

  const bounded = (day: number): number =>
    clamp(midnightOf(day), midnightOf(minimum), midnightOf(maximum));
  const columnOf = (day: number): number =>
    (new Date(day).getDay() + 7 - firstDayOfWeek(locale)) % 7;
  const firstOfMonth = addDays(current, 1 - fieldsOf(current).day);
  const firstShown = addDays(firstOfMonth, -(columnOf(firstOfMonth) || 7));
  const namer = (options: Intl.DateTimeFormatOptions): ((day: number) => string) =>
    new Intl.DateTimeFormat(readLocaleName(locale).tag, { ...options, calendar: 'gregory' }).format;
  const [monthName, weekdayName, dayName] = [
    namer({ month: 'long', year: 'numeric' }),
    namer({ weekday: 'short' }),
    namer({ dateStyle: 'full' }),
  ];

  function onKeyDown(event: KeyboardEvent): void {
    const forward = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
    const months = event.shiftKey ? 12 : 1;
    const target = {
      ArrowLeft: addDays(current, -forward),
      ArrowRight: addDays(current, forward),
      ArrowUp: addDays(current, -7),
      ArrowDown: addDays(current, 7),
      PageUp: addMonths(current, -months),
      PageDown: addMonths(current, months),
      Home: firstOfMonth,
      End: addDays(addMonths(firstOfMonth, 1), -1),
    }[event.key];
    if (target !== undefined) setCurrent(bounded(target));
    else if (event.key === 'Enter' || event.key === ' ') onClose(current);
    else if (['Escape', 'Tab', 'F4'].includes(event.key)) onClose();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const monthButton = (months: number, sign: string): ReactNode => (
    <button
      type="button"
      tabIndex={-1}
      aria-label={monthName(addMonths(current, months))}
      onClick={() => setCurrent(bounded(addMonths(current, months)))}
    >
      {sign}
    </button>
  );
  const cell = (day: number): ReactNode => (
    <td
      key={day}
      ref={day === current ? currentRef : undefined}
      tabIndex={day === current ? 0 : -1}
      aria-label={dayName(day)}
      aria-selected={day === current}
      aria-disabled={bounded(day) !== day || undefined}
      aria-current={day === midnightOf(Date.now()) ? 'date' : undefined}
      data-outside={fieldsOf(day).month !== fieldsOf(current).month || undefined}
      onClick={() => bounded(day) === day && onClose(day)}
    >
      {withLocalDigits(`${fieldsOf(day).day}`, locale)}
    </td>
  );
  const css = (role: QPalette.ColorRole): string => widget.environment.palette.color(role).toCss();
  const variables = {
    '--day': `${widget.environment.rules.rule('item', 0n).length('min-height') ?? 0}px`,
    '--base': css(QPalette.Base),
    '--text': css(QPalette.Text),
    '--line': css(QPalette.Mid),
    '--highlight': css(QPalette.Highlight),
    '--highlighted': css(QPalette.HighlightedText),
  };
  return (
    <WidgetRoot
      widget={widget}
      rest={POPUP_PROPS}
      dom={{
        role: 'dialog',
        'aria-label': monthName(current),
        onKeyDown,
        onMouseDown: (event) => event.preventDefault(),
      }}
      css={[LOOK]}
    >
      <div className={LOOK.className} style={variables as object}>
        <div>
          {monthButton(-1, '‹')}
          <span aria-live="polite">{monthName(current)}</span>
          {monthButton(1, '›')}
        </div>
        <table role="grid" aria-label={monthName(current)}>
          <thead>
            <tr>
              {WEEKDAYS.map((column) => (
                <th key={column}>{weekdayName(addDays(firstShown, column))}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {WEEKS.map((week) => (
              <tr key={week}>
                {WEEKDAYS.map((column) => cell(midnightOf(addDays(firstShown, 7 * week + column))))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </WidgetRoot>
  );
});
