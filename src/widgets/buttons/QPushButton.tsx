import type { MouseEvent, ReactNode } from 'react';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { QStyleOptionButton } from '../../style/options/QStyleOptionButton';
import { QStyle } from '../../style/QStyle';
import { useWidgetHandle } from '../base/handle';
import { mergeProps } from '../base/mergeProps';
import { useWidget, type OwnProps, type Widget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot, type WidgetRootProps } from '../base/WidgetRoot';
import {
  ABSTRACT_BUTTON,
  type QAbstractButtonHandle,
  type QAbstractButtonProps,
} from './abstractButton';
import { iconBeside } from '../../style/looks/buttons/labelSize';
import { useAbstractButton } from './useAbstractButton';
import { useButtonMenu } from './useButtonMenu';
import { isInDialog, useDefaultButton } from './defaultButton';

/** The methods on the `ref` of a `QPushButton`. */
export interface QPushButtonHandle extends QAbstractButtonHandle {
  showMenu(): void;
  isDefault(): boolean;
}

/** The props of `QPushButton`. */
export interface QPushButtonProps extends QAbstractButtonProps<QPushButtonHandle> {
  /**
   * Draws no bevel unless the button is down.
   * @default false
   */
  flat?: boolean;
  /**
   * Makes this the button that Enter clicks in its dialog.
   * @default false
   */
  default?: boolean;
  /** Makes the button the default while it has the focus. True by default in a `QDialog`. */
  autoDefault?: boolean;
  /** A `QMenu`, which a click opens instead of calling `onClicked`. */
  menu?: ReactNode;
  /**
   * What a click does to the `<form>` around the button.
   * @default 'button'
   */
  type?: 'button' | 'submit' | 'reset';
}

export const PUSH_BUTTON = /* @__PURE__ */ subclass(ABSTRACT_BUTTON, 'QPushButton', {
  defaults: { flat: false, default: false, autoDefault: undefined as boolean | undefined },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Minimum, QSizePolicy.Fixed),
});

// Of all runs of one letter, test/probes/controls/contents.py finds only this one to be as wide as an
// empty button in every font.
const EMPTY_ROOM = { letter: 'X', count: 4 };

function contentsSize({ text, icon, iconSize, fontMetrics }: QStyleOptionButton): QSize {
  const words = text ? fontMetrics.size(Qt.TextShowMnemonic, text) : undefined;
  if (!icon.isNull()) return iconBeside(iconSize, words ?? new QSize(0, 0));
  return words ?? fontMetrics.size(0, EMPTY_ROOM.letter.repeat(EMPTY_ROOM.count));
}

interface PushButton {
  /** At rest; `widget.refresh` makes it fit to paint. */
  option: QStyleOptionButton;
  sizeHint: QSize;
  root: Pick<WidgetRootProps, 'widget' | 'rest' | 'as' | 'dom'>;
  /** The root's child, and its sibling. */
  field: ReactNode;
  menu: ReactNode;
}

/** All of a push button but its painting. */
export function usePushButton(
  widget: Widget,
  allProps: OwnProps<QPushButtonProps, typeof PUSH_BUTTON.defaults>,
): PushButton {
  const {
    flat,
    default: saysDefault,
    autoDefault = isInDialog(widget),
    menu: menuElement,
    ...props
  } = allProps;
  const button = useAbstractButton(widget, props);
  const menu = useButtonMenu(widget, menuElement);
  const isDefault = useDefaultButton(widget, saysDefault, autoDefault);
  useWidgetHandle(widget, {
    ...button.methods,
    showMenu: () => menu.show(),
    isDefault: () => isDefault,
  });

  const option = Object.assign(widget.restingOption(QStyleOptionButton), button.label);
  if (flat) option.features |= QStyleOptionButton.Flat;
  if (menuElement) option.features |= QStyleOptionButton.HasMenu;
  if (autoDefault) option.features |= QStyleOptionButton.AutoDefaultButton;
  if (isDefault) option.features |= QStyleOptionButton.DefaultButton;
  if (button.isChecked) option.state |= QStyle.State_On;
  const arrow = new QSize(menuElement ? widget.metric(QStyle.PM_MenuButtonIndicator) : 0, 0);
  const sizeHint = widget
    .style()
    .sizeFromContents(QStyle.CT_PushButton, option, contentsSize(option).plus(arrow), widget);
  option.state |=
    button.isDown || menu.isOpen ? QStyle.State_Sunken : flat ? 0 : QStyle.State_Raised;

  const opensMenu = menu.dom && { onClick: (event: MouseEvent) => menu.toggle(!event.detail) };

  const dom = mergeProps({ ...button.dom, ...opensMenu }, menu.dom, {
    'data-default-button': isDefault ? '' : undefined,
    'aria-pressed': props.checkable ? button.isChecked : undefined,
  });
  const root = { widget, rest: button.rest, as: 'button', dom } as const;
  return { option, sizeHint, root, field: button.field, menu: menu.element };
}

/** A command button. */
export const QPushButton = /* @__PURE__ */ defineWidget(
  PUSH_BUTTON,
  function QPushButton(given: QPushButtonProps): ReactNode {
    const widget = useWidget(PUSH_BUTTON, given);
    const { option, sizeHint, root, field, menu } = usePushButton(widget, widget.props);
    return (
      <>
        <WidgetRoot
          {...root}
          hints={{ sizeHint, minimumSizeHint: sizeHint }}
          paint={(painter) =>
            widget
              .style()
              .drawControl(QStyle.CE_PushButton, widget.refresh(option), painter, widget)
          }
        >
          {field}
        </WidgetRoot>
        {menu}
      </>
    );
  },
);
