// The parts of menus, bars and docks that any option can draw, and their metrics.
// Measured by test/probes/style/geometry/{menu,bars}.py and test/probes/style/ink/bars.py.
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { Group } from '../../../qss/propertyGroups';
import type { SubControlName } from '../../../qss/pseudoStates';
import type { WidgetDescription } from '../../../qss/selectorMatch';
import type { Entry, Layer, Layers, Look } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { isHorizontal } from '../../states';
import { RAISED_LINE, SUNKEN_LINE } from '../bevels';
import * as colors from '../colors/bars';
import { OUTLINE } from '../colors/basic';
import { gripDots } from './grips';

type Metric = Entry<QStyleOption, (scene: Scene) => number | undefined>;

const RULE: Layers<QStyleOption> = [{ rule: Group.paint }];
const BOLD_TICK = '0 22%,36% 57%,100% -7%,100% 36%,36% 100%,0 64%';
const RAISED_WINDOW: Layers<QStyleOption> = [{ bevel: ['Button', 'Shadow', 'Light', 'Dark'] }];

const isInMainWindow = ({ widget }: Scene): boolean =>
  !!(
    widget as { environment?: { description: WidgetDescription } } | undefined
  )?.environment?.description.parent?.classNames.includes('QMainWindow');

/** Chooses by the direction in which the bar runs. */
const inRowOrColumn = (
  row: Layers<QStyleOption>,
  column: Layers<QStyleOption>,
): Layers<QStyleOption> => [{ layers: (scene) => (isHorizontal(scene) ? row : column) }];

/** A dark line and a light one, across the middle of a bar. */
const groove = (inset: number, dark: Color, light: Color): Layers<QStyleOption> => [
  {
    at: { inset: [inset, 0, inset, 2], width: 2, isUnmirrored: true },
    outline: [undefined, light, undefined, dark],
  },
];

/** A raised strip across a bar, which starts `offset` from the middle of the handle. */
const ridge = (offset: number): Layer<QStyleOption> => ({
  at(scene) {
    const inner = scene.rect.adjusted(2, 2, -2, -2);
    return isHorizontal(scene)
      ? new QRect(inner.x() + (inner.width() >> 1) + offset, inner.y(), 3, inner.height())
      : new QRect(inner.x(), inner.y() + (inner.height() >> 1) + offset, inner.width(), 3);
  },
  bevel: RAISED_LINE,
});

// One number stands for all four sides of a rule's box, and which side gives it differs.
const WHOLE_BOX: Metric = { sheet: (scene) => scene.rule().insets.content.left() };
const MARGIN_AND_BORDER: Metric = { sheet: (scene) => scene.rule().insets.padding.left() };
const SIDE_PADDING: Metric = { sheet: (scene) => scene.rule().sides('padding').left() };
const TOP_PADDING: Metric = { sheet: (scene) => scene.rule().sides('padding').top() };
const TOP_MARGIN: Metric = { sheet: (scene) => scene.rule().sides('margin').top() };
const SPACING: Metric = { kept: (scene) => scene.rule().length('spacing') };

/** The size that a rule gives a part along its bar. One that gives only the other size makes it -1. */
const extentOf = (part: SubControlName): Metric => ({
  part,
  kept(scene) {
    const rule = scene.rule();
    if (!rule.sets(Group.width | Group.height | Group.image)) return undefined;
    return rule.outer(isHorizontal(scene) ? 'width' : 'height') ?? -1;
  },
});

export const BAR_BASICS: Look = {
  PE_PanelMenu: {
    common: [],
    fusion: [{ fill: colors.MENU_FACE, outline: colors.MENU_OUTLINE }],
    sheet: RULE,
  },
  PE_FrameMenu: {
    windows: RAISED_WINDOW,
    fusion: [{ bevel: [OUTLINE, OUTLINE, 'Light', colors.GROOVE_DARK] }],
    sheet: [],
  },
  PE_IndicatorMenuCheckMark: {
    part: 'indicator',
    common: [
      {
        at: { width: 7, height: 7 },
        glyph: BOLD_TICK,
        color: ({ state }) => (state & QStyle.State_On ? 'HighlightedText' : 'Text'),
      },
    ],
    sheet: RULE,
  },
  PM_MenuPanelWidth: MARGIN_AND_BORDER,
  PM_MenuHMargin: SIDE_PADDING,
  PM_MenuVMargin: TOP_PADDING,
  SH_Menu_Scrollable: { kept: (scene) => scene.rule().values['menu-scrollable'] },

  CE_MenuBarEmptyArea: {
    windows: [
      { when: isInMainWindow, fill: 'Button', outline: [undefined, undefined, 'Dark', undefined] },
    ],
    fusion: [{ fill: 'Window', outline: [undefined, undefined, colors.MENU_BAR_LINE, undefined] }],
    sheet: [],
  },
  CT_MenuBar: { common: [], kept: ['limit', 'native'], sheet: ['limit'] },
  PM_MenuBarPanelWidth: MARGIN_AND_BORDER,
  PM_MenuBarHMargin: SIDE_PADDING,
  PM_MenuBarVMargin: TOP_PADDING,
  PM_MenuBarItemSpacing: SPACING,

  PE_IndicatorToolBarHandle: {
    part: 'handle',
    fusion: inRowOrColumn([gripDots(-3, -8, 2, 6)], [gripDots(-6, -3, 6, 2)]),
    windows: [ridge(-4), ridge(-1)],
    sheet: RULE,
  },
  PE_IndicatorToolBarSeparator: {
    part: 'separator',
    facing: (option) => (isHorizontal(option) ? 'top' : 'left'),
    fusion: groove(6, colors.GROOVE_DARK, colors.GROOVE_LIGHT),
    windows: groove(2, 'Dark', 'Light'),
    sheet: RULE,
  },
  PM_ToolBarFrameWidth: {
    sheet: (scene) => scene.rule().insets.content.left() - scene.rule().insets.border.left(),
  },
  PM_ToolBarItemMargin: TOP_MARGIN,
  PM_ToolBarItemSpacing: SPACING,
  PM_ToolBarHandleExtent: extentOf('handle'),
  PM_ToolBarSeparatorExtent: extentOf('separator'),

  PE_PanelStatusBar: { common: [], sheet: RULE },
  PE_FrameStatusBarItem: {
    windows: [{ bevel: SUNKEN_LINE }],
    fusion: [],
    kept: [{ part: 'item', draw: 'native' }],
  },

  PE_FrameDockWidget: {
    windows: RAISED_WINDOW,
    fusion: [{ outline: colors.DOCK_OUTLINE }],
    sheet: [
      { when: (scene) => scene.rule().sets(Group.frame), rule: Group.border },
      { when: (scene) => !scene.rule().sets(Group.frame), draw: 'native' },
    ],
  },
  PE_IndicatorDockWidgetResizeHandle: {
    part: 'separator',
    common: [],
    fusion: inRowOrColumn([gripDots(-6, 0, 6, 1)], [gripDots(1, -6, 1, 6)]),
    sheet: RULE,
  },
  PM_DockWidgetSeparatorExtent: {
    kept(scene) {
      const rule = scene.rule('separator');
      const sizes = [rule.outer('width') ?? -1, rule.outer('height') ?? -1];
      return rule.sets(Group.width | Group.height | Group.image) ? Math.max(...sizes) : undefined;
    },
  },
  PM_DockWidgetFrameWidth: WHOLE_BOX,
  PM_DockWidgetTitleMargin: { sheet: (scene) => scene.rule('title').insets.content.top() },
  PM_DockWidgetTitleBarButtonMargin: { ...TOP_MARGIN, row: 'PM_ToolBarItemMargin' },

  PE_PanelTipLabel: {
    common: [{ fill: 'ToolTipBase', outline: 'ToolTipText' }],
    kept: [
      { at: { box: 'border' }, tint: [QPalette.ToolTipText, QPalette.ToolTipBase], draw: 'native' },
    ],
    sheet: RULE,
  },
  PM_ToolTipLabelFrameWidth: WHOLE_BOX,
};
