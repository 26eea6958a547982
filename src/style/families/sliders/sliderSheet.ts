import { QRect } from '../../../core/QRect';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { Elements } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawRule } from '../../sheet/drawRule';
import { drawStandIn, HANDLE, TRACK } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import { asHorizontal, pixelOf, type SliderOption } from './sliderOption';

type Option = Const<SliderOption>;

/** The sheet places the parts only if it draws the groove. */
const ownsGroove = (call: SheetCall): boolean => call.rule('groove').hasDrawable;

/** The groove's margin box, or the handle's border box. */
function partRect(call: SheetCall, option: Option, part: QStyle.SubControl): QRect {
  if (!ownsGroove(call)) return call.inherited();
  const [groove, handle] = [call.rule('groove'), call.rule('handle')];
  const grooveRect = placePart(
    call.rule(),
    groove,
    option.rect,
    { origin: 'content' },
    option.direction,
  );
  if (part !== QStyle.SC_SliderHandle)
    return part === QStyle.SC_SliderGroove ? grooveRect : new QRect();
  const offset = (side: 'left' | 'top' | 'right' | 'bottom'): number => handle.length(side) ?? 0;
  const track = asHorizontal(
    option,
    groove
      .originRect(grooveRect, handle.values['subcontrol-origin'] ?? 'content')
      .adjusted(offset('left'), offset('top'), -offset('right'), -offset('bottom')),
  );
  const length = asHorizontal(option, handle.size()).width();
  const rect = new QRect(
    track.x() + pixelOf(option, track.width() - length),
    track.y(),
    length,
    track.height(),
  );
  return handle.borderRect(asHorizontal(option, rect));
}

function drawSlider(call: SheetCall, option: Option, painter: QPainter): void {
  drawRule(painter, call.rule(), option.rect);
  const groove = call.partRule('groove', option, QStyle.SC_SliderGroove);
  const handle = call.partRule('handle', option, QStyle.SC_SliderHandle);
  const handleRect = call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderHandle);
  if (!ownsGroove(call)) {
    const subControls = option.subControls & ~(handle.hasDrawable ? QStyle.SC_SliderHandle : 0);
    call.inherited(withChanges(option, { subControls }));
    // A native handle keeps the pages native too.
    if (!handle.hasDrawable) return;
  }
  if (option.subControls & QStyle.SC_SliderGroove) {
    const whole = call.partRect(QStyle.CC_Slider, option, QStyle.SC_SliderGroove);
    drawRule(painter, groove, whole);
    // The sub-page is on the left or at the top, whichever end has the minimum.
    const [before, after] = [asHorizontal(option, whole), asHorizontal(option, whole)];
    const grip = asHorizontal(option, handleRect);
    before.setRight(grip.x() + (grip.width() >> 1));
    after.setLeft(before.right() + 1);
    for (const [name, rect] of [
      ['sub-page', before],
      ['add-page', after],
    ] as const)
      drawRule(
        painter,
        call.partRule(name, option, QStyle.SC_SliderGroove),
        asHorizontal(option, rect),
      );
    drawStandIn(painter, undefined, groove.borderRect(whole), TRACK);
  }
  if (option.subControls & QStyle.SC_SliderHandle)
    drawStatePart(painter, handle, handleRect.marginsAdded(handle.margin), HANDLE);
}

export const SLIDER_SHEET: Elements<SheetCall> = {
  drawComplexControl: { [QStyle.CC_Slider]: drawSlider },
  subControlRect: { [QStyle.CC_Slider]: partRect },
  hitTestComplexControl: {
    [QStyle.CC_Slider]: (call) => (ownsGroove(call) ? call.windows() : call.inherited()),
  },
  sizeFromContents: {
    [QStyle.CT_Slider](call, option: Option, contents) {
      const rule = call.rule();
      const size = rule.clampSize(contents);
      return rule.hasBox || rule.hasBorder ? rule.boxSize(size) : call.inherited(option, size);
    },
  },
};
