import { alignedRect } from '../../../core/alignedRect';
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { Elements } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { DONE } from '../../forcedColors';
import { drawOutlined, drawStatePart } from '../../sheet/drawRule';
import type { SheetCall } from '../../SheetCall';
import { isEnabled } from '../../states';
import type { QStyleOptionProgressBar } from './progressBarOption';
import { doneLength, drawShuttle, isBusy, lengthOf, stretchOf } from './progressBarShapes';

type Option = Const<QStyleOptionProgressBar>;

/** Whether the sheet takes over the label's drawing; `text-align` alone only moves it. */
function isRestyled(call: SheetCall): boolean {
  const rule = call.rule();
  return rule.hasBox || rule.hasBorder || call.rules.hasRules('chunk');
}

const placed =
  (place: (call: SheetCall, option: Option) => QRect) =>
  (call: SheetCall, option: Option): QRect =>
    isRestyled(call) || call.rule().hasPosition ? place(call, option) : call.inherited();

/** The length of one chunk, or undefined if the sheet gives the chunk no size. */
function chunkLength(call: SheetCall, option: Const<QStyleOption> | undefined): number | undefined {
  const size = call.rule('chunk').size();
  if (size.width() < 0 && size.height() < 0) return undefined;
  return !option || option.state & QStyle.State_Horizontal ? size.width() : size.height();
}

function drawChunks(call: SheetCall, option: Option, painter: QPainter): void {
  const chunk = call.rule('chunk');
  if (!chunk.hasDrawable) return call.inherited();
  const pitch = chunkLength(call, option);
  const draw = (on: QPainter, length: number): void => {
    if (pitch === undefined) return drawStatePart(on, chunk, stretchOf(option, 0, length), DONE);
    on.save();
    on.setClipRect(option.rect, Qt.IntersectClip);
    for (let from = 0; pitch > 0 && from < length; from += pitch)
      drawStatePart(on, chunk, stretchOf(option, from, pitch), DONE);
    on.restore();
  };
  const half = lengthOf(option) >> 1;
  const shuttle = pitch && pitch > 0 ? Math.max(pitch, half - (half % pitch)) : half;
  if (isBusy(option)) drawShuttle(option, painter, shuttle, (inner) => draw(inner, shuttle));
  else if (doneLength(option)) draw(painter, doneLength(option));
}

export const PROGRESS_BAR_SHEET: Elements<SheetCall> = {
  drawControl: {
    [QStyle.CE_ProgressBar]: (call) => call.windows(),
    [QStyle.CE_ProgressBarGroove](call, option: Option, painter) {
      const rule = call.rule();
      if (rule.hasNativeBorder) return call.inherited();
      const margins = option.rect.marginsAdded(rule.margin);
      if (!rule.hasBackground) painter.fillRect(option.rect, option.palette.base());
      drawOutlined(painter, rule, margins);
    },
    [QStyle.CE_ProgressBarContents]: drawChunks,
    [QStyle.CE_ProgressBarLabel](call, option: Option, painter) {
      const rule = call.rule();
      const palette = new QPalette(rule.applyToPalette(option.palette));
      const onBar = rule.brush('selection-color') ?? rule.brush('color');
      if (onBar) palette.setBrush(QPalette.HighlightedText, onBar);
      if (!isRestyled(call)) return call.inherited(withChanges(option, { palette }));
      const flags = Qt.AlignCenter | Qt.TextSingleLine;
      call.style.drawItemText(
        painter,
        option.rect,
        flags,
        palette,
        isEnabled(option),
        option.text,
        QPalette.Text,
      );
    },
  },
  subElementRect: {
    [QStyle.SE_ProgressBarGroove]: /* @__PURE__ */ placed((call, { rect }) =>
      call.rule().borderRect(rect),
    ),
    [QStyle.SE_ProgressBarContents]: /* @__PURE__ */ placed((call, { rect }) =>
      call.rule().contentsRect(rect).normalized(),
    ),
    [QStyle.SE_ProgressBarLabel]: /* @__PURE__ */ placed((call, option) =>
      alignedRect(
        Qt.LeftToRight,
        call.rule().values['text-align'] ?? option.textAlignment,
        option.fontMetrics.size(0, option.text),
        option.rect,
      ),
    ),
  },
  sizeFromContents: {
    [QStyle.CT_ProgressBar](call, option: Option, contents) {
      const rule = call.rule();
      const size = rule.clampSize(contents);
      return rule.isBoxed ? rule.boxSize(size) : call.inherited(option, size);
    },
  },
  pixelMetric: {
    [QStyle.PM_ProgressBarChunkWidth]: (call, option: Const<QStyleOption> | undefined) =>
      chunkLength(call, option) ?? call.inherited(),
  },
};
