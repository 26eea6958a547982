// Places are measured by test/probes/style/geometry/tabWidget.py, and written for tabs at the top.
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { Group } from '../../../qss/propertyGroups';
import type { SubControlName } from '../../../qss/pseudoStates';
import { visualRect } from '../../alignment';
import type { Entry, Look, Place } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionTabWidgetFrame as Option } from '../../options/QStyleOptionTabWidgetFrame';
import { placeByRule } from '../../sheet/placeByRule';
import { RAISED_BUTTON } from '../bevels';
import { GLEAM, OUTLINE } from '../colors/basic';
import { PANE, PANE_SHADOW } from '../colors/containers';
import { RAISED_PANEL } from './frame';
import { isVertical, sideOf, TabAxes } from './tabShape';

type Tabs = Scene<Option>;

const PANE_BORDER = 2;

const axesOf = ({ option, rect }: Tabs): TabAxes =>
  new TabAxes(option.shape, rect, option.direction === Qt.RightToLeft);
/** A size as its length along the bar and its thickness. */
const turned = ({ option }: Tabs, size: Const<QSize>): Const<QSize> =>
  isVertical(option.shape) ? size.transposed() : size;

/** From the tips of the tabs to the pane, which runs under them if it has a frame. */
const paneDepth = (scene: Tabs): number =>
  Math.max(
    0,
    turned(scene, scene.option.tabBarSize).height() -
      (scene.option.lineWidth ? scene.metric('PM_TabBarBaseOverlap') : 0),
  );

function bar(scene: Tabs): QRect {
  const { tabBarSize, leftCornerWidgetSize, rightCornerWidgetSize, shape } = scene.option;
  const axes = axesOf(scene);
  const [before, after] = [leftCornerWidgetSize, rightCornerWidgetSize].map((size) =>
    turned(scene, size).width(),
  ) as [number, number];
  const length = Math.min(turned(scene, tabBarSize).width(), axes.length - before - after);
  const lead = isVertical(shape)
    ? length >> 1
    : Math.ceil(length / 2) + (after >> 1) - (before >> 1);
  const centred = ((axes.length - 1) >> 1) - lead;
  const alignment = scene.hint('SH_TabBar_Alignment');
  const start =
    alignment & Qt.AlignHCenter
      ? centred
      : alignment & Qt.AlignRight
        ? axes.length - after - length
        : before;
  return axes.rect(start, 0, length, turned(scene, tabBarSize).height());
}

/** The style's place for a part, which is the room that the part's rule moves it in. */
const moved = (scene: Tabs, part: SubControlName, isAbsolute?: boolean): QRect =>
  placeByRule(
    scene.rule(part),
    scene.inherited<QRect>(),
    { align: Qt.AlignTop | Qt.AlignLeft, isAbsolute },
    scene.option.direction,
  );

/** A corner widget stands on the pane. Vertical tabs have none. */
const corner = (side: 'left' | 'right'): Entry<Option, Place<Option>> => ({
  common: (scene) => {
    const { shape, [`${side}CornerWidgetSize` as const]: size } = scene.option;
    if (isVertical(shape)) return new QRect();
    const pane = scene.rectOf('SE_TabWidgetTabPane');
    const x = side === 'left' ? pane.x() : scene.rect.x() + pane.width() - size.width();
    const y = sideOf(shape) === 'top' ? pane.y() - size.height() : scene.rect.y() + pane.height();
    return visualRect(
      scene.option.direction,
      scene.rect,
      new QRect(x, y, size.width(), size.height()),
    );
  },
  sheet: (scene) => moved(scene, `${side}-corner`),
});

export const TAB_WIDGET: Look<Option> = {
  PE_FrameTabWidget: {
    part: 'pane',
    common: [{ bevel: RAISED_PANEL }],
    windows: [{ bevel: RAISED_BUTTON }],
    fusion: [
      { at: { height: 1, align: Qt.AlignBottom }, fill: PANE_SHADOW },
      {
        at: { inset: ({ option }) => [0, 0, sideOf(option.shape) === 'bottom' ? 0 : 1, 0] },
        fill: PANE,
        outline: OUTLINE,
        innerLine: GLEAM,
      },
    ],
    // Of the rule's colours, the style sees the background as that of the window alone.
    kept: [
      {
        rule: Group.background,
        with: (scene: Tabs): object => {
          const [palette, { background }] = [new QPalette(scene.palette), scene.rule()];
          if (background) palette.setBrush(QPalette.Window, background);
          return { palette };
        },
        draw: 'native',
      },
    ],
    sheet: [{ rule: Group.paint }],
  },
  SE_TabWidgetTabBar: {
    common: bar,
    sheet: (scene) => moved(scene, 'tab-bar').intersected(scene.rect),
  },
  SE_TabWidgetTabPane: {
    common: (scene) => axesOf(scene).inset(0, paneDepth(scene), 0, 0),
    sheet: (scene) => moved(scene, 'pane', true),
  },
  SE_TabWidgetTabContents: {
    common: {
      in: 'SE_TabWidgetTabPane',
      inset: ({ option }) => (option.lineWidth ? PANE_BORDER : 0),
    },
    sheet: { in: 'SE_TabWidgetTabPane', of: 'pane', box: 'content' },
  },
  SE_TabWidgetLeftCorner: corner('left'),
  SE_TabWidgetRightCorner: corner('right'),
  CT_TabWidget: {
    common: [{ grow: [2 * PANE_BORDER, 2 * PANE_BORDER] }],
    kept: ['limit', 'native'],
  },
};
