import type { ReactNode } from 'react';
import { withoutMnemonic } from '../../core/mnemonic';
import { QFont } from '../../core/QFont';
import { QIcon } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { QFontMetrics } from '../../painting/QFontMetrics';
import type { QPainter } from '../../painting/QPainter';
import { QStyleOptionButton } from '../../style/options/QStyleOptionButton';
import { QStyle } from '../../style/QStyle';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { cardHints, cardPlaces } from './commandLinkCard';
import {
  PUSH_BUTTON,
  usePushButton,
  type QPushButtonHandle,
  type QPushButtonProps,
} from './QPushButton';

/** The methods on the `ref` of a `QCommandLinkButton`. */
export type QCommandLinkButtonHandle = QPushButtonHandle;

/** The props of `QCommandLinkButton`. */
export interface QCommandLinkButtonProps extends QPushButtonProps {
  /**
   * Wrapped text under the title.
   * @default ''
   */
  description?: string;
}

const COMMAND_LINK = /* @__PURE__ */ subclass(PUSH_BUTTON, 'QCommandLinkButton', {
  defaults: { description: '' },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Preferred),
});

const [ARROW_SIDE, ICON_SIDE] = [16, 20];
const WRAPPED = Qt.AlignLeft | Qt.TextWordWrap;

/** A button for one of several choices: an arrow, a bold title and a description. */
export const QCommandLinkButton = /* @__PURE__ */ defineWidget(
  COMMAND_LINK,
  function QCommandLinkButton(given: QCommandLinkButtonProps): ReactNode {
    const widget = useWidget(COMMAND_LINK, given);
    const { description, ...props } = widget.props;
    const { option, root, menu, field } = usePushButton(widget, props);
    const style = widget.style();
    const title = option.text;
    const hasIcon = props.icon !== undefined;
    const icon = hasIcon ? option.icon : style.standardIcon(QStyle.SP_ArrowRight);
    const iconRoom = props.iconSize ?? new QSize(ICON_SIDE, ICON_SIDE);
    const iconSize = hasIcon
      ? icon.actualSize(iconRoom)
      : iconRoom.boundedTo(new QSize(ARROW_SIDE, ARROW_SIDE));
    const bold = new QFont(widget.font());
    bold.setBold(true);
    const metrics = new QFontMetrics(bold);
    const isUnderlined = style.styleHint(QStyle.SH_UnderlineShortcut, option, widget);
    const texts = [
      {
        text: title,
        font: bold,
        flags: isUnderlined ? Qt.TextShowMnemonic : Qt.TextHideMnemonic,
        heightIn: () => metrics.height(),
      },
      {
        text: description,
        font: widget.font(),
        flags: WRAPPED,
        heightIn: (width: number) =>
          widget
            .fontMetrics()
            .boundingRect(new QRect(0, 0, width, 0), WRAPPED, description)
            .height(),
      },
    ].slice(0, description ? 2 : 1);
    const card = {
      icon: iconSize,
      titleWidth: metrics.horizontalAdvance(withoutMnemonic(title)),
      texts: texts.map(({ heightIn }) => heightIn),
    };
    const hints = cardHints(card);

    // The style draws the bare button, and the card goes on top.
    Object.assign(option, { text: '', icon: new QIcon() });
    option.features |= QStyleOptionButton.CommandLinkButton;
    function paint(painter: QPainter): void {
      const { rect, state, direction, palette } = widget.refresh(option);
      const shift = (metric: QStyle.PixelMetric): number =>
        state & QStyle.State_Sunken && widget.metric(metric);
      const [iconPlace, ...textPlaces] = cardPlaces(card, rect.width()).map((place) =>
        QStyle.visualRect(direction, rect, place).translated(
          shift(QStyle.PM_ButtonShiftHorizontal),
          shift(QStyle.PM_ButtonShiftVertical),
        ),
      );
      const isEnabled = widget.isEnabled();
      style.drawControl(QStyle.CE_PushButton, option, painter, widget);
      painter.setPen(palette.color(QPalette.ButtonText));
      icon.paint(
        painter,
        iconPlace!,
        Qt.AlignCenter,
        isEnabled ? QIcon.Normal : QIcon.Disabled,
        state & QStyle.State_On ? QIcon.On : QIcon.Off,
      );
      texts.forEach(({ text, font, flags }, at) => {
        painter.setFont(font);
        style.drawItemText(
          painter,
          textPlaces[at]!,
          flags,
          palette,
          isEnabled,
          text,
          QPalette.ButtonText,
        );
      });
    }

    return (
      <>
        <WidgetRoot {...root} hints={hints} paint={paint}>
          {field}
        </WidgetRoot>
        {menu}
      </>
    );
  },
);
