import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { addFamily, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOption, QStyleOptionComplex } from '../../QStyleOption';
import { drawShadedFrame } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import { drawGripDot } from '../shared/gripDots';

/** The option of `CE_SizeGrip`. */
export class QStyleOptionSizeGrip extends QStyleOptionComplex {
  /** The corner of the window that the grip is in. */
  corner: Qt.Corner = Qt.BottomRightCorner;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(STATUS_BAR_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QSizeGrip', 'QWidget'];
  }
}

type Grip = Const<QStyleOptionSizeGrip>;
type Option = Const<QStyleOption>;

/** 1 on each axis along which the corner lies at the far end, else -1. */
const signsOf = ({ corner }: Grip): [number, number] => [corner & 1 ? 1 : -1, corner & 2 ? 1 : -1];

export const STATUS_BAR_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_FrameStatusBarItem](_, { rect, palette }: Option, painter) {
        drawShadedFrame(painter, rect, palette.color(QPalette.Dark), palette.color(QPalette.Light));
      },
    },
    drawControl: {
      [QStyle.CE_SizeGrip](_, option: Grip, painter) {
        const { rect, palette } = option;
        const [dx, dy] = signsOf(option);
        const [x, y] = [dx > 0 ? rect.right() : rect.left(), dy > 0 ? rect.bottom() : rect.top()];
        painter.save();
        for (
          let reach = Math.min(rect.width(), rect.height()) - 1, at = 0;
          reach > 0;
          reach--, at++
        ) {
          if (at % 4 === 3) continue;
          painter.setPen(palette.color(at % 4 ? QPalette.Dark : QPalette.Light));
          painter.drawLine(x - dx * reach, y, x, y - dy * reach);
        }
        painter.restore();
      },
    },
  },
  fusion: {
    drawPrimitive: { [QStyle.PE_FrameStatusBarItem]() {} },
    drawControl: {
      [QStyle.CE_SizeGrip](_, option: Grip, painter) {
        const [dx, dy] = signsOf(option);
        const centre = option.rect.center();
        for (let across = -3; across <= 6; across += 3) {
          for (let down = 3 - across; down <= 6; down += 3)
            drawGripDot(painter, centre.x() + dx * across, centre.y() + dy * down);
        }
      },
    },
    sizeFromContents: { [QStyle.CT_SizeGrip]: (_, __, size) => size.plus(new QSize(4, 4)) },
  },
  sheet: {
    drawPrimitive: {
      [QStyle.PE_PanelStatusBar](call, { rect }: Option, painter) {
        if (call.rule().hasDrawable) drawRule(painter, call.rule(), rect);
        else call.inherited();
      },
      [QStyle.PE_FrameStatusBarItem](call, { rect }: Option, painter) {
        const rule = call.rule('item');
        if (rule.hasDrawable) drawRule(painter, rule, rect);
        else call.inherited();
      },
    },
    drawControl: {
      [QStyle.CE_SizeGrip](call, option: Grip, painter) {
        const rule = call.rule();
        if (!rule.hasDrawable) return call.inherited();
        const { rect } = option;
        painter.save();
        if (signsOf(option)[0] < 0) {
          painter.translate(rect.left() + rect.right() + 1, 0);
          painter.scale(-1, 1);
        }
        drawRule(painter, rule, rect);
        painter.restore();
      },
    },
    sizeFromContents: {
      [QStyle.CT_SizeGrip](call, option: Grip, size) {
        const rule = call.rule();
        const contents = rule.contentsSize();
        if (contents.width() >= 0 || contents.height() >= 0)
          return rule.boxSize(rule.clampSize(contents.isValid() ? contents : size));
        return rule.boxSize(call.inherited<QSize>(option, rule.clampSize(size)));
      },
    },
  },
};
