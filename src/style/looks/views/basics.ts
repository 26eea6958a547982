// The parts of views that any option can draw.
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { HintName } from '../../../qss/values';
import { Group } from '../../../qss/propertyGroups';
import type { SubControlName } from '../../../qss/pseudoStates';
import { arrowLook, indicatorLook } from '../../forcedColors';
import { colorToHint } from '../../hintColor';
import type { Entry, Given, Layer, Layers, Look } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { fusionArrow } from '../arrows';
import { FOCUS_BOTTOM, FOCUS_LINE, FOCUS_TOP } from '../colors/basic';
import {
  BRIGHT_FOCUS_BOTTOM,
  BRIGHT_FOCUS_LINE,
  BRIGHT_FOCUS_TOP,
  GRID_LINE,
} from '../colors/views';
import { TICK, TRIANGLES, type Direction } from '../glyphs';
import { checkers } from '../patterns';

type AnyLayer = Layer<QStyleOption>;

const isMirrored = ({ option }: Scene): boolean => option.direction === Qt.RightToLeft;
const onward = (scene: Scene): Direction => (isMirrored(scene) ? 'left' : 'right');
const hasChildren = ({ state }: Scene): number => state & QStyle.State_Children;
const isOpen = ({ state }: Scene): number => state & QStyle.State_Open;
const pointing = (scene: Scene): Direction => (isOpen(scene) ? 'down' : onward(scene));

/** The classic branch: dotted lines that meet in the middle, where a parent has a box with a plus or a minus. */
function classicBranch(scene: Scene): Layers<QStyleOption> {
  const { rect, state } = scene;
  const [x, y] = [rect.x() + (rect.width() >> 1), rect.y() + (rect.height() >> 1)];
  const reach = hasChildren(scene) ? 4 : 0;
  const span = (left: number, top: number, right: number, bottom: number) => (): QRect =>
    new QRect(left, top, right + 1 - left, bottom + 1 - top);
  // A line starts on a blank pixel of the view's checker pattern, so that the lines of neighbouring rows join.
  const down = (from: number, to: number): AnyLayer => ({
    at: span(x, from + ((x + from) & 1), x, to),
    paint: checkers('Dark'),
  });
  const across = (from: number, to: number): AnyLayer => ({
    at: span(from + ((from + y) & 1), y, to, y),
    paint: checkers('Dark'),
  });
  const goesOn = state & QStyle.State_Sibling;
  const isItem = state & QStyle.State_Item;
  const layers: AnyLayer[] = [];
  if (goesOn || isItem || reach)
    layers.push(down(rect.top(), goesOn && !reach ? rect.bottom() : y - reach));
  if (goesOn && reach) layers.push(down(y + reach, rect.bottom()));
  if (isItem)
    layers.push(
      isMirrored(scene) ? across(rect.left(), x - reach) : across(x + reach, rect.right()),
    );
  if (reach)
    layers.push(
      { at: span(x - 4, y - 4, x + 4, y + 4), outline: 'Dark' },
      { at: span(x - 2, y, x + 2, y), fill: 'Text' },
      { when: () => !isOpen(scene), at: span(x, y - 2, x, y + 2), fill: 'Text' },
    );
  return layers;
}

const FUSION_BRANCHES = {
  up: [],
  down: [fusionArrow('down')],
  left: [fusionArrow('left')],
  right: [fusionArrow('right')],
};

/** For an element that each row draws: where no rule names its part, the takeover table is not even read. */
export const styledBy = (part: SubControlName, row: string): Entry<QStyleOption, never> => ({
  part,
  row: ({ task }) => (task.rules.hasRules(part) ? row : ''),
});

export const STYLED_BRANCH: AnyLayer = {
  rule: Group.paint,
  standIn: (scene) => (hasChildren(scene) ? arrowLook(pointing(scene)) : undefined),
};

const gripLine = (share: number): AnyLayer => ({
  at: ({ rect }) => {
    const end = Math.ceil(rect.height() / 5);
    const inset = [end, 0, end, Math.floor(rect.width() * share)] as const;
    return { inset, width: 1, align: Qt.AlignLeft, isUnmirrored: true };
  },
  fill: 'Dark',
});

const BLACK: Color = { from: '#000000' };
const WHITE: Color = { from: '#ffffff' };
const hasBrightHighlight = ({ palette }: Scene): boolean =>
  palette.highlight().color().value() > 200;

type Hint = Given<QStyleOption, number | undefined>;

const gridColor =
  (color: Color): Hint =>
  (scene) =>
    scene.palette && colorToHint(scene.color(color));
const setBy = (property: HintName): Entry<QStyleOption, Hint> => ({
  kept: (scene) => scene.rule().values[property],
});

export const VIEW_BASICS: Look = {
  PE_FrameFocusRect: {
    fusion: [
      {
        when: ({ state }) => state & QStyle.State_KeyboardFocusChange,
        fill: (scene) =>
          hasBrightHighlight(scene)
            ? [BRIGHT_FOCUS_TOP, BRIGHT_FOCUS_BOTTOM]
            : [FOCUS_TOP, FOCUS_BOTTOM],
        // A gradient has no colour to make the line from, and Qt then draws it in black.
        outline: (scene) =>
          scene.palette.highlight().gradient()
            ? BLACK
            : hasBrightHighlight(scene)
              ? BRIGHT_FOCUS_LINE
              : FOCUS_LINE,
        radius: 2,
      },
    ],
  },
  PE_IndicatorBranch: {
    ...styledBy('branch', 'PE_IndicatorBranch'),
    common: [{ layers: classicBranch }],
    fusion: [{ when: hasChildren, layers: (scene) => FUSION_BRANCHES[pointing(scene)] }],
    sheet: [STYLED_BRANCH],
  },
  PE_IndicatorItemViewItemCheck: {
    part: 'indicator',
    common: [{ draw: 'PE_IndicatorCheckBox' }],
    windows: [
      {
        at: { inset: [1, 0, 0, 1], isUnmirrored: true },
        fill: ({ state }) => (state & QStyle.State_NoChange ? 'Button' : undefined),
        outline: 'Text',
        layers: [{ when: ({ state }) => !(state & QStyle.State_Off), glyph: TICK, color: 'Text' }],
      },
    ],
    sheet: [{ rule: Group.paint, standIn: ({ state }) => indicatorLook(state) }],
  },
  PE_IndicatorItemViewItemDrop: {
    common: [
      { when: ({ rect }) => rect.height() > 1 && rect.width() > 1, outline: 'Text' },
      {
        when: ({ rect }) => rect.height() <= 1 || rect.width() <= 1,
        at: ({ rect }) => rect.adjusted(0, 0, +!rect.width(), +!rect.height()),
        fill: 'Text',
        isHighlight: true,
      },
    ],
  },
  PE_IndicatorColumnViewArrow: {
    part: (scene) => `${onward(scene)}-arrow`,
    row: (scene) => (isMirrored(scene) ? 'PE_IndicatorArrowLeft' : 'PE_IndicatorColumnViewArrow'),
    common: [
      {
        at: {
          inset: [0, 0, 0, 1],
          width: ({ rect }) => Math.floor(rect.height() / 3),
          height: ({ rect }) => Math.floor(rect.height() / 3) + 1,
          align: Qt.AlignLeft,
        },
        glyph: (scene) => TRIANGLES[onward(scene)],
        color: ({ state }) => (state & QStyle.State_Selected ? 'WindowText' : 'Mid'),
      },
    ],
    sheet: [{ rule: Group.paint, standIn: (scene) => arrowLook(onward(scene)) }],
  },
  CE_ColumnViewGrip: {
    row: 'PE_Widget',
    common: [
      { fill: ['Mid', WHITE], stops: [0, 0.5], isSideways: true },
      gripLine(0.385),
      gripLine(2 / 3),
    ],
    sheet: [{ rule: Group.paint }],
  },
  CE_HeaderEmptyArea: { common: [{ fill: 'Window' }], sheet: [] },
  SH_Table_GridLineColor: {
    common: gridColor('Mid'),
    fusion: gridColor(GRID_LINE),
    kept: (scene) => {
      const brush = scene.rule().brush('gridline-color');
      return brush && colorToHint(brush.color());
    },
  },
  SH_ItemView_ShowDecorationSelected: setBy('show-decoration-selected'),
  SH_ItemView_ActivateItemOnSingleClick: setBy('activate-on-singleclick'),
  SH_ItemView_ArrowKeysNavigateIntoChildren: setBy('arrow-keys-navigate-into-children'),
  SH_ItemView_PaintAlternatingRowColorsForEmptyArea: setBy(
    'paint-alternating-row-colors-for-empty-area',
  ),
};
