// Scroll bars, sliders and progress bars.
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import { cssClass } from '../../qss/cssRule';
import { visualRect } from '../alignment';
import type { Layer, Layers, Look, Placement } from '../look/Look';
import { place } from '../look/place';
import type { Scene } from '../look/Scene';
import { FOCUS_FRAME, isPressed } from '../looks/buttons/panels';
import * as colors from '../looks/colors/cleanlooks';
import { asHorizontal, pieceOf, travelled } from '../looks/ranges/axis';
import { arrowOn } from '../looks/ranges/basics';
import { shuttle } from '../looks/ranges/busy';
import { ticks } from '../looks/ranges/ticks';
import type { QStyleOptionProgressBar } from '../options/QStyleOptionProgressBar';
import type { SliderOption } from '../options/SliderOption';
import { QStyle } from '../QStyle';
import { isHorizontal } from '../states';
import { arrow, FACE, facing, outline, ridges, type AnyLayer } from './parts';

type Slider = Scene<SliderOption>;
type Progress = Scene<QStyleOptionProgressBar>;

const KNOB: AnyLayer = {
  fill: (scene) => (isPressed(scene) ? colors.PRESSED : [colors.KNOB_TOP, colors.KNOB_BOTTOM]),
  outline: colors.OUTLINE,
};
/** A part on the track shares the lines at its ends with its neighbours. */
const OVERLAPPING: AnyLayer = { at: { inset: [0, -1, 0, -1] } };
const page = (): Look['CE_ScrollBarAddPage'] => ({
  facing,
  cleanlooks: [{ ...OVERLAPPING, fill: colors.TROUGH, outline: colors.OUTLINE }],
});
const lineButton = (part: 'add-line' | 'sub-line'): Look['CE_ScrollBarAddLine'] => ({
  facing,
  cleanlooks: [
    { ...KNOB, radius: 2, layers: (scene) => [arrow(arrowOn(part, scene), 'WindowText')] },
  ],
});

/** A strip along the middle of a slider, which gives way to ticks that are above it alone. */
function lane(slider: Slider, thickness: number): Placement<SliderOption> {
  const whole = asHorizontal(slider.option, slider.rect).height();
  const push = slider.option.tickPosition === 1 ? slider.metric('PM_SliderTickmarkOffset') : 0;
  const top = ((whole - 1) >> 1) - (thickness >> 1) + push;
  return { inset: [top, 0, whole - top - thickness, 0] };
}

function handle(slider: Slider): QRect {
  const { option } = slider;
  const track = place(slider, lane(slider, slider.metric('PM_SliderThickness')));
  const length = slider.metric('PM_SliderLength');
  const from = travelled(option, asHorizontal(option, track).width() - length);
  return visualRect(option.direction, track, pieceOf(option, track, from, length));
}

/** The groove from the end where the minimum is to the middle of the handle. */
function filled(slider: Slider): QRect {
  const { option } = slider;
  const groove = asHorizontal(option, slider.rectOf('SC_SliderGroove'));
  const middle = asHorizontal(option, slider.rectOf('SC_SliderHandle')).center().x();
  groove[option.upsideDown ? 'setLeft' : 'setRight'](middle);
  return asHorizontal(option, groove);
}

const SLIDER: Layers<SliderOption> = [
  {
    control: 'SC_SliderGroove',
    at: { in: 'SC_SliderGroove', inset: 1 },
    fill: colors.GROOVE,
    outline: colors.GROOVE_OUTLINE,
  },
  {
    control: 'SC_SliderGroove',
    at: { in: filled, inset: 1 },
    fill: [colors.FILLED_TOP, colors.FILLED_BOTTOM],
    outline: colors.FOCUSED_OUTLINE,
    isHighlight: true,
  },
  ticks({ color: colors.OUTLINE, followsHandle: true, rows: (_, isEnd) => [isEnd ? 1 : 2, 6] }),
  {
    control: 'SC_SliderHandle',
    clear: QStyle.State_Sunken,
    layers: [
      { ...FACE, at: { inset: [1, 0, 1, 0] }, outline, radius: 4 },
      {
        at: { width: 13, height: 11 },
        paint(scene, painter) {
          const ink = scene.color(colors.RIDGE).toCss();
          const dots = `conic-gradient(at 1px 1px,#0000 75%,${ink} 0) 0 0/3px 3px`;
          painter.drawBox(scene.rect.adjusted(2, 2, -2, -2), cssClass(`background:${dots}`));
        },
        outline: [undefined, colors.COMBO_DIVIDER, undefined, colors.COMBO_DIVIDER],
      },
    ],
  },
  FOCUS_FRAME,
];

const BAR: AnyLayer = {
  fill: ['Highlight', colors.BAR_BOTTOM],
  outline: colors.BAR_OUTLINE,
  bevel: [colors.BAR_GLEAM, { from: 'Highlight', alpha: 0 }],
  isHighlight: true,
  paint(scene, painter) {
    const stripes = `135deg,#0000 0 6px,${scene.color('Highlight').toCss()} 0 13px`;
    const look = cssClass(`background:repeating-linear-gradient(${stripes})`);
    painter.drawBox(scene.rect.adjusted(2, 2, -1, -2), look);
  },
};

/** The part that is done, or a block that shuttles while the bar is busy. */
function progress(bar: Progress): Layers<QStyleOptionProgressBar> {
  const { minimum, maximum, progress: value, invertedAppearance } = bar.option;
  const [isAcross, whole] = [isHorizontal(bar), bar.rect[isHorizontal(bar) ? 'width' : 'height']()];
  if (minimum || maximum) {
    const width = QStyle.sliderPositionFromValue(minimum, maximum, Math.min(value, maximum), whole);
    const align = isAcross === invertedAppearance ? Qt.AlignRight : Qt.AlignLeft;
    return width > 3 ? [{ ...BAR, at: { width, align } }] : [];
  }
  const [width, way] = [whole >> 2, whole - (whole >> 2)];
  const block: Layer<QStyleOptionProgressBar> = {
    ...BAR,
    at: { width, align: Qt.AlignLeft, isUnmirrored: true },
  };
  return shuttle(isAcross ? way : 0, isAcross ? 0 : way, [block]);
}

export const ranges = (): [Look, Look<SliderOption>, Look<QStyleOptionProgressBar>] => [
  {
    CE_ScrollBarAddLine: lineButton('add-line'),
    CE_ScrollBarSubLine: lineButton('sub-line'),
    CE_ScrollBarAddPage: page(),
    CE_ScrollBarSubPage: page(),
    CE_ScrollBarSlider: {
      facing,
      cleanlooks: [{ ...OVERLAPPING, ...KNOB }, ridges({ inset: 4, width: 8 }, 3)],
    },
    PM_SliderControlThickness: {
      cleanlooks(scene) {
        const option = scene.option as Partial<SliderOption> | undefined;
        if (option?.tickPosition !== 1 && option?.tickPosition !== 2) return undefined;
        return Math.floor((2 * asHorizontal(option as SliderOption, scene.rect).height()) / 3) + 4;
      },
    },
  },
  {
    CC_Slider: { cleanlooks: SLIDER },
    SC_SliderGroove: { cleanlooks: (slider) => lane(slider, 7) },
    SC_SliderHandle: { cleanlooks: handle },
  },
  {
    CE_ProgressBarGroove: { cleanlooks: [{ fill: 'Base', outline: 'Mid', radius: 1 }] },
    CE_ProgressBarContents: { cleanlooks: [{ at: { inset: 1 }, layers: progress }] },
  },
];
