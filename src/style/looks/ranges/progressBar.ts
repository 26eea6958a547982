// Sizes and places are measured by test/probes/style/geometry/progressBar.py, and chunks by rangeMarks.py.
import { alignedRect } from '../../../core/alignedRect';
import { clamp } from '../../../core/clamp';
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import { clipCss } from '../../../qss/boxCss';
import { cssClass } from '../../../qss/cssRule';
import { radiiWithin } from '../../../qss/frames';
import { Group } from '../../../qss/propertyGroups';
import { TRACK } from '../../forcedColors';
import type { Facing, Layer, Layers, Look, Sides, SizeStep } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionProgressBar as Option } from '../../options/QStyleOptionProgressBar';
import { isHorizontal } from '../../states';
import { SUNKEN_LINE } from '../bevels';
import { OUTLINE } from '../colors/basic';
import * as colors from '../colors/progressBar';
import { pieceOf } from './axis';
import { shuttle, STRIPES } from './busy';
import { filledEdge } from './filledEdge';

type Bar = Scene<Option>;

const isBusy = ({ option }: Bar): boolean => !option.minimum && !option.maximum;
const lengthOf = (bar: Bar): number => (isHorizontal(bar) ? bar.rect.width() : bar.rect.height());
/** Whether it grows to the left or upwards. */
const isReversed = (bar: Bar): boolean =>
  (!isHorizontal(bar) || bar.option.direction === Qt.RightToLeft) !== bar.option.invertedAppearance;
const doneOf = ({ option: { minimum, maximum, progress } }: Bar, whole: number): number =>
  clamp(Math.floor(((progress - minimum) * whole) / (maximum - minimum || 1)), 0, whole);

/** A piece of the bar, counted from the end where it starts to grow. */
function piece(bar: Bar, from: number, length: number): QRect {
  const orientation = isHorizontal(bar) ? Qt.Horizontal : Qt.Vertical;
  return pieceOf(
    { orientation },
    bar.rect,
    isReversed(bar) ? lengthOf(bar) - from - length : from,
    length,
  );
}

/** A row of chunks. While the bar is busy they shuttle, and else the last one is cut off at the end. */
function chunks(bar: Bar, count: number, length: number): Layers<Option> {
  const layers = Array.from({ length: count }, (_, at): Layer<Option> => ({
    at: () => piece(bar, at * length, length),
    draw: 'PE_IndicatorProgressChunk',
  }));
  const spare = lengthOf(bar) - count * length;
  if (!isBusy(bar)) return [{ clips: spare < 0, layers }];
  const way = Math.max(0, spare) * (isReversed(bar) ? -1 : 1);
  return isHorizontal(bar) ? shuttle(way, 0, layers) : shuttle(0, way, layers);
}

/** The classic bar grows by whole chunks, which merge if it is horizontal. */
function classicContents(bar: Bar): Layers<Option> {
  const [length, chunk] = [lengthOf(bar), bar.metric('PM_ProgressBarChunkWidth')];
  if (chunk < 1) return [];
  if (isBusy(bar)) return chunks(bar, Math.min(5, Math.floor(length / chunk)), chunk);
  const count = doneOf(bar, Math.ceil(length / chunk));
  if (!isHorizontal(bar))
    return [{ at: { shift: [0, isReversed(bar) ? 1 : 0] }, layers: chunks(bar, count, chunk) }];
  // Unless it is thin, it leaves two rows free: at the top, or at the bottom if it is inverted.
  const free = bar.rect.height() < 8 ? 0 : 2;
  const inset: Sides<number> = bar.option.invertedAppearance ? [0, 0, free, 0] : [free, 0, 0, 0];
  return [
    {
      at: { in: () => piece(bar, 0, Math.min(count * chunk, length)), inset },
      fill: 'Highlight',
      isHighlight: true,
    },
  ];
}

/** A `::chunk` with a length is repeated, and one without is stretched. */
function styledContents(bar: Bar): Layers<Option> {
  const rule = bar.rule('chunk');
  const done = isBusy(bar) ? lengthOf(bar) >> 1 : doneOf(bar, lengthOf(bar));
  if (!rule.sets(Group.width | Group.height | Group.image)) return chunks(bar, 1, done);
  const chunk = bar.metric('PM_ProgressBarChunkWidth');
  if (chunk < 1) return [];
  const count = (isBusy(bar) ? Math.floor : Math.ceil)(done / chunk);
  // Themes often ask for chunks of one pixel, which would be hundreds of boxes.
  const areSeamless = !rule.sets((Group.paint | Group.room) & ~Group.fill);
  return areSeamless ? chunks(bar, 1, count * chunk) : chunks(bar, count, chunk);
}

/** Fusion's bar is three pixels longer when it grows backwards, and a pixel higher up when vertical. */
function fusionContents(bar: Bar): Layers<Option> {
  const length = lengthOf(bar);
  const done = isBusy(bar) ? length : doneOf(bar, length);
  if (!done) return [];
  const isGrowing = done < length;
  const shown = Math.min(isReversed(bar) ? done + 3 : done, length);
  const edge = filledEdge(bar);
  // A bar that rises has only a shadow at its front.
  const rises = isReversed(bar) && !isHorizontal(bar);
  const front = !isGrowing ? edge : rises ? undefined : colors.BAR_EDGE;
  return [
    {
      at: { in: () => piece(bar, 0, shown), shift: [0, isGrowing && !isHorizontal(bar) ? -1 : 0] },
      fill: [colors.BAR_TOP, colors.BAR_BOTTOM],
      outline: isReversed(bar)
        ? [edge, isGrowing ? undefined : edge, edge, front]
        : [edge, front, edge, edge],
      radius: !isGrowing ? 2 : isReversed(bar) ? [0, 2, 2, 0] : [2, 0, 0, 2],
      isHighlight: true,
      layers: [
        {
          at: { inset: isGrowing && isReversed(bar) ? [1, 0, 1, 2] : 1, isUnmirrored: true },
          outline: colors.BAR_GLEAM,
        },
        { when: isBusy, at: { inset: 1 }, ...STRIPES },
      ],
    },
    {
      when: () => isGrowing && (rises || isHorizontal(bar)),
      at: { in: () => piece(bar, shown + (rises ? 1 : 0), 1), inset: [1, 0, 1, 0] },
      fill: colors.BAR_SHADOW,
    },
  ];
}

const label = (color: Color): Layer<Option> => ({
  text: ({ option }) => option.text,
  isLiteral: true,
  color,
});

/** The label in two colours, which meet where the bar ends. */
function fusionLabel(bar: Bar): Layers<Option> {
  const done = doneOf(bar, lengthOf(bar));
  const clipped = (clip: QRect, color: Color): Layer<Option> => ({
    at: () => clip,
    clips: true,
    layers: [{ at: () => bar.rect, ...label(color) }],
  });
  return [
    clipped(piece(bar, done, lengthOf(bar) - done), 'Text'),
    clipped(piece(bar, 0, done), 'HighlightedText'),
  ];
}

const isCentred = ({ option }: Bar): boolean => !!(option.textAlignment & Qt.AlignCenter);
const isOnBar = (bar: Bar): boolean => isCentred(bar) && doneOf(bar, 2) > 0;

/** The classic label has a place beside the groove, unless it is centred. */
function labelRoom(bar: Bar): number {
  const { text, textVisible, fontMetrics } = bar.option;
  if (!textVisible || !isHorizontal(bar)) return 0;
  return 6 + Math.max(...[text, '100%'].map((each) => fontMetrics.horizontalAdvance(each)));
}

/** A sheet's groove has the colour `Base` unless the rule gives it a background. */
const BASE_IN_BORDER: Layer<Option> = {
  when: (bar) => !bar.rule().background,
  paint(bar, painter) {
    const [{ border }, { rect }] = [bar.rule(), bar];
    const clip = clipCss(border, radiiWithin(border.radii, rect.width(), rect.height()));
    painter.drawBox(
      rect,
      cssClass(`background:${bar.palette.color(QPalette.Base).toCss()};${clip}`),
    );
  },
};

const ruleSize: SizeStep<Option> = (bar, size) =>
  new QSize(bar.rule().inner('width') ?? size.width(), bar.rule().inner('height') ?? size.height());

const facing = (option: Pick<Option, 'state'>): Facing => (isHorizontal(option) ? 'top' : 'right');
const TINTED: Layers<Option> = [{ tint: true, draw: 'native' }];

export const PROGRESS_BAR: Look<Option> = {
  CE_ProgressBar: {
    common: [
      { at: 'SE_ProgressBarGroove', draw: 'CE_ProgressBarGroove' },
      { at: 'SE_ProgressBarContents', draw: 'CE_ProgressBarContents' },
      {
        when: ({ option }) => option.textVisible,
        at: 'SE_ProgressBarLabel',
        draw: 'CE_ProgressBarLabel',
      },
    ],
  },
  CE_ProgressBarGroove: {
    common: [{ fill: 'Window', bevel: SUNKEN_LINE }],
    fusion: [{ fill: 'Base', outline: OUTLINE, radius: 2.5 }],
    kept: TINTED,
    sheet: [
      BASE_IN_BORDER,
      {
        at: (bar) => bar.rect.marginsAdded(bar.rule().insets.border),
        rule: Group.background | Group.border,
        standIn: TRACK,
      },
    ],
  },
  CE_ProgressBarContents: {
    facing,
    common: [{ layers: classicContents }],
    fusion: [{ layers: fusionContents }],
    kept: TINTED,
    // Borders that leave less than no room still leave a bar, as thick as their overlap.
    sheet: [{ at: ({ rect }) => rect.normalized(), layers: styledContents }],
  },
  CE_ProgressBarLabel: {
    common: [
      {
        when: isHorizontal,
        layers: (bar) =>
          isOnBar(bar)
            ? [{ at: { shift: [1, 1] }, ...label(colors.LABEL_SHADOW) }, label('HighlightedText')]
            : [label(isCentred(bar) ? 'Text' : 'WindowText')],
      },
    ],
    fusion: [{ when: isHorizontal, layers: fusionLabel }],
    // A sheet's `color` holds on the bar too, as test/probes/style/sheetInk.py measures.
    kept: [{ tint: [QPalette.HighlightedText, QPalette.Window], draw: 'native' }],
    sheet: [{ tint: true, ...label('Text') }],
  },
  SE_ProgressBarGroove: {
    common: { inset: (bar) => [0, isCentred(bar) ? 0 : labelRoom(bar), 0, 0] },
    fusion: {},
    sheet: { box: 'border' },
  },
  SE_ProgressBarContents: {
    common: { in: 'SE_ProgressBarGroove' },
    windows: { in: 'inherited', inset: 3 },
    fusion: {},
    sheet: { box: 'content' },
  },
  SE_ProgressBarLabel: {
    common: (bar) => (isCentred(bar) ? {} : { width: labelRoom(bar) + 1, align: Qt.AlignRight }),
    fusion: {},
    sheet(bar) {
      const { text, textAlignment, fontMetrics } = bar.option;
      const rule = bar.rule();
      const align = rule.sets(Group.place) ? (rule.values['text-align'] ?? 0) : textAlignment;
      return alignedRect(Qt.LeftToRight, align, fontMetrics.size(0, text), bar.rect);
    },
  },
  CT_ProgressBar: { common: [], kept: ['limit', 'box'], sheet: ['limit', ruleSize, 'box'] },
};
