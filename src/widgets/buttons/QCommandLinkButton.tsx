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
import { QStyleOptionButton } from '../../style/families/buttons/QStyleOptionButton';
import { QStyle } from '../../style/QStyle';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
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

// Distances in pixels.
const [LEFT, TOP, RIGHT, GAP] = [7, 10, 4, 6];
const [LEAST_TITLE_WIDTH, PLAIN_HEIGHT, DESCRIBED_HEIGHT] = [135, 41, 60];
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
    const titleSize = new QSize(
      metrics.horizontalAdvance(withoutMnemonic(title)),
      metrics.height(),
    );
    const indent = LEFT + iconSize.width() + GAP;
    const titleBottom = TOP + titleSize.height();

    const textRect = (top: number, width: number, height: number): QRect =>
      new QRect(indent, top, Math.max(1, width - indent - RIGHT), height);
    function heightForWidth(width: number): number {
      const lines = widget.fontMetrics().boundingRect(textRect(0, width, 0), WRAPPED, description);
      const bottom = titleBottom + (description ? lines.height() : 0);
      return Math.max(bottom, TOP + iconSize.height()) + TOP;
    }
    const width = indent + Math.max(LEAST_TITLE_WIDTH, titleSize.width()) + RIGHT;
    const sizeHint = new QSize(
      width,
      description ? Math.max(DESCRIBED_HEIGHT, heightForWidth(width)) : PLAIN_HEIGHT,
    );
    const minimumSizeHint = new QSize(width, Math.max(titleBottom, iconSize.height()) + TOP);

    const rect = (option.rect = widget.rectOr(sizeHint));
    option.features |= QStyleOptionButton.CommandLinkButton;
    Object.assign(option, { text: '', icon: new QIcon() });
    function paint(painter: QPainter): void {
      style.drawControl(QStyle.CE_PushButton, option, painter, widget);
      if (option.state & QStyle.State_Sunken) {
        painter.translate(
          widget.metric(QStyle.PM_ButtonShiftHorizontal),
          widget.metric(QStyle.PM_ButtonShiftVertical),
        );
      }
      const visual = (part: QRect): QRect => QStyle.visualRect(option.direction, rect, part);
      const [{ palette }, isEnabled] = [option, widget.isEnabled()];
      const drawText = (top: number, flags: number, text: string): void => {
        const area = visual(textRect(top, rect.width(), rect.height() - top));
        style.drawItemText(painter, area, flags, palette, isEnabled, text, QPalette.ButtonText);
      };
      painter.setPen(palette.color(QPalette.ButtonText));
      icon.paint(
        painter,
        visual(new QRect(LEFT, TOP, iconSize.width(), iconSize.height())),
        Qt.AlignCenter,
        isEnabled ? QIcon.Normal : QIcon.Disabled,
        option.state & QStyle.State_On ? QIcon.On : QIcon.Off,
      );
      const drop = description ? 0 : Math.max(0, iconSize.height() - titleSize.height()) >> 1;
      const isUnderlined = style.styleHint(QStyle.SH_UnderlineShortcut, option, widget);
      painter.setFont(bold);
      drawText(TOP + drop, isUnderlined ? Qt.TextShowMnemonic : Qt.TextHideMnemonic, title);
      painter.setFont(widget.font());
      if (description) drawText(titleBottom, WRAPPED, description);
    }

    return (
      <>
        <WidgetRoot {...root} hints={{ sizeHint, minimumSizeHint, heightForWidth }} paint={paint}>
          {field}
        </WidgetRoot>
        {menu}
      </>
    );
  },
);
