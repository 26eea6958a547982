// Sizes and places are measured by test/probes/style/geometry/scrollBar.py.
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { Group } from '../../../qss/propertyGroups';
import { visualRect } from '../../alignment';
import type { Entry, Layer, Layers, Look, Place } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { SliderOption as Option } from '../../options/SliderOption';
import { QStyle } from '../../QStyle';
import { placeByRule } from '../../sheet/placeByRule';
import { isHovered } from '../../states';
import { fusionArrow } from '../arrows';
import * as colors from '../colors/scrollBar';
import { facing, lengthAxis, pieceOf, travelled } from './axis';
import { arrowOn } from './basics';
import { spread } from './spread';

type Bar = Scene<Option>;
type Span = readonly [from: number, to: number];

/** The pixels of a track `length` long that the handle covers. It has the page's share of them. */
function handleSpan(bar: Bar, length: number): Span {
  const { minimum, maximum, pageStep } = bar.option;
  const share = maximum > minimum ? (pageStep * length) / (maximum - minimum + pageStep) : length;
  const size = Math.min(Math.max(Math.floor(share), bar.metric('PM_ScrollBarSliderMin')), length);
  const from = travelled(bar.option, length - size);
  return [from, from + size];
}

/** A span of `track`, mirrored within `bounds` for right-to-left text. */
const spanOf = (
  { option }: Bar,
  track: Const<QRect>,
  [from, to]: Span,
  bounds: Const<QRect>,
): QRect => visualRect(option.direction, bounds, pieceOf(option, track, from, to - from));

/** A style's part. As in Qt, it counts from the painter's origin and not from the option's rectangle. */
const native =
  (spanIn: (length: number, button: number, bar: Bar) => Span) =>
  (bar: Bar): QRect => {
    const { rect, option } = bar;
    const span = spanIn(rect[lengthAxis(option)](), bar.metric('PM_ScrollBarExtent'), bar);
    return spanOf(bar, new QRect(0, 0, rect.width(), rect.height()), span, rect);
  };

const hasRoom = (bar: Bar): boolean => bar.rule('').sets(Group.room);
const inBorderBox =
  (answer: 'native' | 'inherited') =>
  (bar: Bar): QRect =>
    bar.fork(bar.rule('').box('border', bar.rect))[answer]();

/** The handle, or a page beside it. Under a sheet, the pages reach one pixel under the handle. */
function onTrack(
  spanIn: (handle: Span, length: number, overlap: number) => Span,
): Entry<Option, Place<Option>> {
  return {
    common: native((length, button, bar) => {
      const track = length - 2 * button;
      const [from, to] = spanIn(handleSpan(bar, track), track, 0);
      return [button + from, button + to];
    }),
    kept: inBorderBox('native'),
    sheet(bar) {
      const handle = bar.rule('handle');
      const usual = handle.sets(Group.place) ? 'margin' : 'content';
      const track = handle.sets(Group.named)
        ? bar.rule().box(handle.values['subcontrol-origin'] ?? usual, bar.rect)
        : bar.rectOf('SC_ScrollBarGroove');
      const length = track[lengthAxis(bar.option)]();
      const bounds = hasRoom(bar) ? bar.rule().box('content', bar.rect) : bar.rect;
      return spanOf(bar, track, spanIn(handleSpan(bar, length), length, 1), bounds);
    },
  };
}

function button(part: 'add-line' | 'sub-line', end: Qt.Alignment): Entry<Option, Place<Option>> {
  return {
    common: native((length, extent) => {
      const size = Math.min(extent, length >> 1);
      return part === 'sub-line' ? [0, size] : [length - size, length];
    }),
    kept: inBorderBox('native'),
    sheet(bar) {
      const [rule, { direction }] = [bar.rule(part), bar.option];
      if (!rule.sets(Group.size | Group.room | Group.place)) return inBorderBox('inherited');
      const area = hasRoom(bar)
        ? bar.rule().box(rule.values['subcontrol-origin'] ?? 'border', bar.rect)
        : bar.rectOf('SC_ScrollBarGroove');
      const side =
        rule.values.position === 'relative'
          ? bar.task.style.pixelMetric(QStyle.PM_ScrollBarExtent, undefined, bar.widget)
          : undefined;
      const usual = { align: Qt.AlignRight | end, width: side, height: side, isAbsolute: true };
      return rule.sets(Group.width | Group.height | Group.image) || side !== undefined
        ? placeByRule(rule, area, usual, direction)
        : spread(rule, area, direction);
    },
  };
}

const face =
  (pressed: Color) =>
  (bar: Bar): Color | readonly Color[] =>
    bar.state & QStyle.State_Sunken
      ? pressed
      : isHovered(bar)
        ? [colors.HOVERED_TOP, colors.HOVERED_BOTTOM]
        : [colors.FACE_TOP, colors.FACE_BOTTOM];

const fusionButton = (part: 'add-line' | 'sub-line'): Layer<Option> => ({
  control: part === 'add-line' ? 'SC_ScrollBarAddLine' : 'SC_ScrollBarSubLine',
  fill: face(colors.PRESSED_BUTTON),
  // The side towards the handle has a line.
  outline: (bar) =>
    /left|up/.test(arrowOn(part, bar))
      ? [colors.TROUGH_EDGE, colors.EDGE, undefined, undefined]
      : [colors.TROUGH_EDGE, undefined, undefined, colors.EDGE],
  layers: (bar) => [fusionArrow(arrowOn(part, bar))],
});

const FUSION: Layers<Option> = [
  {
    when: ({ option }) => option.subControls & QStyle.SC_ScrollBarGroove,
    fill: colors.TROUGH,
    outline: [colors.TROUGH_EDGE, undefined, undefined, undefined],
  },
  {
    control: 'SC_ScrollBarSlider',
    at(bar: Bar): Place<Option> | QRect {
      const handle = bar.rectOf('SC_ScrollBarSlider');
      return handle.isEmpty() ? handle : { in: () => handle, inset: [0, -1, 0, -1] };
    },
    fill: face(colors.PRESSED_HANDLE),
    outline: [colors.EDGE, colors.EDGE, undefined, colors.EDGE],
  },
  fusionButton('sub-line'),
  fusionButton('add-line'),
];

export const SCROLL_BAR: Look<Option> = {
  CC_ScrollBar: {
    facing,
    // prettier-ignore
    targets: [
      'SC_ScrollBarAddLine', 'SC_ScrollBarSubLine', 'SC_ScrollBarSlider', 'SC_ScrollBarAddPage', 'SC_ScrollBarSubPage',
      'SC_ScrollBarGroove',
    ],
    common: [
      { control: 'SC_ScrollBarSubLine', draw: 'CE_ScrollBarSubLine' },
      { control: 'SC_ScrollBarAddLine', draw: 'CE_ScrollBarAddLine' },
      { control: 'SC_ScrollBarSubPage', draw: 'CE_ScrollBarSubPage' },
      { control: 'SC_ScrollBarAddPage', draw: 'CE_ScrollBarAddPage' },
      { control: 'SC_ScrollBarSlider', draw: 'CE_ScrollBarSlider' },
    ],
    // With nothing to scroll, the classic bar looks disabled.
    windows: [
      {
        clear: ({ option }) => (option.minimum === option.maximum ? QStyle.State_Enabled : 0),
        draw: 'inherited',
      },
    ],
    fusion: FUSION,
    kept: [{ at: { box: 'border' }, tint: true, draw: 'native' }],
    sheet: [
      // What lies behind a bar shows only through a transparent background: see test/probes/style/sheetInk.py.
      { when: (bar) => !bar.rule().sets(Group.background), at: { box: 'border' }, fill: 'Window' },
      { rule: Group.paint, tint: true, draw: 'inherited' },
    ],
  },
  SC_ScrollBarSubLine: button('sub-line', Qt.AlignTop),
  SC_ScrollBarAddLine: button('add-line', Qt.AlignBottom),
  SC_ScrollBarSlider: onTrack((handle) => handle),
  SC_ScrollBarSubPage: onTrack(([from], _, overlap) => [0, from + overlap]),
  SC_ScrollBarAddPage: onTrack(([, to], length, overlap) => [to - overlap, length]),
  SC_ScrollBarGroove: {
    common: native((length, button) => [button, length - button]),
    kept: inBorderBox('native'),
    sheet: (bar) => (hasRoom(bar) ? { box: 'content' } : inBorderBox('inherited')),
  },
  CT_ScrollBar: { common: [], kept: ['limit', 'native'], sheet: ['limit'] },
};
