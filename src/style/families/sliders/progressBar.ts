import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { inset, visualRect } from '../../alignment';
import { forEach, type Family } from '../../familyTables';
import { outlineColor } from '../../fusionColors';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawPanel, drawShadedFrame } from '../../shapes';
import { isEnabled, isHorizontal } from '../../states';
import type { StyleCall } from '../../StyleCall';
import { highlightOutlineColor } from './sliderColors';
import type { QStyleOptionProgressBar } from './progressBarOption';
import {
  animated,
  doneLength,
  doneShare,
  drawShuttle,
  growsBackwards,
  isBusy,
  lengthOf,
  stretchOf,
} from './progressBarShapes';
import { PROGRESS_BAR_SHEET } from './progressBarSheet';

type Option = Const<QStyleOptionProgressBar>;

const CHUNK_GAP = 2;
const BUSY_CHUNKS = 5;
const STRIPE_PITCH = 22;

const hasTextOnBar = (option: Option): boolean => (option.textAlignment & Qt.AlignCenter) !== 0;

/** The groove, or the label beside it. */
function classicRect(option: Option, isLabel: boolean): QRect {
  const { rect, fontMetrics, text } = option;
  if (hasTextOnBar(option)) return new QRect(rect);
  const widest = Math.max(
    fontMetrics.horizontalAdvance(text),
    fontMetrics.horizontalAdvance('100%'),
  );
  const label = option.textVisible && isHorizontal(option) ? widest + 6 : 0;
  const part = isLabel
    ? rect.adjusted(rect.width() - label - 1, 0, 0, 0)
    : rect.adjusted(0, 0, -label, 0);
  return visualRect(option.direction, rect, part);
}

function drawClassicContents(call: StyleCall, option: Option, painter: QPainter): void {
  const pitch = Math.max(1, call.metric(QStyle.PM_ProgressBarChunkWidth));
  const drawChunks = (on: QPainter, length: number): void => {
    for (let from = 0; from < length; from += pitch) {
      const rect = stretchOf(option, from, Math.min(pitch - CHUNK_GAP, length - from));
      call.primitive(QStyle.PE_IndicatorProgressChunk, withChanges(option, { rect }), on);
    }
  };
  if (isBusy(option)) {
    const length = Math.min(BUSY_CHUNKS * pitch, lengthOf(option));
    return drawShuttle(option, painter, length, (inner) => drawChunks(inner, length));
  }
  const chunks = Math.floor(Math.ceil(lengthOf(option) / pitch) * doneShare(option));
  const length = Math.min(chunks * pitch, lengthOf(option));
  if (!isHorizontal(option)) return drawChunks(painter, length);
  const rect = stretchOf(option, 0, length);
  rect.adjust(0, option.invertedAppearance ? 0 : 2, 0, option.invertedAppearance ? -2 : 0);
  if (length)
    call.primitive(QStyle.PE_IndicatorProgressChunk, withChanges(option, { rect }), painter);
}

function drawClassicLabel(call: StyleCall, option: Option, painter: QPainter): void {
  if (!isHorizontal(option)) return;
  const isCovered = hasTextOnBar(option) && doneLength(option) * 2 >= lengthOf(option);
  const role = isCovered ? QPalette.HighlightedText : QPalette.Text;
  painter.save();
  if (isCovered) painter.setTextShadow(new QColor(0, 0, 0, 160));
  const flags = Qt.AlignCenter | Qt.TextSingleLine;
  call.style.drawItemText(
    painter,
    option.rect,
    flags,
    option.palette,
    isEnabled(option),
    option.text,
    role,
  );
  painter.restore();
}

/** A bar that grows backwards is three pixels longer. */
function fusionLength(option: Option): number {
  const done = doneLength(option);
  return done && growsBackwards(option) ? Math.min(done + 3, lengthOf(option)) : done;
}

function drawFusionContents(_: StyleCall, given: Option, painter: QPainter): void {
  const option = isHorizontal(given)
    ? given
    : withChanges(given, { rect: given.rect.translated(0, -1) });
  const { palette } = option;
  const length = isBusy(option) ? lengthOf(option) : fusionLength(option);
  if (!length) return;
  const highlight = palette.color(QPalette.Highlight);
  const innerLine = new QColor(255, 255, 255, 50);
  const fill = [highlight.lighter(120), highlight];
  const rect = stretchOf(option, 0, length);
  if (length < lengthOf(option) - 2) {
    const shadow = stretchOf(option, length, 1);
    const [dx, dy] = isHorizontal(option) ? [0, 1] : [1, 0];
    painter.fillRect(shadow.adjusted(dx, dy, -dx, -dy), new QColor(0, 0, 0, 35));
  }
  painter.save();
  // Cutting off the rounded corners gives an unfinished bar its square end.
  const overhang = length < lengthOf(option) ? 3 : 0;
  // A bar that grows backwards has no outline at its start.
  const cut = +growsBackwards(option);
  if (overhang || cut) painter.setClipRect(rect, Qt.IntersectClip);
  drawPanel(painter, stretchOf(option, -cut, cut + length + overhang), {
    fill: isHorizontal(option) ? fill : fill.reverse(),
    sideways: !isHorizontal(option),
    outline: highlightOutlineColor(palette),
    innerLine,
    radius: 2.5,
    isHighlight: true,
  });
  painter.restore();
  if (overhang && cut && !isHorizontal(option))
    painter.fillRect(stretchOf(option, length - 3, 1).adjusted(1, 0, -1, 0), innerLine);
  else if (overhang) painter.fillRect(stretchOf(option, length - 1, 1), highlight.darker(140));
  if (!isBusy(option)) return;
  const stripe = highlight.lighter(120).toCss();
  const period = STRIPE_PITCH / Math.SQRT2;
  const stripes = `repeating-linear-gradient(135deg,${stripe} 0 ${period * 0.58}px,#0000 0 ${period}px)`;
  painter.drawBox(
    inset(rect, 2),
    animated(
      `background:${stripes} 0 0/${STRIPE_PITCH}px ${STRIPE_PITCH}px`,
      `background-position:${STRIPE_PITCH}px 0`,
      '.7s',
    ),
  );
}

/** Centred, and in another colour where the bar is behind it. */
function drawFusionLabel(_: StyleCall, option: Option, painter: QPainter): void {
  const { rect, text, palette } = option;
  if (!isHorizontal(option) || !text) return;
  const done = fusionLength(option);
  const textWidth = option.fontMetrics.horizontalAdvance(text);
  const [start, end] = [(rect.width() - textWidth) / 2, (rect.width() + textWidth) / 2];
  const draw = (role: QPalette.ColorRole, from: number, to: number): void => {
    if (to <= start || from >= end) return;
    painter.save();
    if (from > start || to < end)
      painter.setClipRect(stretchOf(option, from, to - from), Qt.IntersectClip);
    painter.setPen(palette.color(role));
    painter.drawText(rect, Qt.AlignCenter | Qt.TextSingleLine, text);
    painter.restore();
  };
  draw(QPalette.Text, done, rect.width());
  draw(QPalette.HighlightedText, 0, done);
}

export const PROGRESS_BAR_FAMILY: Family = {
  common: {
    drawControl: {
      [QStyle.CE_ProgressBar](call, option: Option, painter) {
        const draw = (element: QStyle.ControlElement, place: QStyle.SubElement): void =>
          call.control(element, withChanges(option, { rect: call.rectOf(place, option) }), painter);
        draw(QStyle.CE_ProgressBarGroove, QStyle.SE_ProgressBarGroove);
        draw(QStyle.CE_ProgressBarContents, QStyle.SE_ProgressBarContents);
        if (option.textVisible) draw(QStyle.CE_ProgressBarLabel, QStyle.SE_ProgressBarLabel);
      },
      [QStyle.CE_ProgressBarGroove](_, { rect, palette }: Option, painter) {
        painter.fillRect(rect, palette.window());
        drawShadedFrame(painter, rect, palette.color(QPalette.Dark), palette.color(QPalette.Light));
      },
      [QStyle.CE_ProgressBarContents]: drawClassicContents,
      [QStyle.CE_ProgressBarLabel]: drawClassicLabel,
    },
    drawPrimitive: {
      [QStyle.PE_IndicatorProgressChunk]: (_, { rect, palette }: Option, painter) =>
        painter.fillRect(rect, palette.highlight()),
    },
    subElementRect: {
      [QStyle.SE_ProgressBarGroove]: (_, option: Option) => classicRect(option, false),
      [QStyle.SE_ProgressBarContents]: (_, option: Option) => inset(classicRect(option, false), 3),
      [QStyle.SE_ProgressBarLabel]: (_, option: Option) => classicRect(option, true),
    },
  },
  fusion: {
    drawControl: {
      [QStyle.CE_ProgressBarGroove](_, { rect, palette }: Option, painter) {
        drawPanel(painter, rect, {
          fill: palette.color(QPalette.Base),
          outline: outlineColor(palette),
          radius: 2.5,
        });
        painter.fillRect(
          new QRect(rect.x() + 1, rect.y() + 1, rect.width() - 2, 1),
          new QColor(0, 0, 0, 18),
        );
      },
      [QStyle.CE_ProgressBarContents]: drawFusionContents,
      [QStyle.CE_ProgressBarLabel]: drawFusionLabel,
    },
    subElementRect: forEach(
      [QStyle.SE_ProgressBarGroove, QStyle.SE_ProgressBarContents, QStyle.SE_ProgressBarLabel],
      (_: StyleCall, option: Option) => new QRect(option.rect),
    ),
  },
  sheet: PROGRESS_BAR_SHEET,
};
