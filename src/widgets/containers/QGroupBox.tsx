import { Children, useState, type KeyboardEvent, type ReactNode } from 'react';
import { mnemonicShortcut, withoutMnemonic } from '../../core/mnemonic';
import type { QMargins } from '../../core/QMargins';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { cssClass } from '../../qss/cssRule';
import { QStyleOptionFrame } from '../../style/options/QStyleOptionFrame';
import { titleRect } from '../../style/looks/containers/groupBox';
import { QStyleOptionGroupBox } from '../../style/options/QStyleOptionGroupBox';
import { QStyle } from '../../style/QStyle';
import { restingOption } from '../../style/QStyleOption';

import { tabStopsIn } from '../base/focus';
import { useWidgetHandle, type QWidgetHandle } from '../base/handle';
import { useControlled } from '../base/hooks';
import type { ContainerProps } from '../base/props';
import { onMnemonic } from '../base/onMnemonic';
import { useWidget, type Widget } from '../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { type ContentHints, type SizeHints } from '../geometry/hints';
import { sumOf } from '../geometry/box';
import { sizeAt } from '../geometry/sizeRange';
import { Disabled } from './Disabled';
import { anchoredAt, marginsAround } from './placement';

/** The methods on the `ref` of a `QGroupBox`. */
export interface QGroupBoxHandle extends QWidgetHandle {
  title(): string;
  /** False for a group box that is not checkable. */
  isChecked(): boolean;
  setChecked(checked: boolean): void;
  /** The area for the children. */
  contentsRect(): QRect;
}

/** The props of `QGroupBox`. */
export interface QGroupBoxProps extends ContainerProps<QGroupBoxHandle> {
  /**
   * `&` marks the letter that, with Alt, toggles the check box or else focuses the first child.
   * @default ''
   */
  title?: string;
  /**
   * Where the title goes: `Qt.AlignLeft`, `AlignHCenter` or `AlignRight`.
   * @default Qt.AlignLeft
   */
  alignment?: Qt.Alignment;
  /**
   * Draws only the top of the frame, in the styles that have such a look.
   * @default false
   */
  flat?: boolean;
  /**
   * Puts a check box in the title. The widgets inside are disabled while it is off.
   * @default false
   */
  checkable?: boolean;
  /** Whether the check box is on, when the application controls that. */
  checked?: boolean;
  /**
   * Whether the check box is on at first.
   * @default true
   */
  defaultChecked?: boolean;
  /** Called when the check box changes, also through `setChecked()`. */
  onToggled?: (checked: boolean) => void;
  /** Called when the user changes the check box. */
  onClicked?: (checked: boolean) => void;
}

const GROUP_BOX = /* @__PURE__ */ subclass(WIDGET, 'QGroupBox', {
  defaults: {
    title: '',
    alignment: Qt.AlignLeft,
    flat: false,
    checkable: false,
    defaultChecked: true,
  },
  focusPolicy: Qt.StrongFocus,
});

const CHECK_BOX_CSS = /* @__PURE__ */ cssClass('z-index:1;outline-width:0;user-select:none');
// The margins do not depend on the size, which is unknown until the widget is measured.
const ANY_RECT = /* @__PURE__ */ new QRect(0, 0, 4096, 4096);

function titleSize(widget: Widget, option: QStyleOptionGroupBox, checkable: boolean): QSize {
  const { fontMetrics, text } = option;
  const size = new QSize(fontMetrics.horizontalAdvance(`${text} `), fontMetrics.height());
  if (!checkable) return size;
  // As in Qt, a sheet's indicator does not count.
  const metric = (name: QStyle.PixelMetric): number =>
    widget.environment.baseStyle.pixelMetric(name);
  return new QSize(
    size.width() + metric(QStyle.PM_IndicatorWidth) + metric(QStyle.PM_CheckBoxLabelSpacing),
    Math.max(size.height(), metric(QStyle.PM_IndicatorHeight)),
  );
}

/** Without a layout, the children lie one below the other. */
function contentHints(content: ContentHints, margins: QMargins): SizeHints {
  const { layout } = content;
  if (layout) return layout;
  const items = content.children().filter((item) => item.visible);
  const column = (sizes: QSize[]): QSize =>
    new QSize(
      Math.max(0, ...sizes.map((size) => size.width())),
      sumOf(sizes, (size) => Math.max(0, size.height())),
    ).grownBy(margins);
  if (!items.length) return { sizeHint: new QSize(0, 0), minimumSizeHint: new QSize(0, 0) };
  const heightForWidth = (width: number): number =>
    margins.top() +
    margins.bottom() +
    sumOf(
      items,
      (item) =>
        item.heightForWidth?.(width - margins.left() - margins.right()) ??
        sizeAt(item, 'hint').height(),
    );
  return {
    sizeHint: column(items.map((item) => sizeAt(item, 'hint'))),
    minimumSizeHint: column(items.map((item) => sizeAt(item, 'min'))),
    heightForWidth: items.some((item) => item.heightForWidth) ? heightForWidth : undefined,
  };
}

/** A frame with a title around related widgets. */
export const QGroupBox = /* @__PURE__ */ defineWidget(
  GROUP_BOX,
  function QGroupBox(given: QGroupBoxProps): ReactNode {
    const widget = useWidget(GROUP_BOX, given);
    const {
      title,
      alignment,
      flat,
      checkable,
      checked,
      defaultChecked,
      onToggled,
      onClicked,
      children,
      ...rest
    } = widget.props;
    const { controls } = widget;
    const [isOn, setOn, readOn] = useControlled(checked, defaultChecked, onToggled);
    const [isDown, setDown] = useState(false);
    const click = (): void => {
      const next = !readOn();
      setOn(next);
      onClicked?.(next);
    };
    onMnemonic(widget, [title], () => {
      (controls.focusRef.current ?? tabStopsIn(controls.elementRef.current!)[0])?.focus();
      if (checkable) click();
    });

    const style = widget.style();
    const option = widget.option(QStyleOptionGroupBox);
    Object.assign(option, { text: title, textAlignment: alignment, rect: ANY_RECT });
    if (flat) option.features |= QStyleOptionFrame.Flat;
    if (checkable) {
      option.subControls |= QStyle.SC_GroupBoxCheckBox;
      option.state |= isOn ? QStyle.State_On : QStyle.State_Off;
    }
    const resting = restingOption(option);
    const margins = marginsAround(
      style.subControlRect(QStyle.CC_GroupBox, resting, QStyle.SC_GroupBoxContents, widget),
      ANY_RECT,
    );
    const least = style.sizeFromContents(
      QStyle.CT_GroupBox,
      resting,
      titleSize(widget, option, checkable),
      widget,
    );
    if (checkable && isDown) option.state |= QStyle.State_Sunken;
    option.rect = widget.rectOr(least.plus(new QSize(100, 100)));
    useWidgetHandle(widget, {
      title: () => title,
      isChecked: () => checkable && readOn(),
      setChecked(next: boolean) {
        if (checkable) setOn(next);
      },
      contentsRect: () => widget.rect().marginsRemoved(margins),
    });

    const name = withoutMnemonic(title) || undefined;
    const onSpace = (event: KeyboardEvent): void => {
      if (event.key !== ' ') return;
      event.preventDefault();
      if (event.type === 'keyup' && isDown) click();
      setDown(event.type === 'keydown');
    };
    const handlers = widget.isEnabled() && {
      onClick: click,
      onPointerDown: ({ button }: { button: number }) => setDown(button === 0),
      onPointerUp: () => setDown(false),
      onPointerLeave: () => setDown(false),
      onBlur: () => setDown(false),
      onKeyDown: onSpace,
      onKeyUp: onSpace,
    };
    const checkBox = checkable && (
      <span
        ref={controls.focusRef}
        role="checkbox"
        aria-checked={isOn}
        aria-label={widget.common.accessibleName || name}
        aria-keyshortcuts={mnemonicShortcut(title)}
        tabIndex={widget.tabIndex()}
        className={CHECK_BOX_CSS.className}
        style={anchoredAt(
          titleRect(option, (part) =>
            style.subControlRect(QStyle.CC_GroupBox, option, part, widget),
          ),
          option.rect,
        )}
        {...handlers}
      />
    );
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        contentsMargins={margins}
        hints={(content) => {
          const hints = contentHints(content, margins);
          return {
            sizeHint: hints.sizeHint.expandedTo(least),
            minimumSizeHint: hints.minimumSizeHint.expandedTo(least),
            heightForWidth: hints.heightForWidth,
          };
        }}
        paint={(painter) => style.drawComplexControl(QStyle.CC_GroupBox, option, painter, widget)}
        css={[CHECK_BOX_CSS]}
        dom={{
          role: 'group',
          'aria-label': widget.common.accessibleName || name,
          // Holds server HTML to the title's width.
          style: widget.isServerRender
            ? {
                gridTemplateColumns: `minmax(${Math.max(0, least.shrunkBy(margins).width())}px,1fr)`,
              }
            : undefined,
        }}
      >
        {checkBox}
        <Disabled when={checkable && !isOn}>
          {Children.map(children, (child) =>
            typeof child === 'string' ? <span>{child}</span> : child,
          )}
        </Disabled>
      </WidgetRoot>
    );
  },
);
