export const DIALOGS = `
/* The calendar. Its own colour is that of the days of other months. */
QCalendarWidget {
  color: var(--q-muted);
  alternate-background-color: var(--q-base);
  leftarrow-icon: var(--q-icon-left);
  rightarrow-icon: var(--q-icon-right);
}
QDateTimeEdit QCalendarWidget { color: var(--q-text) }
QDateTimeEdit QCalendarWidget::item { min-height: var(--q-row) }
#qt_calendar_navigationbar { background: var(--q-base) }
#qt_calendar_monthbutton::menu-indicator { width: 0; height: 0; image: none }
#qt_calendar_calendarview { min-width: var(--q-calendar-width); min-height: var(--q-calendar-height) }
#qt_calendar_calendarview::item { min-height: 0; margin: 1px; border: none; border-radius: var(--q-radius); padding: 0 }
#qt_calendar_calendarview::item:selected:enabled { border: 1px solid var(--q-accent-edge); background: var(--q-accent); color: var(--q-on-accent) }
#qt_calendar_calendarview::item:focus:enabled { border: 2px solid var(--q-text) }

/* The standard dialogs. */
QFontDialog QListView { min-height: var(--q-short-list) }
`;
