import { useState, type ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { QMargins } from '../../core/QMargins';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { QStyle } from '../../style/QStyle';
import { useWidgetHandle, type QWidgetHandle } from '../base/handle';
import type { WidgetProps } from '../base/props';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { QHBoxLayout, QVBoxLayout } from '../layouts/QBoxLayout';
import { QSpacerItem } from '../layouts/QSpacerItem';
import { QPushButton, type QPushButtonHandle, type QPushButtonProps } from './QPushButton';
import {
  ButtonLayout,
  ButtonRole,
  roleOrder,
  StandardButton,
  standardButtonsIn,
} from './standardButtons';
import { AcceptButtonContext } from './defaultButton';

/** The methods on the `ref` of a `QDialogButtonBox`. */
export interface QDialogButtonBoxHandle extends QWidgetHandle {
  /** The handle of a standard button, if the box has it. */
  button(which: QDialogButtonBox.StandardButtons): QPushButtonHandle | undefined;
  /** Which standard button this is; `NoButton` for a custom one. */
  standardButton(button: QPushButtonHandle): QDialogButtonBox.StandardButtons;
}

/** A button of the application's own in a `QDialogButtonBox`. */
export interface CustomDialogButton extends Omit<QPushButtonProps, 'ref'> {
  /** Decides its place, and which signal a click sends. */
  buttonRole: QDialogButtonBox.ButtonRole;
}

/** The props of `QDialogButtonBox`. */
export interface QDialogButtonBoxProps extends WidgetProps<QDialogButtonBoxHandle> {
  /**
   * For example `QDialogButtonBox.Ok | QDialogButtonBox.Cancel`.
   * @default QDialogButtonBox.NoButton
   */
  standardButtons?: QDialogButtonBox.StandardButtons;
  /** Props for standard buttons, by their value: `{ [QDialogButtonBox.Ok]: { enabled: false } }`. */
  buttonProps?: Readonly<Record<number, Omit<QPushButtonProps, 'ref'>>>;
  /** More buttons, as Qt's `addButton` adds them. */
  customButtons?: readonly CustomDialogButton[];
  /** @default Qt.Horizontal */
  orientation?: Qt.Orientation;
  /** @default false */
  centerButtons?: boolean;
  /** Called for a click on any button. */
  onClicked?: (button: QPushButtonHandle) => void;
  /** Called for a button with the accept or yes role. */
  onAccepted?: () => void;
  /** Called for a button with the reject or no role. */
  onRejected?: () => void;
  /** Called for a button with the help role. */
  onHelpRequested?: () => void;
}

const BUTTON_BOX = /* @__PURE__ */ subclass(WIDGET, 'QDialogButtonBox', {
  defaults: {
    standardButtons: StandardButton.NoButton,
    orientation: Qt.Horizontal,
    centerButtons: false,
  },
  enums: { ...StandardButton, ...ButtonRole, ...ButtonLayout },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Fixed),
});

/** A dialog's buttons, in the order that the style prescribes. */
export const QDialogButtonBox = /* @__PURE__ */ defineWidget(
  BUTTON_BOX,
  function QDialogButtonBox(given: QDialogButtonBoxProps): ReactNode {
    const widget = useWidget(BUTTON_BOX, given);
    const {
      standardButtons,
      buttonProps,
      customButtons = [],
      orientation,
      centerButtons,
      onClicked,
      onAccepted,
      onRejected,
      onHelpRequested,
      ...rest
    } = widget.props;
    // Standard buttons are under their value, and custom ones under -1, -2 and so on.
    const [handles] = useState(() => new Map<number, QPushButtonHandle | null>());
    useWidgetHandle(widget, {
      button: (which: number) => handles.get(which) ?? undefined,
      standardButton: (button: QPushButtonHandle) =>
        Math.max(0, [...handles].find(([, handle]) => handle === button)?.[0] ?? 0),
    });

    const hasIcons = widget.hint(QStyle.SH_DialogButtonBox_ButtonsHaveIcons);
    const buttons: (CustomDialogButton & { key: number })[] = [
      ...standardButtonsIn(standardButtons).map(({ button, text, role, icon }) => ({
        key: button,
        buttonRole: role,
        // Qt's own translations have these texts under this context.
        text: widget.environment.application.tr('QPlatformTheme', text),
        icon: hasIcons && icon ? widget.style().standardIcon(icon, undefined, widget) : undefined,
        ...buttonProps?.[button],
      })),
      ...customButtons.map((button, at) => ({ ...button, key: -1 - at })),
    ];
    const accepting = buttons.find(({ buttonRole }) => buttonRole === ButtonRole.AcceptRole);
    const signals = {
      [ButtonRole.AcceptRole]: onAccepted,
      [ButtonRole.YesRole]: onAccepted,
      [ButtonRole.RejectRole]: onRejected,
      [ButtonRole.NoRole]: onRejected,
      [ButtonRole.HelpRole]: onHelpRequested,
    };
    const renderRole = (role: number): ReactNode[] =>
      buttons
        .filter(({ buttonRole }) => buttonRole === role)
        .map(({ key, buttonRole: _, ...props }) => (
          <AcceptButtonContext key={key} value={key === accepting?.key}>
            <QPushButton
              {...props}
              ref={(handle) => void handles.set(key, handle)}
              onClicked={(checked) => {
                const button = handles.get(key)!;
                props.onClicked?.(checked);
                onClicked?.(button);
                signals[role]?.();
              }}
            />
          </AcceptButtonContext>
        ));
    const [leading, trailing] = roleOrder(widget.hint(QStyle.SH_DialogButtonLayout)).map((roles) =>
      roles.flatMap(renderRole),
    );

    const isVertical = orientation === Qt.Vertical;
    const Layout = isVertical ? QVBoxLayout : QHBoxLayout;
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        sizePolicy={isVertical ? BUTTON_BOX.sizePolicy.transposed() : undefined}
      >
        <Layout contentsMargins={new QMargins()}>
          {centerButtons && <QSpacerItem />}
          {isVertical ? trailing : leading}
          {!centerButtons && !isVertical && <QSpacerItem />}
          {isVertical ? leading : trailing}
          {(centerButtons || isVertical) && <QSpacerItem />}
        </Layout>
      </WidgetRoot>
    );
  },
);

export declare namespace QDialogButtonBox {
  type StandardButtons = Enum<'StandardButtons'>;
  type ButtonRole = Enum<'ButtonRole'>;
}
