// The shape of a tab, and the tear where tabs are cut off. They are written for tabs at the top, and turned.
import type { QPoint } from '../../../core/QPoint';
import type { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { Group } from '../../../qss/propertyGroups';
import { CURRENT } from '../../forcedColors';
import { turnSide } from '../../look/facing';
import type { Facing, Layer, Layers, Look, Placement, Sides } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionTab as Option } from '../../options/QStyleOptionTab';
import { placeByRule } from '../../sheet/placeByRule';
import { hasFeature, isSelected } from '../../states';
import { GLEAM, OUTLINE } from '../colors/basic';
import { LONE_TAB_TOP, PANE, PANE_TAB_TOP, TAB_LINE, TAB_SHADE } from '../colors/containers';
import { givenExtent } from './basics';
import {
  followsSelected,
  isFirst,
  isLast,
  isTriangular,
  isVertical,
  precedesSelected,
  sideOf,
  TabAxes,
  TabFeature,
} from './tabShape';

type Tab = Scene<Option>;

/** The outermost box of a tab under a sheet, whose size and offsets move it within its room. */
export const styledTab = (scene: Tab): QRect =>
  placeByRule(
    scene.rule('tab'),
    scene.rect,
    { align: Qt.AlignTop | Qt.AlignLeft },
    scene.option.direction,
  );

const isMirrored = ({ option }: Tab): boolean =>
  option.direction === Qt.RightToLeft && !isVertical(option.shape);
/** What is true of a tab's start and end, for its left and right side. */
const leftAndRight = (scene: Tab, start: boolean, end: boolean): [boolean, boolean] =>
  isMirrored(scene) ? [end, start] : [start, end];
const ends = (scene: Tab): [boolean, boolean] =>
  leftAndRight(scene, isFirst(scene.option), isLast(scene.option));
const within = (inset: Sides<number>): Placement<Option> => ({ inset, isUnmirrored: true });

function fusionFace(scene: Tab): Layers<Option> {
  const isOnPane = hasFeature(scene.option, TabFeature.HasFrame);
  const page = isOnPane ? PANE : 'Window';
  // Horizontal neighbours share a line.
  const right =
    ends(scene)[1] || isVertical(scene.option.shape) ? 0 : -scene.metric('PM_TabBarTabOverlap');
  const face = (line: Color, shade?: Color): Layer<Option> => ({
    outline: [line, line, undefined, line],
    radius: [2.5, 2.5, 0, 0],
    layers: [{ at: within([1, 1, 0, 1]), fill: shade, outline: [GLEAM, GLEAM, undefined, GLEAM] }],
  });
  if (!isSelected(scene))
    return [{ at: within([2, right, 2, 0]), fill: page, ...face(TAB_LINE, TAB_SHADE) }];
  return [
    {
      at: within([0, right, 1, 0]),
      fill: [isOnPane ? PANE_TAB_TOP : LONE_TAB_TOP, page],
      ...face(OUTLINE),
    },
    { at: { ...within([0, right + 1, 0, 1]), height: 2, align: Qt.AlignBottom }, fill: page },
  ];
}

/** The light comes from the top left on every side of the pane. The selected tab hides its neighbours' near edges. */
function classicFace(scene: Tab): Layers<Option> {
  const [isLeftmost, isRightmost] = ends(scene);
  const [hidesLeft, hidesRight] = leftAndRight(
    scene,
    followsSelected(scene.option),
    precedesSelected(scene.option),
  );
  const shown = [true, !hidesRight, false, !hidesLeft];
  const lines = (lit: Color | undefined, shaded: Color): Sides<Color | undefined> =>
    shown.map((isShown, side) =>
      !isShown ? undefined : [1, 2].includes(turnSide(side, scene.facing())) ? shaded : lit,
    ) as unknown as Sides<Color | undefined>;
  const corners = (radius: number): Sides<number> => [
    hidesLeft ? 0 : radius,
    hidesRight ? 0 : radius,
    0,
    0,
  ];
  return [
    {
      when: isSelected,
      at: { ...within([0, 1, 0, 0]), height: 1, align: Qt.AlignBottom },
      fill: 'Window',
    },
    {
      at: within(
        isSelected(scene) ? [0, 0, 1, 0] : [2, isRightmost ? 2 : 0, 2, isLeftmost ? 2 : 0],
      ),
      fill: 'Window',
      outline: lines('Light', 'Shadow'),
      radius: corners(3.5),
      layers: [
        {
          at: within([1, +!hidesRight, 0, +!hidesLeft]),
          outline: lines(undefined, 'Dark'),
          radius: corners(2),
        },
      ],
    },
  ];
}

/** Fills a polygon and draws all its sides but the last. Its points are along the bar, and inwards from the tips. */
function paintOutline(
  scene: Tab,
  painter: QPainter,
  axes: TabAxes,
  points: number[][],
  fill: Color,
  line: Color,
): void {
  const corners = points.map(([along, depth]): QPoint => axes.rect(along!, depth!, 1, 1).topLeft());
  painter.save();
  painter.setPen(Qt.NoPen);
  painter.setBrush(scene.color(fill));
  painter.drawPolygon(corners);
  painter.setPen(scene.color(line));
  painter.drawPolyline(corners);
  painter.restore();
}

/** `gap` is what a tab that is not selected leaves free at its base. */
const triangle = (gap: number): Layer<Option> => ({
  paint(scene, painter) {
    const axes = new TabAxes(scene.option.shape, scene.rect);
    const [tip, base] = isSelected(scene) ? [0, axes.thickness] : [1, axes.thickness - 1 - gap];
    const slant = Math.round((base - tip - 3) / 3);
    const left = [
      [0, base],
      [slant, tip + 2],
      [slant + 3, tip],
    ];
    const right = left.map(([along, depth]) => [axes.length - 1 - along!, depth!]).reverse();
    paintOutline(
      scene,
      painter,
      axes,
      [...left, ...right],
      isSelected(scene) ? 'Base' : 'Window',
      'WindowText',
    );
  },
});

const face = (rounded: (scene: Tab) => Layers<Option>, gap: number): Layers<Option> => [
  { layers: (scene) => (isTriangular(scene.option.shape) ? [triangle(gap)] : rounded(scene)) },
];

const TEAR_LENGTH = 8;
const tear = (scene: Tab, length = TEAR_LENGTH): Placement<Option> => ({
  width: length,
  align: Qt.AlignLeft,
  isUnmirrored: !isMirrored(scene),
});
const facing = ({ shape }: Pick<Option, 'shape'>): Facing => sideOf(shape);

export const TAB_FACE: Look<Option> = {
  CE_TabBarTabShape: {
    part: 'tab',
    facing,
    common: face(classicFace, 2),
    fusion: face(fusionFace, 0),
    kept: [{ tint: true, draw: 'native' }],
    sheet: [
      {
        at: styledTab,
        part: 'tab',
        standIn: (scene) => (isSelected(scene) ? CURRENT : undefined),
        layers: [{ at: { box: 'border' }, tint: true, draw: 'inherited' }],
      },
    ],
  },
  PE_IndicatorTabTear: {
    part: 'tear',
    common: [
      {
        paint(scene: Tab, painter: QPainter): void {
          const axes = new TabAxes(scene.option.shape, scene.rect, isMirrored(scene));
          const step = (axes.thickness - 5) / 4;
          const teeth = [0, 3, 0, 3, 0].map((along, at) => [along, Math.round(3 + at * step)]);
          paintOutline(scene, painter, axes, teeth, 'Window', 'Dark');
        },
      },
    ],
    sheet: [{ rule: Group.paint }],
  },
  SE_TabBarTearIndicator: {
    facing,
    common: (scene) => tear(scene),
    kept: (scene) => {
      const length = givenExtent(
        scene.rule('tear'),
        isVertical(scene.option.shape) ? 'height' : 'width',
      );
      return length === undefined ? 'native' : tear(scene, length);
    },
  },
};
