import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { inset } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { INNER_LINE, outlineColor } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { QStyleOption, withChanges } from '../../QStyleOption';
import { drawBevel, drawPanel, RAISED_BUTTON } from '../../shapes';
import { drawBackground, drawRule } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import type { StyleCall } from '../../StyleCall';

import { axesOf } from './tabBar';
import { paneColor } from './tabLooks';
import { isVertical, sideState, TabShape } from './tabShape';

/** The option of a tab widget's pane, and of the places of its parts. */
export class QStyleOptionTabWidgetFrame extends QStyleOption {
  shape = TabShape.RoundedNorth;
  /** 0 in document mode. */
  lineWidth = 0;
  tabBarSize = new QSize(0, 0);
  leftCornerWidgetSize = new QSize(0, 0);
  rightCornerWidgetSize = new QSize(0, 0);

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(TAB_WIDGET_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    return sideState(this.shape);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QTabWidget', 'QWidget'];
  }
}

type Option = Const<QStyleOptionTabWidgetFrame>;

const PANE_FRAME = 2;
const upright = (option: Option, size: Const<QSize>): Const<QSize> =>
  isVertical(option.shape) ? size.transposed() : size;

function paneDepth(call: StyleCall, option: Option): number {
  const overlap = option.lineWidth ? call.metric(QStyle.PM_TabBarBaseOverlap) : 0;
  return Math.max(0, upright(option, option.tabBarSize).height() - overlap);
}

function barRect(call: StyleCall, option: Option): QRect {
  const axes = axesOf(option);
  const [before, after] = [option.leftCornerWidgetSize, option.rightCornerWidgetSize].map((size) =>
    upright(option, size).width(),
  ) as [number, number];
  const size = upright(option, option.tabBarSize);
  const spare = Math.max(0, axes.length - before - after - size.width());
  const alignment = call.hint(QStyle.SH_TabBar_Alignment);
  const offset =
    alignment & Qt.AlignHCenter ? (spare - 1) >> 1 : alignment & Qt.AlignRight ? spare : 0;
  return axes.rect(
    before + Math.max(0, offset),
    0,
    axes.length - before - after - spare,
    size.height(),
  );
}

function cornerRect(call: StyleCall, option: Option, isAtEnd: boolean): QRect {
  if (isVertical(option.shape)) return new QRect();
  const axes = axesOf(option);
  const size = isAtEnd ? option.rightCornerWidgetSize : option.leftCornerWidgetSize;
  const depth = paneDepth(call, option) - size.height();
  return axes.rect(isAtEnd ? axes.length - size.width() : 0, depth, size.width(), size.height());
}

/** `rect`, moved by the offsets of a part's rule. */
function shifted(
  call: SheetCall,
  part: 'tab-bar' | 'left-corner' | 'right-corner',
  option: Option,
  rect: QRect,
): QRect {
  const place = { origin: 'margin', position: Qt.AlignLeft | Qt.AlignTop } as const;
  const rule = call.rule(part);
  return placePart(rule, rule, rect, place, option.direction);
}

const styledCorner =
  (part: 'left-corner' | 'right-corner') =>
  (call: SheetCall, option: Option): QRect =>
    call.rules.hasRules(part) ? shifted(call, part, option, call.windows()) : call.inherited();

const TAB_WIDGET_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_FrameTabWidget]: (_, { rect, palette }: Option, painter) =>
        drawBevel(painter, rect, palette, RAISED_BUTTON),
    },
    subElementRect: {
      [QStyle.SE_TabWidgetTabBar]: barRect,
      [QStyle.SE_TabWidgetTabPane]: (call, option: Option) =>
        axesOf(option).inset(0, paneDepth(call, option), 0, 0),
      [QStyle.SE_TabWidgetTabContents]: (call, option: Option) =>
        inset(call.rectOf(QStyle.SE_TabWidgetTabPane, option), option.lineWidth ? PANE_FRAME : 0),
      [QStyle.SE_TabWidgetLeftCorner]: (call, option: Option) => cornerRect(call, option, false),
      [QStyle.SE_TabWidgetRightCorner]: (call, option: Option) => cornerRect(call, option, true),
    },
    sizeFromContents: {
      [QStyle.CT_TabWidget]: (_, __: Option, size) =>
        size.plus(new QSize(2 * PANE_FRAME, 2 * PANE_FRAME)),
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_FrameTabWidget](_, { rect, palette }: Option, painter) {
        painter.fillRect(rect.adjusted(0, rect.height() - 1, 0, 0), new QColor(0, 0, 0, 15));
        drawPanel(painter, rect.adjusted(0, 0, 0, -1), {
          fill: paneColor(palette),
          outline: outlineColor(palette),
          innerLine: INNER_LINE,
        });
      },
    },
  },
  sheet: {
    drawPrimitive: {
      [QStyle.PE_FrameTabWidget](call, option: Option, painter) {
        const pane = call.rule('pane');
        if (!pane.hasNativeBorder) return drawRule(painter, pane, option.rect);
        drawBackground(painter, pane, option.rect);
        const palette = new QPalette(option.palette);
        if (pane.background) palette.setBrush(QPalette.Window, pane.background);
        call.inherited(withChanges(option, { palette }));
      },
    },
    subElementRect: {
      [QStyle.SE_TabWidgetTabBar]: (call, option: Option) =>
        call.rules.hasRules('tab-bar')
          ? shifted(call, 'tab-bar', option, call.windows()).intersected(option.rect)
          : call.inherited(),
      [QStyle.SE_TabWidgetTabPane](call, option: Option) {
        if (!call.rules.hasRules('pane')) return call.inherited();
        const pane = call.rule('pane');
        const place = { origin: 'margin', isAbsolute: true } as const;
        return placePart(pane, pane, call.windows<QRect>(), place, option.direction);
      },
      [QStyle.SE_TabWidgetTabContents]: (call, option: Option) =>
        call.rules.hasRules('pane')
          ? call.rule('pane').contentsRect(call.rectOf(QStyle.SE_TabWidgetTabPane, option))
          : call.inherited(),
      [QStyle.SE_TabWidgetLeftCorner]: styledCorner('left-corner'),
      [QStyle.SE_TabWidgetRightCorner]: styledCorner('right-corner'),
    },
    pixelMetric: {
      [QStyle.PM_TabBarBaseOverlap]: (call) => (call.rules.hasRules('pane') ? 0 : call.inherited()),
    },
  },
};
