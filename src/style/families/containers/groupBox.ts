import { alignedRect } from '../../../core/alignedRect';
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { QPainterPath } from '../../../painting/QPainterPath';
import { inset, visualRect } from '../../alignment';
import type { Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawPanel, drawShadedFrame } from '../../shapes';
import { drawBackground, drawBorder, drawImage, drawRule } from '../../sheet/drawRule';
import { indicatorLook } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import type { StyleCall } from '../../StyleCall';
import { drawFocusFrame } from '../shared/buttonParts';
import { QStyleOptionFrame } from './frame';
import type { QStyleOptionGroupBox } from './groupBoxOption';

type Option = Const<QStyleOptionGroupBox>;

const TITLE_INDENT = 8;
const FUSION_GAP = 3;
const isFlat = ({ features }: Pick<Option, 'features'>): boolean =>
  (features & QStyleOptionFrame.Flat) !== 0;
const isCheckable = (option: Option): boolean =>
  (option.subControls & QStyle.SC_GroupBoxCheckBox) !== 0;
const hasTitle = (option: Option): boolean => !!option.text || isCheckable(option);
const sideways = (option: Option): Qt.Alignment => option.textAlignment & Qt.AlignHorizontal_Mask;
const partOf = (call: StyleCall, option: Option, part: QStyle.SubControl): QRect =>
  call.partRect(QStyle.CC_GroupBox, option, part);
const indicatorSize = (call: StyleCall): QSize =>
  new QSize(call.metric(QStyle.PM_IndicatorWidth), call.metric(QStyle.PM_IndicatorHeight));
const fusionTitleHeight = (call: StyleCall, option: Option): number =>
  Math.max(call.metric(QStyle.PM_ExclusiveIndicatorHeight), option.fontMetrics.height());

const classicLabelSize = ({ fontMetrics, text }: Option): QSize =>
  fontMetrics.size(Qt.TextShowMnemonic, `${text} `);

/** The label and the check box together. */
export function titleRect(option: Option, rectOf: (part: QStyle.SubControl) => QRect): QRect {
  const label = rectOf(QStyle.SC_GroupBoxLabel);
  return isCheckable(option) ? label.united(rectOf(QStyle.SC_GroupBoxCheckBox)) : label;
}

/** The check box at the leading end of `title`, or the label that begins `labelStart` from it. */
function splitTitle(
  option: Option,
  part: QStyle.SubControl,
  title: Const<QRect>,
  indicator: Const<QSize>,
  labelStart: number,
): QRect {
  if (part === QStyle.SC_GroupBoxCheckBox)
    return alignedRect(option.direction, Qt.AlignLeft | Qt.AlignTop, indicator, title).translated(
      0,
      (title.height() - indicator.height()) >> 1,
    );
  return visualRect(option.direction, title, title.adjusted(labelStart, 0, 0, 0));
}

/** Runs `draw` everywhere but in `gap`. */
function drawAround(
  painter: QPainter,
  rect: Const<QRect>,
  gap: Const<QRect>,
  draw: () => void,
): void {
  if (!gap.intersects(rect)) return draw();
  const path = new QPainterPath();
  path.addRect(rect);
  path.addRect(gap.intersected(rect));
  painter.save();
  painter.setClipPath(path);
  draw();
  painter.restore();
}

function drawNativeFrame(call: StyleCall, option: Option, painter: QPainter, rect: QRect): void {
  const frame = new QStyleOptionFrame(option);
  frame.rect = rect;
  call.primitive(QStyle.PE_FrameGroupBox, frame, painter);
}

function drawTitle(
  call: StyleCall,
  option: Option,
  painter: QPainter,
  label: Const<QRect>,
  alignment: Qt.Alignment,
): void {
  if (option.text) {
    call.label(painter, option, label, alignment, option.text, QPalette.WindowText);
    drawFocusFrame(call, option, painter, () => label);
  }
}

function drawCheckBox(call: StyleCall, option: Option, painter: QPainter): void {
  if (!isCheckable(option)) return;
  const rect = partOf(call, option, QStyle.SC_GroupBoxCheckBox);
  call.primitive(QStyle.PE_IndicatorCheckBox, withChanges(option, { rect }), painter);
}

function sheetPlacesTitle(call: SheetCall): boolean {
  const title = call.rule('title');
  const { hasPosition, hasGeometry, hasBox, hasBorder } = title;
  const indicator = call.rule('indicator').contentsSize();
  const isSized = indicator.width() >= 0 || indicator.height() >= 0;
  return hasPosition || hasGeometry || hasBox || hasBorder || isSized;
}

function sheetIndicatorSize(call: SheetCall): QSize {
  const [given, native] = [call.rule('indicator').size(), indicatorSize(call)];
  return new QSize(
    given.width() < 0 ? native.width() : given.width(),
    given.height() < 0 ? native.height() : given.height(),
  );
}

/** The margin box of `::title`, and where the label starts in its contents. */
function placeTitle(call: SheetCall, option: Option): [box: QRect, labelStart: number] {
  const { fontMetrics, text } = option;
  const indicator = isCheckable(option) ? sheetIndicatorSize(call) : new QSize(0, 0);
  const labelStart = isCheckable(option)
    ? indicator.width() + call.base.pixelMetric(QStyle.PM_CheckBoxLabelSpacing)
    : 0;
  const contents = new QSize(
    labelStart + fontMetrics.horizontalAdvance(text),
    Math.max(fontMetrics.height(), indicator.height()),
  );
  const title = call.rule('title');
  const place = {
    origin: 'border',
    position: sideways(option) | Qt.AlignTop,
    size: title.boxSize(contents).expandedTo(contents),
    ignoresSize: true,
  } as const;
  return [placePart(call.rule(), title, option.rect, place, option.direction), labelStart];
}

export const GROUP_BOX_FAMILY: Family = {
  common: {
    drawPrimitive: {
      [QStyle.PE_FrameGroupBox](_, option: Const<QStyleOptionFrame>, painter) {
        const { rect, palette } = option;
        const [dark, light] = [palette.color(QPalette.Dark), palette.color(QPalette.Light)];
        const line = new QRect(rect.x(), rect.y(), rect.width(), 2);
        drawShadedFrame(painter, isFlat(option) ? line : rect, dark, light);
        if (!isFlat(option)) drawShadedFrame(painter, inset(rect, 1), light, dark);
      },
    },
    drawComplexControl: {
      [QStyle.CC_GroupBox](call, option: Option, painter) {
        const frame = partOf(call, option, QStyle.SC_GroupBoxFrame);
        const gap = option.text
          ? titleRect(option, (part) => partOf(call, option, part))
          : new QRect();
        drawAround(painter, option.rect, gap, () => drawNativeFrame(call, option, painter, frame));
        const label = partOf(call, option, QStyle.SC_GroupBoxLabel);
        drawTitle(call, option, painter, label, Qt.AlignCenter);
        drawCheckBox(call, option, painter);
      },
    },
    subControlRect: {
      [QStyle.CC_GroupBox](call, option: Option, part) {
        const { rect, fontMetrics, direction } = option;
        const indicator = indicatorSize(call);
        const height = fontMetrics.height();
        const top = hasTitle(option) ? Math.max(height, indicator.height()) : 0;
        if (part === QStyle.SC_GroupBoxFrame) return rect.adjusted(0, top >> 1, 0, 0);
        if (part === QStyle.SC_GroupBoxContents) {
          const frame = isFlat(option) ? 0 : call.metric(QStyle.PM_DefaultFrameWidth);
          return inset(rect.adjusted(0, top, 0, 0), frame);
        }
        const labelStart = isCheckable(option)
          ? indicator.width() + call.metric(QStyle.PM_CheckBoxLabelSpacing) - 1
          : 0;
        const width = classicLabelSize(option).width();
        const indent = isFlat(option) ? 0 : TITLE_INDENT;
        const title = alignedRect(
          direction,
          sideways(option) | Qt.AlignTop,
          new QSize(labelStart + width, Math.max(top, height)),
          rect.adjusted(indent, 0, -indent, 0),
        );
        const area = splitTitle(option, part, title, indicator, labelStart);
        const isShifted = labelStart && part === QStyle.SC_GroupBoxLabel;
        return area.translated(isShifted && direction === Qt.LeftToRight ? -2 : 0, 0);
      },
    },
    hitTestComplexControl: {
      [QStyle.CC_GroupBox]: (call, option: Option, point) =>
        [
          ...(isCheckable(option) ? [QStyle.SC_GroupBoxCheckBox] : []),
          QStyle.SC_GroupBoxLabel,
          QStyle.SC_GroupBoxContents,
          QStyle.SC_GroupBoxFrame,
        ].find((part) => partOf(call, option, part).contains(point)) ?? QStyle.SC_None,
    },
    sizeFromContents: {
      [QStyle.CT_GroupBox]: (_, option: Option, size) =>
        size.plus(new QSize(isFlat(option) ? 0 : 2 * TITLE_INDENT, 0)),
    },
  },
  fusion: {
    drawPrimitive: {
      // The frame begins below the title, wherever that is.
      [QStyle.PE_FrameGroupBox](call, option: Const<QStyleOptionFrame>, painter) {
        const isUntitled = call.widget?.inherits('QGroupBox') && !call.widget.property('title');
        const height = Math.max(
          call.metric(QStyle.PM_ExclusiveIndicatorHeight),
          option.fontMetrics.height(),
        );
        const isBare = isUntitled && !call.widget?.property('checkable');
        const top = (isBare ? 0 : height) + FUSION_GAP + 1;
        drawPanel(painter, option.rect.adjusted(1, top, 0, 0), {
          fill: new QColor(0, 0, 0, 3),
          outline: new QColor(112, 112, 112, 48),
          innerLine: new QColor(0, 0, 0, 5),
          radius: 2,
        });
      },
    },
    drawComplexControl: {
      [QStyle.CC_GroupBox](call, option: Option, painter) {
        drawNativeFrame(call, option, painter, partOf(call, option, QStyle.SC_GroupBoxFrame));
        const label = partOf(call, option, QStyle.SC_GroupBoxLabel);
        drawTitle(call, option, painter, label, sideways(option) | Qt.AlignAbsolute | Qt.AlignTop);
        drawCheckBox(call, option, painter);
      },
    },
    subControlRect: {
      [QStyle.CC_GroupBox](call, option: Option, part) {
        const { rect, fontMetrics, text } = option;
        if (part === QStyle.SC_GroupBoxFrame) return new QRect(rect);
        if (part === QStyle.SC_GroupBoxContents) {
          const top = hasTitle(option) ? fusionTitleHeight(call, option) : 0;
          return inset(rect.adjusted(0, top + FUSION_GAP, 0, 0), FUSION_GAP);
        }
        const indicator = indicatorSize(call);
        const labelStart = isCheckable(option) ? indicator.width() + 5 : 0;
        const title = alignedRect(
          option.direction,
          sideways(option) | Qt.AlignTop,
          new QSize(
            labelStart + fontMetrics.boundingRect(text).width() + 2,
            fontMetrics.height() + 2,
          ),
          // A sheet's margin does not move the title.
          call.widget?.inherits('QGroupBox') ? rect.translated(-rect.x(), -rect.y()) : rect,
        );
        const area = splitTitle(option, part, title, indicator, labelStart);
        if (part === QStyle.SC_GroupBoxLabel) return area.translated(0, 1);
        return area.translated(option.direction === Qt.RightToLeft ? -1 : 1, 0);
      },
    },
    sizeFromContents: {
      [QStyle.CT_GroupBox]: (call, option: Option) =>
        call.inherited<QSize>().plus(new QSize(10, fusionTitleHeight(call, option) + FUSION_GAP)),
    },
  },
  sheet: {
    drawComplexControl: {
      [QStyle.CC_GroupBox](call, option: Option, painter) {
        const [rule, title] = [call.rule(), call.rule('title')];
        // The text is drawn with the room that the Windows style gives it, wherever it was placed.
        const label = partOf(call, option, QStyle.SC_GroupBoxLabel);
        label.setSize(label.size().expandedTo(classicLabelSize(option)));
        const contents = titleRect(option, (part) =>
          part === QStyle.SC_GroupBoxLabel ? label : partOf(call, option, part),
        );
        const box = hasTitle(option) ? contents.marginsAdded(title.insets.content) : new QRect();
        drawBackground(painter, rule, option.rect);
        const showsFrame = title.background?.color().alpha() === 0 && !title.hasGradientBackground;
        drawAround(painter, option.rect, showsFrame ? new QRect() : box, () => {
          const frame = partOf(call, option, QStyle.SC_GroupBoxFrame);
          if (rule.hasNativeBorder) drawNativeFrame(call, option, painter, frame);
          else drawBorder(painter, rule, option.rect);
        });
        drawImage(painter, rule, option.rect);
        if (hasTitle(option)) drawRule(painter, title, box);
        const palette = title.applyToPalette(rule.applyToPalette(option.palette));
        drawTitle(call, withChanges(option, { palette }), painter, label, Qt.AlignCenter);
        if (!isCheckable(option)) return;
        const indicator = call.rule('indicator');
        if (!indicator.hasDrawable) return drawCheckBox(call, option, painter);
        const check = partOf(call, option, QStyle.SC_GroupBoxCheckBox);
        drawStatePart(painter, indicator, check, indicatorLook(option.state));
      },
    },
    subControlRect: {
      [QStyle.CC_GroupBox](call, option: Option, part) {
        if (part === QStyle.SC_GroupBoxFrame || part === QStyle.SC_GroupBoxContents) {
          const rule = call.rule();
          if (!rule.hasBox && rule.hasNativeBorder) return call.inherited();
          return rule.originRect(
            option.rect,
            part === QStyle.SC_GroupBoxFrame ? 'border' : 'content',
          );
        }
        if (!sheetPlacesTitle(call))
          return call.inherited(withChanges(option, { rect: call.rule().borderRect(option.rect) }));
        const [box, labelStart] = placeTitle(call, option);
        const contents = call.rule('title').contentsRect(box);
        if (!isCheckable(option)) return contents;
        const indicator = sheetIndicatorSize(call);
        const area = splitTitle(option, part, contents, indicator, labelStart);
        const topFor = (height: number): number => contents.center().y() - (height >> 1);
        if (part === QStyle.SC_GroupBoxCheckBox) area.moveTop(topFor(indicator.height()));
        else area.setTop(topFor(Math.max(indicator.height(), option.fontMetrics.height())));
        return area;
      },
    },
    sizeFromContents: {
      [QStyle.CT_GroupBox](call, _: Option, size) {
        const rule = call.rule();
        return rule.isBoxed ? rule.boxSize(size) : call.inherited();
      },
    },
  },
};
