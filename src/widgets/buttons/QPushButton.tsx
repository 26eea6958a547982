import { useState, type PointerEvent, type ReactNode } from 'react';
import { QIcon, type IconLike } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { QStyleOptionButton } from '../../style/families/pushButton';
import { QStyle } from '../../style/QStyle';
import { useWidgetHandle, type QWidgetHandle } from '../base/handle';
import { useControlled } from '../base/hooks';
import type { WidgetProps } from '../base/props';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';

/** The methods on the `ref` of a `QPushButton`. */
export interface QPushButtonHandle extends QWidgetHandle {
  click(): void;
  isChecked(): boolean;
}

/** The props of `QPushButton`. */
export interface QPushButtonProps extends WidgetProps<QPushButtonHandle> {
  /** The label. `&` marks the mnemonic. */
  text?: string;
  /** A `QIcon` or an image URL. */
  icon?: IconLike;
  /** The style's button icon size, unless given. */
  iconSize?: Const<QSize>;
  /**
   * Draws no bevel unless the button is down.
   * @default false
   */
  flat?: boolean;
  /**
   * Makes a click toggle the button.
   * @default false
   */
  checkable?: boolean;
  /** Whether a checkable button is on; controlled. */
  checked?: boolean;
  /**
   * Whether a checkable button starts on.
   * @default false
   */
  defaultChecked?: boolean;
  /** Called after a click, by any means. */
  onClicked?: (checked: boolean) => void;
  /** Called when a checkable button changes. */
  onToggled?: (checked: boolean) => void;
}

const ABSTRACT_BUTTON = /* @__PURE__ */ subclass(WIDGET, 'QAbstractButton', {
  defaults: {
    text: '',
    icon: undefined,
    iconSize: undefined,
    checkable: false,
    defaultChecked: false,
  },
  focusPolicy: Qt.StrongFocus,
  foregroundRole: QPalette.ButtonText,
  backgroundRole: QPalette.Button,
});

const PUSH_BUTTON = /* @__PURE__ */ subclass(ABSTRACT_BUTTON, 'QPushButton', {
  defaults: { flat: false },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Minimum, QSizePolicy.Fixed),
});

function contentsSize({ text, icon, iconSize, fontMetrics }: QStyleOptionButton): QSize {
  const label = fontMetrics.size(Qt.TextShowMnemonic, text || 'XXXX');
  if (icon.isNull()) return label;
  const width = iconSize.width() + 4;
  return text
    ? new QSize(width + label.width(), Math.max(iconSize.height(), label.height()))
    : new QSize(width, iconSize.height());
}

/** A command button. */
export const QPushButton = /* @__PURE__ */ defineWidget(
  PUSH_BUTTON,
  function QPushButton(given: QPushButtonProps): ReactNode {
    const widget = useWidget(PUSH_BUTTON, given);
    const {
      text,
      icon,
      iconSize,
      flat,
      checkable,
      checked,
      defaultChecked,
      onClicked,
      onToggled,
      ...rest
    } = widget.props;
    const [isChecked, setChecked, readChecked] = useControlled(checked, defaultChecked, onToggled);
    const [isDown, setDown] = useState(false);
    useWidgetHandle(widget, {
      click: () => widget.controls.elementRef.current?.click(),
      isChecked: readChecked,
    });

    const style = widget.style();
    const option = widget.option(QStyleOptionButton);
    const iconSide = widget.metric(QStyle.PM_ButtonIconSize);
    option.text = text;
    option.icon = new QIcon(icon);
    option.iconSize = new QSize(iconSize ?? new QSize(iconSide, iconSide));
    option.features = flat ? QStyleOptionButton.Flat : QStyleOptionButton.None;
    if (checkable && isChecked) option.state |= QStyle.State_On;
    const sizeHint = style.sizeFromContents(
      QStyle.CT_PushButton,
      option,
      contentsSize(option),
      widget,
    );
    option.state |= isDown ? QStyle.State_Sunken : flat ? 0 : QStyle.State_Raised;
    option.rect = widget.rectOr(sizeHint);

    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        as="button"
        hints={{ sizeHint, minimumSizeHint: sizeHint }}
        paint={(painter) => style.drawControl(QStyle.CE_PushButton, option, painter, widget)}
        dom={{
          type: 'button',
          disabled: !widget.isEnabled(),
          tabIndex: widget.tabIndex() ?? -1,
          'aria-pressed': checkable ? isChecked : undefined,
          onPointerDown: (event: PointerEvent) => setDown(event.button === 0),
          onPointerUp: () => setDown(false),
          onPointerLeave: () => setDown(false),
          onClick() {
            if (checkable) setChecked(!isChecked);
            onClicked?.(checkable && !isChecked);
          },
        }}
      />
    );
  },
);
