import type { QColor } from '../../../core/QColor';
import { enumeration, type Enum } from '../../../core/enumeration';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import { inset } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { outlineColor } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { QStyleOption, withChanges } from '../../QStyleOption';
import {
  drawBevel,
  drawPanel,
  drawShadedFrame,
  RAISED_BUTTON,
  RAISED_PANEL,
  SUNKEN_PANEL,
  type Bevel,
} from '../../shapes';
import { drawRule } from '../../sheet/drawRule';
import { shadedPalette } from '../../sheet/shadedPalette';
import type { StyleCall } from '../../StyleCall';
import { LINE_EDIT_FAMILY } from '../inputs/lineEdit';

// prettier-ignore
export const Shape = /* @__PURE__ */ enumeration('Shape', {
  NoFrame: 0, Box: 1, Panel: 2, WinPanel: 3, HLine: 4, VLine: 5, StyledPanel: 6,
});

/** The option of frames, and of the panels of line edits. */
export class QStyleOptionFrame extends QStyleOption {
  static readonly None: QStyleOptionFrame.FrameFeatures = 0;
  static readonly Flat: QStyleOptionFrame.FrameFeatures = 1;

  features = QStyleOptionFrame.None;
  /** The shadow is in `state`: `State_Sunken`, `State_Raised` or neither. */
  frameShape = Shape.NoFrame;
  lineWidth = 0;
  midLineWidth = 0;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(FRAME_FAMILY);
    addFamily(LINE_EDIT_FAMILY);
    this.copyFrom(other);
  }
}

export declare namespace QStyleOptionFrame {
  type FrameFeatures = Enum<'FrameFeatures'>;
}

type Option = Const<QStyleOptionFrame>;

const WIN_PANEL_WIDTH = 2;
const SUNKEN_FRAME: Bevel = [QPalette.Dark, QPalette.Light, QPalette.Shadow, QPalette.Window];
const isShaded = ({ state }: Option): boolean =>
  (state & (QStyle.State_Sunken | QStyle.State_Raised)) !== 0;

function frameWidth(call: StyleCall, option: Option): number {
  const { frameShape, lineWidth, midLineWidth } = option;
  if (frameShape === Shape.NoFrame) return 0;
  if (frameShape === Shape.StyledPanel) return call.metric(QStyle.PM_DefaultFrameWidth);
  if (frameShape === Shape.WinPanel) return WIN_PANEL_WIDTH;
  return frameShape !== Shape.Panel && isShaded(option) ? 2 * lineWidth + midLineWidth : lineWidth;
}

/** The colours of the top left and of the bottom right. */
function shades({ palette, state }: Option): [QColor, QColor] {
  const [light, dark] = [palette.color(QPalette.Light), palette.color(QPalette.Dark)];
  return state & QStyle.State_Sunken ? [dark, light] : [light, dark];
}

/** A shaded frame whose colours meet on the diagonal, which shows once it is wider than a pixel. */
function drawMitredFrame(
  painter: QPainter,
  rect: Const<QRect>,
  near: QColor,
  far: QColor,
  width: number,
): void {
  if (width <= 1) return drawShadedFrame(painter, rect, near, far, width);
  const colors = [near, far, far, near].map((color) => color.toCss()).join(' ');
  painter.drawBox(rect, cssClass(`border:${width}px solid;border-color:${colors}`));
}

function drawLine(painter: QPainter, option: Option, width: number, plain: QColor): void {
  const { rect, lineWidth, palette } = option;
  const isHorizontal = option.frameShape === Shape.HLine;
  const start = ((isHorizontal ? rect.height() : rect.width()) >> 1) - (width >> 1);
  const line = isHorizontal
    ? new QRect(rect.x(), rect.y() + start, rect.width(), width)
    : new QRect(rect.x() + start, rect.y(), width, rect.height());
  if (!isShaded(option)) return painter.fillRect(line, plain);
  if (option.midLineWidth) painter.fillRect(line, palette.color(QPalette.Mid));
  drawMitredFrame(painter, line, ...shades(option), lineWidth);
}

function drawShapedFrame(call: StyleCall, option: Option, painter: QPainter): void {
  const { rect, palette, frameShape, lineWidth, midLineWidth } = option;
  if (frameShape === Shape.StyledPanel) return call.primitive(QStyle.PE_Frame, option, painter);
  const width = frameWidth(call, option);
  if (width <= 0) return;
  const plain = palette.color(QPalette.WindowText);
  if (frameShape >= Shape.HLine) return drawLine(painter, option, width, plain);
  if (!isShaded(option)) return drawShadedFrame(painter, rect, plain, plain, width);
  if (frameShape === Shape.WinPanel)
    return drawBevel(
      painter,
      rect,
      palette,
      option.state & QStyle.State_Sunken ? SUNKEN_PANEL : RAISED_PANEL,
    );
  const [near, far] = shades(option);
  drawMitredFrame(painter, rect, near, far, lineWidth);
  if (frameShape === Shape.Panel) return;
  const mid = palette.color(QPalette.Mid);
  if (midLineWidth) drawShadedFrame(painter, inset(rect, lineWidth), mid, mid, midLineWidth);
  drawMitredFrame(painter, inset(rect, lineWidth + midLineWidth), far, near, lineWidth);
}

const FRAME_FAMILY: Family = {
  common: {
    drawControl: { [QStyle.CE_ShapedFrame]: drawShapedFrame },
    drawPrimitive: {
      [QStyle.PE_PanelScrollAreaCorner]: (_, { rect, palette }: Const<QStyleOption>, painter) =>
        painter.fillRect(rect, palette.window()),
    },
    subElementRect: {
      [QStyle.SE_FrameContents]: (call, option: Option) =>
        inset(option.rect, call.metric(QStyle.PM_DefaultFrameWidth)),
      [QStyle.SE_ShapedFrameContents]: (call, option: Option) =>
        option.frameShape === Shape.StyledPanel
          ? call.rectOf(QStyle.SE_FrameContents, option)
          : inset(option.rect, frameWidth(call, option)),
    },
  },
  windows: {
    drawPrimitive: {
      [QStyle.PE_Frame](call, { rect, palette, state }: Const<QStyleOption>, painter) {
        if (state & QStyle.State_Sunken) drawBevel(painter, rect, palette, SUNKEN_FRAME);
        else if (state & QStyle.State_Raised) drawBevel(painter, rect, palette, RAISED_BUTTON);
        else call.inherited();
      },
    },
  },
  fusion: {
    drawPrimitive: {
      [QStyle.PE_PanelScrollAreaCorner](_, { rect, palette }: Const<QStyleOption>, painter) {
        const outline = outlineColor(palette);
        outline.setAlpha(180);
        painter.fillRect(rect, palette.window());

        drawPanel(painter, rect.adjusted(0, 0, 1, 1), { outline });
      },
    },
  },
  sheet: {
    drawControl: {
      // A border of the sheet's is drawn together with the background, by PE_Widget.
      [QStyle.CE_ShapedFrame](call, option: Option) {
        const rule = call.rule();
        if (!rule.hasNativeBorder) return;
        const palette = shadedPalette(rule, option.palette);
        call.inherited(withChanges(option, { rect: rule.borderRect(option.rect), palette }));
      },
    },
    drawPrimitive: {
      [QStyle.PE_PanelScrollAreaCorner](call, option: Const<QStyleOption>, painter) {
        const corner = call.rule('corner');
        if (corner.hasDrawable) drawRule(painter, corner, option.rect);
        else call.inherited();
      },
    },
    subElementRect: {
      [QStyle.SE_ShapedFrameContents](call, option: Option) {
        const rule = call.rule();
        if (!rule.hasBox && rule.hasNativeBorder) return call.inherited<QRect>();

        return rule.contentsRect(option.rect);
      },
    },
  },
};
