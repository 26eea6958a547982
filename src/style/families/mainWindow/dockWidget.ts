import { alignedRect } from '../../../core/alignedRect';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { TEXT_ELIDE_RIGHT } from '../../../painting/text';
import { Pseudo } from '../../../qss/pseudoStates';
import { visualRect } from '../../alignment';
import { addFamily, type Elements, type Family } from '../../familyTables';
import { outlineColor, withAlpha } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { QStyleOption, withChanges } from '../../QStyleOption';
import { drawBevel, drawPanel, RAISED_PANEL } from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import { ruleIcon } from '../../sheet/ruleIcon';
import type { SheetCall } from '../../SheetCall';
import type { StyleCall } from '../../StyleCall';
import { SPLITTER_FAMILY } from '../containers/splitter';

/** The option of a dock widget's title bar. */
export class QStyleOptionDockWidget extends QStyleOption {
  title = '';
  closable = false;
  movable = false;
  floatable = false;

  constructor(other?: Const<QStyleOption>) {
    super();
    addDockFamilies();
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    return (
      (this.closable ? Pseudo.closable : 0n) |
      (this.movable ? Pseudo.movable : 0n) |
      (this.floatable ? Pseudo.floatable : 0n)
    );
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QDockWidget', 'QWidget'];
  }
}

/** For a main window too, which draws the separators between docks. */
export function addDockFamilies(): void {
  addFamily(SPLITTER_FAMILY);
  addFamily(DOCK_FAMILY);
}

type Option = Const<QStyleOptionDockWidget>;

/** The buttons stand at the far end, one pixel apart, and the text takes the rest. */
function titleParts(button: Const<QSize>, indent: number): Elements['subElementRect'] {
  const step = button.width() + 1;
  const buttonRect = ({ rect, direction }: Option, place: number): QRect => {
    const height = Math.min(button.height(), rect.height() - 2);
    const y = rect.y() + ((rect.height() - height) >> 1);
    return visualRect(
      direction,
      rect,
      new QRect(rect.right() + 1 - place * step, y, button.width(), height),
    );
  };
  return {
    [QStyle.SE_DockWidgetCloseButton]: (_, option: Option) =>
      option.closable ? buttonRect(option, 1) : new QRect(),
    [QStyle.SE_DockWidgetFloatButton]: (_, option: Option) =>
      option.floatable ? buttonRect(option, option.closable ? 2 : 1) : new QRect(),
    [QStyle.SE_DockWidgetTitleBarText]: (_, { rect, direction, closable, floatable }: Option) =>
      visualRect(
        direction,
        rect,
        rect.adjusted(indent, 0, -1 - step * (+closable + +floatable), 0),
      ),
  };
}

function drawTitle(
  call: StyleCall,
  option: Option,
  painter: QPainter,
  rect: Const<QRect>,
  alignment: number,
): void {
  const isEnabled = !!(option.state & QStyle.State_Enabled);
  const flags = alignment | Qt.TextSingleLine | TEXT_ELIDE_RIGHT;
  call.style.drawItemText(
    painter,
    rect,
    flags,
    option.palette,
    isEnabled,
    option.title,
    QPalette.WindowText,
  );
}

// On a grid of 11, so that they are crisp inside their frame.
const CROSS = 'M3.4 2l2.1 2.1L7.6 2 9 3.4 6.9 5.5 9 7.6 7.6 9 5.5 6.9 3.4 9 2 7.6l2.1-2.1L2 3.4z';
const TWO_WINDOWS = 'M2 4v5h5V4zm1 1h3v3H3zM4 2h5v5H7V6h1V3H5v1H4z';

/** Fusion puts a dock's title bar icons in a rounded frame. They take the pen's colour. */
function framedIcon(sign: string): (call: StyleCall) => QIcon {
  const draw = (painter: QPainter, rect: Const<QRect>): void => {
    const color = withAlpha(painter.pen().color(), 145);
    const frame = alignedRect(Qt.LeftToRight, Qt.AlignCenter, new QSize(11, 11), rect);
    drawPanel(painter, frame, { outline: color, radius: 2.5 });
    painter.save();
    painter.setPen(color);
    painter.fillPathData(frame, sign, 11);
    painter.restore();
  };
  return (call) =>
    call.widget?.inherits('QDockWidget') ? QIcon.fromDrawing(draw) : call.inherited<QIcon>();
}

const BUTTON_PARTS = {
  [QStyle.SE_DockWidgetCloseButton]: 'close-button',
  [QStyle.SE_DockWidgetFloatButton]: 'float-button',
} as const;

function placeButton(element: number): (call: SheetCall, option: Option) => QRect {
  return (call, option) => {
    const [native, rule] = [call.inherited<QRect>(), call.rule(BUTTON_PARTS[element]!)];
    if (native.isNull() || !rule.hasPosition) return native;
    return placePart(
      call.rule(),
      rule,
      option.rect,
      { origin: 'padding', size: native.size() },
      option.direction,
    );
  };
}

const DOCK_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_DockWidgetTitle](call, option: Option, painter) {
        const rect = call.rectOf(QStyle.SE_DockWidgetTitleBarText, option);
        drawTitle(call, option, painter, rect, Qt.AlignLeft | Qt.AlignVCenter);
      },
    },
    drawPrimitive: {
      [QStyle.PE_FrameDockWidget]: (_, { rect, palette }: Option, painter) =>
        drawBevel(painter, rect, palette, RAISED_PANEL),
    },
    subElementRect: /* @__PURE__ */ titleParts(/* @__PURE__ */ new QSize(20, 18), 2),
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_FrameDockWidget]: (_, { rect, palette }: Option, painter) =>
        drawPanel(painter, rect, { outline: outlineColor(palette) }),
      [QStyle.PE_IndicatorDockWidgetResizeHandle](call, option: Option, painter) {
        call.control(
          QStyle.CE_Splitter,
          withChanges(option, { state: option.state ^ QStyle.State_Horizontal }),
          painter,
        );
      },
    },
    subElementRect: /* @__PURE__ */ titleParts(/* @__PURE__ */ new QSize(13, 15), 4),
    standardIcon: {
      [QStyle.SP_TitleBarCloseButton]: /* @__PURE__ */ framedIcon(CROSS),
      [QStyle.SP_TitleBarNormalButton]: /* @__PURE__ */ framedIcon(TWO_WINDOWS),
    },
  },
  sheet: {
    drawControl: {
      [QStyle.CE_DockWidgetTitle](call, option: Option, painter) {
        const rule = call.rule('title');
        if (!rule.hasDrawable && !rule.hasPosition) return call.inherited();
        drawRule(painter, rule, option.rect);
        const rect = rule.contentsRect(call.rectOf(QStyle.SE_DockWidgetTitleBarText, option));
        drawTitle(call, option, painter, rect, (rule.values['text-align'] ?? 0) | Qt.TextDontClip);
      },
    },
    drawPrimitive: {
      [QStyle.PE_FrameDockWidget](call, { rect }: Option, painter) {
        const rule = call.rule();
        drawRule(painter, rule, rect);
        if (rule.hasNativeBorder) call.inherited();
      },
      [QStyle.PE_IndicatorDockWidgetResizeHandle](call, { rect }: Option, painter) {
        const rule = call.rule('separator');
        if (rule.hasDrawable) drawRule(painter, rule, rect);
        else call.inherited();
      },
    },
    subElementRect: {
      [QStyle.SE_DockWidgetCloseButton]: /* @__PURE__ */ placeButton(
        QStyle.SE_DockWidgetCloseButton,
      ),
      [QStyle.SE_DockWidgetFloatButton]: /* @__PURE__ */ placeButton(
        QStyle.SE_DockWidgetFloatButton,
      ),
    },
    standardIcon: {
      [QStyle.SP_TitleBarCloseButton]: (call) =>
        ruleIcon(call.rule(), 'titlebar-close-icon') ?? call.inherited<QIcon>(),
      [QStyle.SP_TitleBarNormalButton]: (call) =>
        ruleIcon(call.rule(), 'titlebar-normal-icon') ?? call.inherited<QIcon>(),
    },
    pixelMetric: {
      [QStyle.PM_DockWidgetTitleMargin](call) {
        const rule = call.rule('title');
        if (!rule.hasBox && !rule.hasBorder) return call.inherited<number>();
        return (
          rule.margin.top() + rule.padding.top() + (rule.hasBorder ? rule.borderWidths.top() : 0)
        );
      },
      [QStyle.PM_DockWidgetTitleBarButtonMargin](call) {
        const rule = call.rule('close-button');
        return rule.hasBox ? rule.margin.top() : call.inherited<number>();
      },
      // Qt sizes the separators of both orientations by the rule for a vertical one.
      [QStyle.PM_DockWidgetSeparatorExtent](call) {
        const rule = call.rule('separator');
        const size = rule.size();
        return size.width() < 0 && size.height() < 0
          ? call.inherited<number>()
          : Math.max(size.width(), size.height());
      },
    },
  },
};
