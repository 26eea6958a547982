// Measured by test/probes/style/ink/bars.py.
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { Layer, Layers, Look, Placement, Sides } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionToolBar as Option } from '../../options/QStyleOptionToolBar';
import { isHorizontal } from '../../states';
import { GLINT, SHADE, TOOL_BAR_TOP } from '../colors/bars';
import { ToolBarPosition } from './kinds';

type Bar = Scene<Option>;

/** Outside a main window, a tool bar has no look of its own. */
const isDocked = ({ option }: Bar): boolean => option.toolBarArea !== Qt.NoToolBarArea;

const none = undefined;

const FUSION_ROW: Layers<Option> = [
  { fill: [TOOL_BAR_TOP, 'Window'] },
  { outline: [GLINT, none, GLINT, none] },
  { at: { inset: [0, 0, 1, 0] }, outline: [none, none, SHADE, none] },
];
const FUSION_COLUMN: Layer<Option> = { fill: [TOOL_BAR_TOP, 'Window'], isSideways: true };
const FUSION_BY_AREA: Readonly<Record<number, Layers<Option>>> = {
  [Qt.LeftToolBarArea]: [FUSION_COLUMN, { outline: [none, SHADE, none, none] }],
  [Qt.RightToolBarArea]: [
    FUSION_COLUMN,
    { outline: [none, none, none, SHADE] },
    { at: { inset: [0, 0, 0, 1], isUnmirrored: true }, outline: [none, none, none, GLINT] },
  ],
};

/** Lines part a bar from its neighbours and from the middle of the window. */
function classicLines(bar: Bar): Sides<Color | undefined> {
  const { toolBarArea: area, positionWithinLine: position } = bar.option;
  const { Beginning, Middle, End } = ToolBarPosition;
  const [hasLeft, hasRight] = isHorizontal(bar)
    ? [position === Middle || position === End, position === Middle || position === Beginning]
    : [area === Qt.RightToolBarArea, area === Qt.LeftToolBarArea];
  return [
    'Light',
    hasRight ? 'Dark' : none,
    area === Qt.BottomToolBarArea ? none : 'Dark',
    hasLeft ? 'Light' : none,
  ];
}

const HANDLE: Placement<Option> = {
  inset: (bar) => bar.metric('PM_ToolBarFrameWidth') + bar.metric('PM_ToolBarItemMargin'),
  width: (bar) => (bar.option.features ? bar.metric('PM_ToolBarHandleExtent') : 0),
  align: Qt.AlignLeft,
};

export const TOOL_BAR: Look<Option> = {
  CE_ToolBar: {
    fusion: [
      { when: isDocked, layers: ({ option }) => FUSION_BY_AREA[option.toolBarArea] ?? FUSION_ROW },
    ],
    windows: [{ when: isDocked, outline: classicLines }],
    kept: [{ rule: Group.background }, { at: { box: 'border' }, draw: 'native' }],
    sheet: [{ rule: Group.paint }],
  },
  SE_ToolBarHandle: {
    facing: (option) => (isHorizontal(option) ? 'top' : 'left'),
    common: HANDLE,
    // The sheet's metrics apply, also where it names no handle.
    kept: HANDLE,
  },
};
