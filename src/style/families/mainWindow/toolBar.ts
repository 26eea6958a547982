import type { Enum } from '../../../core/enumeration';
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { Pseudo } from '../../../qss/pseudoStates';
import { inset, visualRect } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOption, withChanges } from '../../QStyleOption';
import { drawPanel, drawShadedFrame } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import type { SheetCall } from '../../SheetCall';
import { isHorizontal } from '../../states';
import { drawGripDot } from '../shared/gripDots';

/** The option of tool bars. */
export class QStyleOptionToolBar extends QStyleOption {
  static readonly Beginning: QStyleOptionToolBar.ToolBarPosition = 0;
  static readonly Middle: QStyleOptionToolBar.ToolBarPosition = 1;
  static readonly End: QStyleOptionToolBar.ToolBarPosition = 2;
  static readonly OnlyOne: QStyleOptionToolBar.ToolBarPosition = 3;
  static readonly None: QStyleOptionToolBar.ToolBarFeatures = 0;
  static readonly Movable: QStyleOptionToolBar.ToolBarFeatures = 1;

  /** `Qt.NoToolBarArea` outside a main window. */
  toolBarArea: Qt.ToolBarAreas = Qt.TopToolBarArea;
  positionWithinLine = QStyleOptionToolBar.OnlyOne;
  features = QStyleOptionToolBar.None;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(TOOL_BAR_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    const areas = [Pseudo.left, Pseudo.right, Pseudo.top, Pseudo.bottom];
    return (
      (areas[Math.log2(this.toolBarArea)] ?? 0n) |
      [Pseudo.first, Pseudo.middle, Pseudo.last, Pseudo.onlyOne][this.positionWithinLine]! |
      (this.features ? Pseudo.movable : 0n)
    );
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QToolBar', 'QWidget'];
  }
}

export declare namespace QStyleOptionToolBar {
  type ToolBarPosition = Enum<'ToolBarPosition'>;
  type ToolBarFeatures = Enum<'ToolBarFeatures'>;
}

type Option = Const<QStyleOptionToolBar>;
type Color = Const<QColor>;

/** A rectangle given as for a horizontal bar, counted from the corner of the option's. */
function oriented(
  option: Const<QStyleOption>,
  place: (length: number, thickness: number) => [number, number, number, number],
): QRect {
  const { rect } = option;
  if (isHorizontal(option))
    return new QRect(...place(rect.width(), rect.height())).translated(rect.topLeft());
  const [along, across, length, thickness] = place(rect.height(), rect.width());
  return new QRect(across, along, thickness, length).translated(rect.topLeft());
}

/** A dark line across the bar with a light one after it, `margin` from both edges. */
function drawGroove(option: Option, painter: QPainter, margin: number, ...colors: Color[]): void {
  colors.forEach((color, at) =>
    painter.fillRect(
      oriented(option, (length, thickness) => [
        (length >> 1) + at,
        margin,
        1,
        thickness - 2 * margin,
      ]),
      color,
    ),
  );
}

/** A line along the bar, `depth` from its near edge, or from its far edge if negative. */
const lineAlong = (option: Option, depth: number): QRect =>
  visualRect(
    option.direction,
    option.rect,
    oriented(option, (length, thickness) => [0, depth < 0 ? thickness + depth : depth, length, 1]),
  );

/** The length along the bar that a part's rule gives, if it gives a size. */
function extentOf(
  part: 'handle' | 'separator',
): (call: SheetCall, option: Option | undefined) => number {
  return (call, option) => {
    const rule = call.rule(part);
    const contents = rule.contentsSize();
    if (contents.width() < 0 && contents.height() < 0) return call.inherited<number>();
    return Math.max(
      0,
      option && !isHorizontal(option) ? rule.size().height() : rule.size().width(),
    );
  };
}

function drawPart(
  part: 'handle' | 'separator',
): (call: SheetCall, option: Option, painter: QPainter) => void {
  return (call, { rect }, painter) =>
    call.rule(part).hasDrawable ? drawRule(painter, call.rule(part), rect) : call.inherited();
}

const TOOL_BAR_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_ToolBar](_, option: Option, painter) {
        const { palette, toolBarArea, positionWithinLine: position } = option;
        if (!toolBarArea) return;
        const [light, dark] = [palette.light(), palette.dark()];
        const { Beginning, Middle, End } = QStyleOptionToolBar;
        const isAcross = isHorizontal(option);
        if (toolBarArea !== Qt.LeftToolBarArea) painter.fillRect(lineAlong(option, 0), light);
        if (!isAcross || position === Middle || position === End)
          painter.fillRect(
            oriented(option, (_length, thickness) => [0, 0, 1, thickness]),
            light,
          );
        if (!isAcross || position === Beginning || position === Middle)
          painter.fillRect(
            oriented(option, (length, thickness) => [length - 1, 0, 1, thickness]),
            dark,
          );
        if (toolBarArea !== Qt.RightToolBarArea) painter.fillRect(lineAlong(option, -1), dark);
      },
    },
    drawPrimitive: {
      [QStyle.PE_IndicatorToolBarHandle](_, option: Option, painter) {
        const [light, dark] = [
          option.palette.color(QPalette.Light),
          option.palette.color(QPalette.Dark),
        ];
        for (const along of [1, 4])
          drawShadedFrame(
            painter,
            oriented(option, (_length, thickness) => [along, 2, 3, thickness - 4]),
            light,
            dark,
          );
      },
      [QStyle.PE_IndicatorToolBarSeparator](_, option: Option, painter) {
        drawGroove(
          option,
          painter,
          2,
          option.palette.color(QPalette.Dark),
          option.palette.color(QPalette.Light),
        );
      },
    },
    subElementRect: {
      [QStyle.SE_ToolBarHandle](call, option: Option) {
        if (!option.features) return new QRect();
        const margin =
          call.metric(QStyle.PM_ToolBarFrameWidth) + call.metric(QStyle.PM_ToolBarItemMargin);
        const inner = withChanges(option, { rect: inset(option.rect, margin) });
        const extent = call.metric(QStyle.PM_ToolBarHandleExtent);
        return visualRect(
          option.direction,
          option.rect,
          oriented(inner, (_, thickness) => [0, 0, extent, thickness]),
        );
      },
    },
  },
  fusion: {
    drawControl: {
      [QStyle.CE_ToolBar](_, option: Option, painter) {
        const { rect, palette, toolBarArea } = option;
        if (!toolBarArea) return;
        const window = palette.color(QPalette.Window);
        drawPanel(painter, rect, {
          fill: [window.lighter(104), window],
          sideways: !isHorizontal(option),
        });
        const [light, dark] = [new QColor(255, 255, 255, 90), new QColor(0, 0, 0, 60)];
        if (toolBarArea === Qt.TopToolBarArea) {
          painter.fillRect(lineAlong(option, 0), light);
          painter.fillRect(lineAlong(option, -2), dark);
          painter.fillRect(lineAlong(option, -1), light);
        } else
          painter.fillRect(lineAlong(option, toolBarArea === Qt.LeftToolBarArea ? -1 : 0), dark);
      },
    },
    drawPrimitive: {
      [QStyle.PE_IndicatorToolBarHandle](_, option: Option, painter) {
        const centre = option.rect.center();
        for (const along of [-3, 0]) {
          for (let across = -8; across <= 7; across += 3) {
            if (isHorizontal(option)) drawGripDot(painter, centre.x() + along, centre.y() + across);
            else drawGripDot(painter, centre.x() + across + 2, centre.y() + along);
          }
        }
      },
      [QStyle.PE_IndicatorToolBarSeparator](_, option: Option, painter) {
        const window = option.palette.color(QPalette.Window);
        drawGroove(option, painter, 6, window.darker(110), window.lighter(110));
      },
    },
  },
  sheet: {
    subElementRect: { [QStyle.SE_ToolBarHandle]: (call) => call.windows<QRect>() },
    drawControl: {
      [QStyle.CE_ToolBar](call, option: Option, painter) {
        const rule = call.rule();
        drawRule(painter, rule, option.rect);
        if (rule.hasBorder || rule.hasGradientBackground || rule.backgroundImage) return;
        const palette = rule.applyToPalette(option.palette);
        call.inherited(withChanges(option, { palette, rect: rule.borderRect(option.rect) }));
      },
    },
    drawPrimitive: {
      [QStyle.PE_IndicatorToolBarHandle]: /* @__PURE__ */ drawPart('handle'),
      [QStyle.PE_IndicatorToolBarSeparator]: /* @__PURE__ */ drawPart('separator'),
    },
    pixelMetric: {
      [QStyle.PM_ToolBarFrameWidth](call) {
        const { hasBorder, hasBox, borderWidths, padding } = call.rule();
        return hasBorder || hasBox
          ? (hasBorder ? borderWidths.top() : 0) + padding.top()
          : call.inherited<number>();
      },
      [QStyle.PM_ToolBarItemMargin]: (call) =>
        call.rule().hasBox ? call.rule().margin.top() : call.inherited<number>(),
      [QStyle.PM_ToolBarItemSpacing]: (call) =>
        call.rule().length('spacing') ?? call.inherited<number>(),
      [QStyle.PM_ToolBarIconSize]: (call) =>
        call.rule().iconSize()?.width() ?? call.inherited<number>(),
      [QStyle.PM_ToolBarHandleExtent]: /* @__PURE__ */ extentOf('handle'),
      [QStyle.PM_ToolBarSeparatorExtent]: /* @__PURE__ */ extentOf('separator'),
    },
  },
};
