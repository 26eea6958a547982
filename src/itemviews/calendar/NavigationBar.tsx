import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { QLocale } from '../../core/locale/QLocale';
import { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import { QStyle } from '../../style/QStyle';
import { useTr } from '../../widgets/base/languageHooks';
import { QWidget } from '../../widgets/base/QWidget';
import type { Widget } from '../../widgets/base/useWidget';
import { QToolButton } from '../../widgets/buttons/QToolButton';
import { QSpinBox, type QSpinBoxHandle } from '../../widgets/inputs/QSpinBox';
import { QHBoxLayout } from '../../widgets/layouts/QBoxLayout';
import { QSpacerItem } from '../../widgets/layouts/QSpacerItem';
import { QAction } from '../../widgets/windows/actions/QAction';
import { QMenu } from '../../widgets/windows/menus/QMenu';

interface NavigationBarProps {
  widget: Widget;
  locale: QLocale;
  /** The month that shows, and the first and the last that can. */
  month: number;
  first: number;
  last: number;
  onChosen(month: number): void;
}

/** The month and the year above a calendar, under the object names that they have in Qt. */
export function NavigationBar({
  widget,
  locale,
  month,
  first,
  last,
  onChosen,
}: NavigationBarProps): ReactNode {
  const tr = useTr('QCalendarWidget');
  const yearOf = (each: number): number => Math.floor(each / 12);
  const [year, isMirrored] = [yearOf(month), widget.layoutDirection() === Qt.RightToLeft];
  const [isEditing, setEditing] = useState(false);
  const yearEdit = useRef<QSpinBoxHandle>(null);
  useLayoutEffect(() => {
    yearEdit.current?.setFocus();
    yearEdit.current?.selectAll();
  }, [isEditing]);

  const [own, bar, bold] = [widget.palette(), new QPalette(), new QFont()];
  bar.setBrush(QPalette.Window, own.highlight());
  // Only while a button is flat does its text stand on the bar.
  const onBar = new QPalette();
  onBar.setBrush(QPalette.Button, own.highlight());
  for (const role of [QPalette.ButtonText, QPalette.WindowText])
    onBar.setBrush(role, own.highlightedText());
  bold.setBold(true);
  const plain = new QFont();
  plain.setWeight(widget.font().weight());
  const flat = { autoRaise: true, focusPolicy: Qt.NoFocus, palette: onBar };
  const arrow = (objectName: string, label: string, step: number): ReactNode => (
    <QToolButton
      {...flat}
      objectName={objectName}
      accessibleName={label}
      autoRepeat
      enabled={month + step >= first && month + step <= last}
      icon={widget
        .style()
        .standardIcon(
          step < 0 === isMirrored ? QStyle.SP_ArrowRight : QStyle.SP_ArrowLeft,
          undefined,
          widget,
        )}
      onClicked={() => onChosen(month + step)}
    />
  );
  const months = Array.from({ length: 12 }, (_, at) => year * 12 + at);
  const nameOf = (each: number): string => locale.standaloneMonthName((each % 12) + 1);
  const stopEditing = (): void => {
    setEditing(false);
    widget.controls.focusRef.current?.focus();
  };
  return (
    <QWidget objectName="qt_calendar_navigationbar" autoFillBackground palette={bar}>
      <QHBoxLayout contentsMargins={0} spacing={0}>
        {arrow('qt_calendar_prevmonth', tr('Previous month'), -1)}
        <QSpacerItem />
        <QToolButton
          {...flat}
          objectName="qt_calendar_monthbutton"
          font={bold}
          text={nameOf(month)}
          popupMode={QToolButton.InstantPopup}
          menu={
            <QMenu
              accessibleName={tr('Month')}
              font={plain}
              palette={widget.environment.inheritedPalette}
            >
              {months.map((each) => (
                <QAction
                  key={each % 12}
                  text={nameOf(each)}
                  enabled={each >= first && each <= last}
                  onTriggered={() => onChosen(each)}
                />
              ))}
            </QMenu>
          }
        />
        {isEditing ? (
          <QSpinBox
            ref={yearEdit}
            objectName="qt_calendar_yearedit"
            accessibleName={tr('Year')}
            font={bold}
            minimum={yearOf(first)}
            maximum={yearOf(last)}
            keyboardTracking={false}
            value={year}
            onValueChanged={(next) => onChosen(month + 12 * (next - year))}
            onBlur={() => setEditing(false)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' && event.key !== 'Escape') return;
              event.preventDefault();
              if (event.key === 'Escape') yearEdit.current?.setValue(year);
              stopEditing();
            }}
          />
        ) : (
          <QToolButton
            {...flat}
            objectName="qt_calendar_yearbutton"
            font={bold}
            text={locale.toString(new Date(new Date(2000, 6).setFullYear(year)), 'yyyy')}
            onClicked={() => setEditing(true)}
          />
        )}
        <QSpacerItem />
        {arrow('qt_calendar_nextmonth', tr('Next month'), 1)}
      </QHBoxLayout>
    </QWidget>
  );
}
