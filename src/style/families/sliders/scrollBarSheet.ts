import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { SubControlName } from '../../../qss/pseudoStates';
import { RenderRule } from '../../../qss/RenderRule';
import { visualRect } from '../../alignment';
import type { Elements } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawRule } from '../../sheet/drawRule';
import { arrowLook, HANDLE } from '../../forcedColors';
import { drawOutlined, drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { Direction } from '../../shapes';
import type { SheetCall } from '../../SheetCall';
import { ARROW_PRIMITIVES, arrowOf, SCROLL_BAR_PARTS, sliderSpan } from './scrollBarParts';
import { asHorizontal, isHorizontal, SliderOption } from './sliderOption';

type Option = Const<SliderOption>;

/** For a part, even `background: none` replaces the native look. */
const isDrawn = ({ hasDrawable, values }: RenderRule): boolean =>
  hasDrawable || 'background-color' in values || 'background-image' in values;

function drawPart(name: SubControlName, call: SheetCall, option: Option, painter: QPainter): void {
  const rule = call.rule(name);
  if (!isDrawn(rule)) return name.endsWith('page') ? call.inherited() : call.windows();
  if (name === 'handle') return drawStatePart(painter, rule, option.rect, HANDLE);
  drawRule(painter, rule, option.rect);
  if (!name.endsWith('line')) return;
  const { direction } = arrowOf(option, name === 'add-line');
  const arrow = call.rule(`${direction}-arrow`);
  const rect = placePart(rule, arrow, option.rect, { origin: 'content' }, option.direction);
  drawStatePart(painter, arrow, rect, arrowLook(direction));
}

/** The slider and the two pages, which share one track. */
function trackPart(call: SheetCall, option: Option, part: QStyle.SubControl): QRect {
  const origin = call.rule('handle').values['subcontrol-origin'] ?? 'content';
  const track = asHorizontal(
    option,
    call.rules.hasRules('handle')
      ? call.rule().originRect(option.rect, origin)
      : call.partRect(QStyle.CC_ScrollBar, option, QStyle.SC_ScrollBarGroove),
  );
  const [offset, length] = sliderSpan(call, option, track.width());
  const rect = new QRect(track.x() + offset, track.y(), length, track.height());
  // Each page reaches one pixel under the slider.
  if (part === QStyle.SC_ScrollBarSubPage)
    rect.setCoords(track.left(), track.top(), rect.left(), track.bottom());
  if (part === QStyle.SC_ScrollBarAddPage)
    rect.setCoords(rect.right(), track.top(), track.right(), track.bottom());
  return visualRect(option.direction, option.rect, asHorizontal(option, rect));
}

function partRect(call: SheetCall, option: Option, part: QStyle.SubControl): QRect {
  const rule = call.rule();
  const withinBorder = withChanges(option, { rect: rule.borderRect(option.rect) });
  if (!rule.hasDrawable && !rule.hasBox) return call.inherited(withinBorder);
  if (part === QStyle.SC_ScrollBarGroove)
    return rule.hasBox
      ? visualRect(option.direction, option.rect, rule.contentsRect(option.rect))
      : call.windows(withinBorder, part);
  if (!(part & (QStyle.SC_ScrollBarAddLine | QStyle.SC_ScrollBarSubLine)))
    return trackPart(call, option, part);
  const isAdd = part === QStyle.SC_ScrollBarAddLine;
  const line = call.rule(isAdd ? 'add-line' : 'sub-line');
  if (!line.hasPosition && !line.hasGeometry && !line.hasBox) return call.windows(withinBorder);
  const owner = rule.hasBox ? rule : new RenderRule({}, rule.environment);
  const area = rule.hasBox ? option.rect : partRect(call, option, QStyle.SC_ScrollBarGroove);
  const position = Qt.AlignRight | (isAdd ? Qt.AlignBottom : Qt.AlignTop);
  return placePart(owner, line, area, { origin: 'border', position }, option.direction);
}

/** Calls `measure` only for the option of a scroll bar, which tells the orientation. */
const metric =
  (measure: (call: SheetCall, option: Option) => number | undefined) =>
  (call: SheetCall, option: Const<QStyleOption> | undefined): number =>
    (option instanceof SliderOption ? measure(call, option) : undefined) ?? call.inherited();

export const SCROLL_BAR_SHEET: Elements<SheetCall> = {
  drawComplexControl: {
    [QStyle.CC_ScrollBar](call, option: Option, painter) {
      const rule = call.rule();
      if (!rule.hasDrawable)
        return call.inherited(withChanges(option, { rect: rule.borderRect(option.rect) }));
      drawOutlined(painter, rule, option.rect);
      call.windows();
    },
  },
  drawControl: Object.fromEntries(
    SCROLL_BAR_PARTS.map(([, element, name]) => [element, drawPart.bind(null, name)]),
  ),
  drawPrimitive: Object.fromEntries(
    Object.entries(ARROW_PRIMITIVES).map(([direction, element]) => [
      element,
      (call: SheetCall, option: Const<QStyleOption>, painter: QPainter) => {
        const rule = call.rule(`${direction}-arrow` as SubControlName);
        if (option instanceof SliderOption && rule.hasDrawable)
          drawStatePart(painter, rule, option.rect, arrowLook(direction as Direction));
        else call.inherited();
      },
    ]),
  ),
  subControlRect: { [QStyle.CC_ScrollBar]: partRect },
  hitTestComplexControl: {
    [QStyle.CC_ScrollBar]: (call) => (call.rule().hasDrawable ? call.windows() : call.inherited()),
  },
  sizeFromContents: {
    [QStyle.CT_ScrollBar]: (call, option: Option, size) =>
      call.inherited(option, call.rule().clampSize(size)),
  },
  pixelMetric: {
    [QStyle.PM_ScrollBarExtent]: metric((call, option) => {
      const size = call.rule().size();
      if (size.width() < 0 && size.height() < 0) return undefined;
      return isHorizontal(option) ? size.height() : size.width();
    }),
    [QStyle.PM_ScrollBarSliderMin]: metric((call, option) => {
      if (!call.rules.hasRules('handle')) return undefined;
      const handle = call.rule('handle');
      const least = handle.hasGeometry ? handle.minimumContentsSize() : new QSize(0, 0);
      return asHorizontal(option, handle.boxSize(least)).width();
    }),
  },
};
