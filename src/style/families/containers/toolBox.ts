import { alignedRect } from '../../../core/alignedRect';
import type { QColor } from '../../../core/QColor';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QPoint } from '../../../core/QPoint';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { visualRect } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOption, withChanges } from '../../QStyleOption';
import { drawShadedFrame } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import { isDown, isEnabled } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { drawFocusFrame, drawIcon, underRule } from '../shared/buttonParts';
import { placeStates, type TabPlace } from './tabShape';

/** The option of the tab of a tool box's page. */
export class QStyleOptionToolBox extends QStyleOption {
  static readonly Beginning: QStyleOptionToolBox.TabPosition = 0;
  static readonly Middle: QStyleOptionToolBox.TabPosition = 1;
  static readonly End: QStyleOptionToolBox.TabPosition = 2;
  static readonly OnlyOneTab: QStyleOptionToolBox.TabPosition = 3;
  static readonly NotAdjacent: QStyleOptionToolBox.SelectedPosition = 0;
  static readonly NextIsSelected: QStyleOptionToolBox.SelectedPosition = 1;
  static readonly PreviousIsSelected: QStyleOptionToolBox.SelectedPosition = 2;

  text = '';
  icon = new QIcon();
  position = QStyleOptionToolBox.Beginning;
  selectedPosition = QStyleOptionToolBox.NotAdjacent;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(TOOL_BOX_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    return placeStates(this);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QToolBox', 'QFrame', 'QWidget'];
  }
}

export declare namespace QStyleOptionToolBox {
  type TabPosition = TabPlace['position'];
  type SelectedPosition = TabPlace['selectedPosition'];
}

type Option = Const<QStyleOptionToolBox>;

const INDENT = 4;
/** The length of the level line after the slope. */
const FOOT = 20;

function drawLabel(call: StyleCall, option: Option, painter: QPainter): void {
  const { icon, direction, fontMetrics } = option;
  const contents = call.rectOf(QStyle.SE_ToolBoxTabContents, option);
  const side = call.metric(QStyle.PM_SmallIconSize);
  const leading = Qt.AlignLeft | Qt.AlignVCenter;
  const within = (start: number): QRect =>
    visualRect(direction, contents, contents.adjusted(start, 0, -INDENT, 0));
  if (!icon.isNull()) {
    const rect = alignedRect(direction, leading, new QSize(side, side), within(INDENT));
    drawIcon(painter, option, icon, rect, isEnabled(option) ? QIcon.Normal : QIcon.Disabled);
  }
  const rect = within(icon.isNull() ? INDENT : side + 2 * INDENT + 1);
  painter.save();
  if (option.state & QStyle.State_Selected && call.hint(QStyle.SH_ToolBox_SelectedPageTitleBold)) {
    const font = painter.font();
    font.setBold(true);
    painter.setFont(font);
  }
  const text = fontMetrics.elidedText(
    option.text,
    Qt.ElideRight,
    rect.width(),
    Qt.TextShowMnemonic,
  );
  call.label(painter, option, rect, leading, text, QPalette.ButtonText);
  painter.restore();
  drawFocusFrame(call, option, painter, () => rect);
}

const TOOL_BOX_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_ToolBoxTab](call, option: Option, painter) {
        call.control(QStyle.CE_ToolBoxTabShape, option, painter);
        call.control(QStyle.CE_ToolBoxTabLabel, option, painter);
      },
      [QStyle.CE_ToolBoxTabShape](_, { rect, palette, direction }: Option, painter) {
        const [end, foot] = [rect.width() - 1, rect.height() - 2];
        const line = (color: Const<QColor>, back: number, down: number): void => {
          const point = (x: number, y: number): QPoint =>
            new QPoint(
              rect.x() + (direction === Qt.RightToLeft ? end - x : x),
              rect.y() + y + down,
            );
          const knee = end - FOOT + 1 - back;
          painter.setPen(color);
          painter.drawPolyline([
            point(0, 1),
            point(knee - foot + 1, 1),
            point(knee, foot),
            point(end, foot),
          ]);
        };
        painter.save();
        line(palette.color(QPalette.Mid).darker(150), 0, 0);
        line(palette.color(QPalette.Light), 1, 1);
        painter.restore();
      },
      [QStyle.CE_ToolBoxTabLabel]: drawLabel,
    },
    subElementRect: {
      [QStyle.SE_ToolBoxTabContents]: (_, { rect, direction }: Option) =>
        visualRect(direction, rect, rect.adjusted(0, 0, -30, 0)),
    },
  },
  windows: {
    drawControl: {
      [QStyle.CE_ToolBoxTabShape](_, option: Option, painter) {
        const { rect, palette } = option;
        const [light, dark] = [palette.color(QPalette.Light), palette.color(QPalette.Dark)];
        painter.fillRect(rect, palette.button());
        drawShadedFrame(
          painter,
          rect,
          isDown(option) ? dark : light,
          isDown(option) ? light : dark,
        );
      },
    },
  },
  sheet: {
    drawControl: {
      [QStyle.CE_ToolBoxTab]: (call) =>
        call.rules.hasRules('tab') ? call.windows() : call.inherited(),
      [QStyle.CE_ToolBoxTabShape](call, option: Option, painter) {
        const rule = call.rule('tab');
        if (rule.hasDrawable) drawRule(painter, rule, option.rect);
        else call.inherited();
      },
      [QStyle.CE_ToolBoxTabLabel](call, option: Option, painter) {
        const rule = call.rule('tab');
        const rect = rule.contentsRect(option.rect);
        underRule(rule, withChanges(option, { rect }), painter, (styled) =>
          drawLabel(call, styled, painter),
        );
      },
    },
  },
};
