// A dial is a few circles and strokes around one centre. test/probes/style/rangeMarks.py measures their radii.
import { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import type { Given, Layer, Look } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { SliderOption as Option } from '../../options/SliderOption';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { isEnabled, showsFocus } from '../../states';
import { FOCUSED_OUTLINE } from '../colors/basic';
import * as colors from '../colors/dial';

type Dial = Scene<Option>;

/** Lengths in pixels, as straight lines over the dial's shorter side: the slope, and the length at 0. */
export const LENGTHS = {
  face: [0.411, -0.7],
  classicFace: [0.42, -1.4],
  knob: [0.07, 1.0],
  knobOrbit: [0.294, -1.8],
  needle: [0.412, -4.6],
  longNotch: [0.083, -0.2],
  shortNotch: [0.04, 0.8],
} as const;
/** The needle's corners, forwards and sideways from the centre, in lengths of the needle. */
const NEEDLE = [
  [1, 0],
  [-0.42, 0.25],
  [-0.42, -0.25],
] as const;
const ROUND = 9999;

/** The degrees that the scale spans. Its middle is at the top. */
export const sweepOf = (wraps: boolean): number => (wraps ? 360 : 300);

const sideOf = ({ rect }: Dial): number => Math.min(rect.width(), rect.height());
const lengthOf = (dial: Dial, name: keyof typeof LENGTHS): number =>
  LENGTHS[name][0] * sideOf(dial) + LENGTHS[name][1];

/** A point that lies `forwards` from the centre towards a share of the scale, and `sideways` to the right of that. */
function pointAt(
  { rect, option }: Dial,
  share: number,
  forwards: number,
  sideways = 0,
): [number, number] {
  const angle = ((share - 0.5) * sweepOf(option.dialWrapping) * Math.PI) / 180;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [
    rect.x() + rect.width() / 2 + forwards * sin + sideways * cos,
    rect.y() + rect.height() / 2 - forwards * cos + sideways * sin,
  ];
}

function shareOf({ option: { minimum, maximum, sliderPosition, upsideDown } }: Dial): number {
  const share = maximum > minimum ? (sliderPosition - minimum) / (maximum - minimum) : 0.5;
  return upsideDown ? share : 1 - share;
}

const circle =
  (radius: keyof typeof LENGTHS, orbit?: keyof typeof LENGTHS) =>
  (dial: Dial): QRect => {
    const [x, y] = pointAt(dial, shareOf(dial), orbit ? lengthOf(dial, orbit) : 0);
    const reach = Math.round(lengthOf(dial, radius));
    return new QRect(Math.floor(x) - reach, Math.floor(y) - reach, 2 * reach, 2 * reach);
  };

type Stroke = readonly [
  color: Color,
  from: readonly [number, number],
  to: readonly [number, number],
];

const strokes =
  (list: (dial: Dial) => Stroke[]): Layer<Option>['paint'] =>
  (dial, painter) => {
    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    // Through the middle of pixels, so that level and upright strokes are crisp.
    painter.translate(0.5, 0.5);
    for (const [color, from, to] of list(dial)) {
      painter.setPen(dial.color(color));
      painter.drawLine(...from, ...to);
    }
    painter.restore();
  };

/** Notches divide the scale evenly, and those on whole pages are long. */
const notches = (ink: Given<Option, Color>): Layer<Option> => ({
  when: ({ option }) => option.subControls & QStyle.SC_DialTickmarks && option.tickInterval > 0,
  paint: strokes((dial) => {
    const { minimum, maximum, tickInterval, pageStep } = dial.option;
    const color = dial.get(ink);
    const edge = sideOf(dial) / 2;
    // More than one notch to a pixel would show nothing new.
    const gaps = Math.min(
      Math.ceil((maximum - minimum) / tickInterval),
      Math.ceil(2 * Math.PI * edge),
    );
    return Array.from({ length: gaps && gaps + 1 }, (_, at) => {
      const length = lengthOf(
        dial,
        (at * tickInterval) % (pageStep || 1) ? 'shortNotch' : 'longNotch',
      );
      return [color, pointAt(dial, at / gaps, edge - length), pointAt(dial, at / gaps, edge)];
    });
  }),
});

/** The sides of the needle, lit from the top left like a bevel. */
function needle(dial: Dial): Stroke[] {
  const length = lengthOf(dial, 'needle');
  const corners = NEEDLE.map(([forwards, sideways]) =>
    pointAt(dial, shareOf(dial), forwards * length, sideways * length),
  );
  return corners.map((from, at) => {
    const to = corners[(at + 1) % corners.length]!;
    return [to[0] - from[0] > to[1] - from[1] ? 'Light' : 'Dark', from, to];
  });
}

/** The classic rim is dark from one o'clock back to seven, and light from there on. */
function classicRim(dial: Dial, painter: QPainter): void {
  painter.save();
  painter.setRenderHint(QPainter.Antialiasing);
  for (const [color, degrees] of [
    ['Dark', 60],
    ['Light', 240],
  ] as const) {
    painter.setPen(dial.color(color));
    painter.drawArc(dial.rect.adjusted(0, 0, -1, -1), 16 * degrees, 16 * 180);
  }
  painter.restore();
}

/** Fusion's face is lit from above its top left, and the light ends in a sharp arc. */
function gloss(dial: Dial, painter: QPainter): void {
  const stops = (
    [
      [colors.FACE_TOP, 20],
      [colors.FACE_MIDDLE, 73],
      [colors.FACE_SHADE, 75],
      [colors.FACE_BOTTOM, 105],
    ] as const
  ).map(([color, at]) => `${dial.color(color).toCss()} ${at}%`);
  painter.drawBox(
    dial.rect,
    cssClass(`border-radius:50%;background:radial-gradient(100% 100% at 27% -10%,${stops})`),
  );
}

/** Fusion's dial is never darker or more vivid than this, as test/probes/style/colors/dial.py measures. */
function withPaleButton({ palette }: Dial): { palette: QPalette } {
  const [pale, button] = [new QPalette(palette), palette.color(QPalette.Button)];
  const [saturation, value] = [Math.min(button.saturation(), 140), Math.max(button.value(), 180)];
  pale.setColor(QPalette.Button, QColor.fromHsv(button.hue(), saturation, value));
  return { palette: pale };
}

const isInTheDark = (dial: Dial): boolean =>
  dial.color('Text').value() > dial.color('Window').value() &&
  dial.color('Light').value() > dial.color('Dark').value();

export const DIAL: Look<Option> = {
  CC_Dial: {
    common: [
      notches('WindowText'),
      { at: circle('classicFace'), fill: 'Button', radius: ROUND, paint: classicRim },
      { paint: strokes(needle) },
      {
        when: ({ state }) => state & QStyle.State_HasFocus,
        at: { in: circle('classicFace'), inset: -2 },
        as: QStyleOptionFocusRect,
        draw: 'PE_FrameFocusRect',
      },
    ],
    fusion: [
      notches((dial) => (isInTheDark(dial) ? colors.NOTCH_IN_THE_DARK : colors.NOTCH)),
      {
        when: isEnabled,
        at: { in: circle('face'), shift: [2, 2] },
        fill: colors.SHADOW,
        radius: ROUND,
      },
      {
        when: showsFocus,
        at: { in: circle('face'), inset: -2 },
        outline: FOCUSED_OUTLINE,
        innerLine: FOCUSED_OUTLINE,
        radius: ROUND,
      },
      {
        at: circle('face'),
        with: withPaleButton,
        layers: [
          { when: isEnabled, paint: gloss },
          { outline: colors.RIM, innerLine: colors.INNER_RIM, radius: ROUND },
        ],
      },
      {
        at: circle('knob', 'knobOrbit'),
        with: withPaleButton,
        fill: colors.KNOB,
        outline: colors.KNOB_RIM,
        bevel: [colors.KNOB_SHADE, colors.KNOB],
        radius: ROUND,
      },
    ],
    kept: [{ tint: true, draw: 'native' }],
  },
  // Qt's styles give a dial's parts no rectangles.
  SC_DialGroove: { common: () => new QRect() },
  SC_DialHandle: { common: () => new QRect() },
  SC_DialTickmarks: { common: () => new QRect() },
};
