// Frames, group boxes, tabs, splitters and headers.
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import { colorToHint } from '../hintColor';
import type { Layers, Look } from '../look/Look';
import type { Scene } from '../look/Scene';
import * as colors from '../looks/colors/cleanlooks';
import { isFirst, isLast, isTriangular, isVertical } from '../looks/containers/tabShape';
import type { QStyleOptionHeader } from '../options/QStyleOptionHeader';
import type { QStyleOptionTab } from '../options/QStyleOptionTab';
import type { QStyleOption } from '../QStyleOption';
import { isHorizontal, isSelected } from '../states';
import { chevron, facing, HOVERED_GROUND, none, ridges } from './parts';

const GRIP: Layers<QStyleOption> = [HOVERED_GROUND, ridges({ width: 40, height: 4 }, 2)];

/** Neighbours share a line, and the current tab has a stripe at its tip. */
function roundedTab(scene: Scene<QStyleOptionTab>): Layers<QStyleOptionTab> {
  const { option } = scene;
  const isMirrored = option.direction === Qt.RightToLeft && !isVertical(option.shape);
  const right = (isMirrored ? isFirst : isLast)(option) ? 0 : -1;
  const isCurrent = isSelected(scene);
  return [
    {
      at: { inset: isCurrent ? [0, right, 0, 0] : [2, right, 2, 0], isUnmirrored: true },
      fill: isCurrent ? [colors.CURRENT_TAB_TOP, colors.PANE] : [colors.TAB_TOP, colors.TAB_BOTTOM],
      outline: [colors.OUTLINE, colors.OUTLINE, none, colors.PANE_OUTLINE],
      radius: [3, 3, 0, 0],
      layers: [
        { at: { inset: [1, 1, 0, 1] }, outline: ['Light', none, none, isCurrent ? 'Light' : none] },
        {
          when: isSelected,
          at: { height: 3, align: Qt.AlignTop },
          fill: 'Highlight',
          outline: [colors.FOCUSED_OUTLINE, colors.FOCUSED_OUTLINE, none, colors.FOCUSED_OUTLINE],
          radius: [3, 3, 0, 0],
          isHighlight: true,
        },
      ],
    },
  ];
}

export const containers = (): [Look, Look<QStyleOptionTab>, Look<QStyleOptionHeader>] => [
  {
    PE_Frame: { cleanlooks: [{ outline: colors.FRAME }] },
    PE_FrameDockWidget: { cleanlooks: [{ outline: colors.GRID_LINE }] },
    PE_FrameTabWidget: {
      cleanlooks: [
        {
          fill: colors.PANE,
          outline: colors.PANE_OUTLINE,
          bevel: ['Light', colors.PANE],
          radius: 2,
        },
      ],
    },
    PE_FrameTabBarBase: {
      cleanlooks: [
        {
          at: { height: 2, align: Qt.AlignTop },
          outline: [colors.PANE_OUTLINE, none, 'Light', none],
        },
      ],
    },
    PE_FrameGroupBox: {
      cleanlooks: [
        {
          with(scene) {
            const palette = new QPalette(scene.palette);
            palette.setColor(QPalette.Dark, scene.color(colors.GROUP_LINE));
            return { palette };
          },
          draw: 'inherited',
        },
      ],
    },
    CT_GroupBox: { cleanlooks: ['inherited', { grow: [0, 1] }] },
    // The handle of a horizontal splitter is upright.
    CE_Splitter: { facing: (option) => (isHorizontal(option) ? 'left' : 'top'), cleanlooks: GRIP },
    PE_IndicatorDockWidgetResizeHandle: { facing, cleanlooks: GRIP },
    SH_Table_GridLineColor: {
      cleanlooks: (scene) => (scene.palette ? colorToHint(scene.color(colors.GRID_LINE)) : 0),
    },
  },
  {
    CE_TabBarTabShape: {
      cleanlooks: [
        {
          layers: (scene) =>
            isTriangular(scene.option.shape) ? [{ draw: 'inherited' }] : roundedTab(scene),
        },
      ],
    },
  },
  {
    CE_HeaderSection: {
      facing: ({ orientation }) => (orientation === Qt.Horizontal ? 'top' : 'left'),
      cleanlooks: [
        { fill: 'Button', outline: [none, none, colors.SECTION_EDGE, none] },
        {
          at: { inset: [3, 0, 3, 0], width: 2, align: Qt.AlignRight },
          outline: [none, 'Light', none, colors.SECTION_DIVIDER],
        },
      ],
    },
    PE_IndicatorHeaderArrow: {
      cleanlooks: [
        {
          when: ({ option }) => option.sortIndicator,
          layers: ({ option }) => [chevron(option.sortIndicator === 1 ? 'up' : 'down', -1)],
        },
      ],
    },
  },
];
