import { useRef, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import { withoutMnemonic } from '../../core/mnemonic';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { QStyleOptionToolButton } from '../../style/options/QStyleOptionToolButton';
import { QStyle } from '../../style/QStyle';
import { restingOption } from '../../style/QStyleOption';
import { pointIn } from '../base/events';
import { useWidgetHandle } from '../base/handle';
import { mergeProps } from '../base/mergeProps';
import { useAutoRepeat } from '../base/useAutoRepeat';
import { useWidget, type Widget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import {
  ABSTRACT_BUTTON,
  type QAbstractButtonHandle,
  type QAbstractButtonProps,
} from './abstractButton';
import { iconAbove, iconBeside } from '../../style/looks/buttons/labelSize';
import { useDefaultAction, type ButtonAction } from './defaultAction';
import { useAbstractButton } from './useAbstractButton';
import { useButtonMenu } from './useButtonMenu';

/** The methods on the `ref` of a `QToolButton`. */
export interface QToolButtonHandle extends QAbstractButtonHandle {
  showMenu(): void;
}

/** The props of `QToolButton`. */
export interface QToolButtonProps extends QAbstractButtonProps<QToolButtonHandle> {
  /**
   * Where the text goes. A button without an icon shows its text anyway.
   * @default Qt.ToolButtonIconOnly
   */
  toolButtonStyle?: Qt.ToolButtonStyle;
  /**
   * Draws the bevel only under the pointer.
   * @default false
   */
  autoRaise?: boolean;
  /**
   * Shows an arrow instead of the icon.
   * @default Qt.NoArrow
   */
  arrowType?: Qt.ArrowType;
  /** An action that it triggers, and whose text, icon, tips and state it shows. */
  defaultAction?: ButtonAction | null;
  /** A `QMenu`. The Down key opens it in every popup mode. */
  menu?: ReactNode;
  /**
   * Whether the menu opens on a long press, from a half of its own, or on any click.
   * @default QToolButton.DelayedPopup
   */
  popupMode?: QToolButton.ToolButtonPopupMode;
}

const PopupMode = /* @__PURE__ */ enumeration('ToolButtonPopupMode', {
  DelayedPopup: 0,
  MenuButtonPopup: 1,
  InstantPopup: 2,
});

const TOOL_BUTTON = /* @__PURE__ */ subclass(ABSTRACT_BUTTON, 'QToolButton', {
  defaults: {
    toolButtonStyle: Qt.ToolButtonIconOnly,
    autoRaise: false,
    arrowType: Qt.NoArrow,
    popupMode: PopupMode.DelayedPopup,
  },
  enums: PopupMode,
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Fixed, QSizePolicy.Fixed),
  focusPolicy: Qt.TabFocus,
});

// Both tables are indexed by Qt.ToolButtonStyle, and test/probes/controls/contents.py records their results.
const LABEL_SIZES: readonly ((icon: QSize, text: QSize) => QSize)[] = [
  (icon) => icon,
  (_, text) => text,
  iconBeside,
  iconAbove,
];
/** The style that stands in for each, by what the button has to show. */
const SHOWN_STYLES = { picture: [0, 1, 2, 3], text: [1, 1, 1, 1], nothing: [0, 1, 0, 0] };

function contentsSize(widget: Widget, option: QStyleOptionToolButton): QSize {
  const { toolButtonStyle, iconSize, fontMetrics, features } = option;
  const wider = (size: QSize, by: number): QSize => size.plus(new QSize(by, 0));
  const words = fontMetrics.size(Qt.TextShowMnemonic, option.text);
  const padded = wider(words, 2 * fontMetrics.horizontalAdvance(' '));
  const menuHalf =
    features & QStyleOptionToolButton.MenuButtonPopup &&
    widget.style().pixelMetric(QStyle.PM_MenuButtonIndicator, option, widget);
  return wider(LABEL_SIZES[toolButtonStyle]!(iconSize, padded), menuHalf);
}

/** A compact button that usually shows an icon, as in a tool bar. */
export const QToolButton = /* @__PURE__ */ defineWidget(
  TOOL_BUTTON,
  function QToolButton(given: QToolButtonProps): ReactNode {
    const widget = useWidget(TOOL_BUTTON, useDefaultAction(given));
    const {
      toolButtonStyle,
      autoRaise,
      arrowType,
      popupMode,
      menu: menuElement,
      ...props
    } = widget.props;
    const button = useAbstractButton(widget, props);
    const menu = useButtonMenu(widget, menuElement);
    useWidgetHandle(widget, { ...button.methods, showMenu: () => menu.show() });
    const openedByPress = useRef(false);
    const longPress = useAutoRepeat(() => {
      longPress.stop();
      openedByPress.current = button.methods.isDown();
      if (openedByPress.current) menu.show();
    });

    const style = widget.style();
    const option = Object.assign(widget.option(QStyleOptionToolButton), button.label, {
      arrowType,
    });
    const hasPicture = arrowType !== Qt.NoArrow || !option.icon.isNull();
    const chosenStyle =
      toolButtonStyle === Qt.ToolButtonFollowStyle
        ? widget.hint(QStyle.SH_ToolButtonStyle)
        : toolButtonStyle;
    const has = hasPicture ? 'picture' : option.text ? 'text' : 'nothing';
    option.toolButtonStyle = SHOWN_STYLES[has][chosenStyle] ?? Qt.ToolButtonIconOnly;
    if (arrowType !== Qt.NoArrow) option.features |= QStyleOptionToolButton.Arrow;
    if (menuElement) option.features |= QStyleOptionToolButton.HasMenu;
    const isSplit = popupMode === PopupMode.MenuButtonPopup;
    if (isSplit) option.features |= QStyleOptionToolButton.MenuButtonPopup;
    if (popupMode === PopupMode.DelayedPopup) option.features |= QStyleOptionToolButton.PopupDelay;
    const isMenuHalfDown = menu.isOpen && isSplit;
    const isBodyDown = button.isDown || (menu.isOpen && !isSplit);
    option.state |=
      (autoRaise ? QStyle.State_AutoRaise : 0) |
      (button.isChecked ? QStyle.State_On : isBodyDown ? 0 : QStyle.State_Raised);
    const sizeHint = style.sizeFromContents(
      QStyle.CT_ToolButton,
      restingOption(option),
      contentsSize(widget, option),
      widget,
    );
    if (isBodyDown || isMenuHalfDown) option.state |= QStyle.State_Sunken;
    option.subControls = QStyle.SC_ToolButton | (isSplit ? QStyle.SC_ToolButtonMenu : 0);
    option.activeSubControls = isMenuHalfDown
      ? QStyle.SC_ToolButtonMenu
      : isBodyDown || widget.underMouse()
        ? QStyle.SC_ToolButton
        : QStyle.SC_None;
    option.rect = widget.rectOr(sizeHint);

    const isOnMenuHalf = (event: MouseEvent<HTMLElement>): boolean =>
      isSplit &&
      style
        .subControlRect(QStyle.CC_ToolButton, option, QStyle.SC_ToolButtonMenu, widget)
        .contains(pointIn(event.currentTarget, event));
    // These run before the button's own handlers, and stop them when the menu takes the input.
    const opensMenu = menu.dom && {
      onPointerDown(event: PointerEvent<HTMLElement>) {
        openedByPress.current = false;
        if (popupMode === PopupMode.DelayedPopup)
          longPress.start(widget.hint(QStyle.SH_ToolButton_PopupDelay), 0);
        else if (isOnMenuHalf(event)) event.preventDefault();
      },
      onClick(event: MouseEvent<HTMLElement>) {
        longPress.stop();
        const togglesMenu =
          popupMode === PopupMode.InstantPopup || (event.detail > 0 && isOnMenuHalf(event));
        if (togglesMenu) menu.toggle(!event.detail);
        if (togglesMenu || (event.detail > 0 && openedByPress.current)) event.preventDefault();
      },
    };
    const aria = {
      'aria-pressed': props.checkable ? button.isChecked : undefined,
      // The text may be hidden behind an icon, or elided.
      'aria-label': widget.common.accessibleName || withoutMnemonic(option.text) || undefined,
    };
    return (
      <>
        <WidgetRoot
          widget={widget}
          rest={button.rest}
          as="button"
          hints={{ sizeHint, minimumSizeHint: sizeHint }}
          paint={(painter) =>
            style.drawComplexControl(QStyle.CC_ToolButton, option, painter, widget)
          }
          dom={mergeProps(button.dom, menu.dom, opensMenu, aria)}
        >
          {button.field}
        </WidgetRoot>
        {menu.element}
      </>
    );
  },
);

export declare namespace QToolButton {
  type ToolButtonPopupMode = Enum<'ToolButtonPopupMode'>;
}
