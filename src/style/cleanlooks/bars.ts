// Menus, menu bars, tool bars and docks.
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Layers, Look } from '../look/Look';
import type { RoleName } from '../look/recipe';
import * as item from '../looks/bars/menuItemParts';
import * as colors from '../looks/colors/cleanlooks';
import type { QStyleOptionMenuItem } from '../options/QStyleOptionMenuItem';
import type { QStyleOptionToolBar } from '../options/QStyleOptionToolBar';
import { QStyle } from '../QStyle';
import { isEnabled, isHorizontal, isSelected } from '../states';
import { facing, none, ridges, type AnyLayer } from './parts';

type Item = item.Item;

const THIN_TICK = '0 50%,15% 45%,40% 65%,88% 0,100% 8%,42% 100%';

const SELECTION: AnyLayer = {
  fill: ['Highlight', colors.SELECTION_BOTTOM],
  outline: colors.SELECTION_BOTTOM,
  radius: 2,
  isHighlight: true,
};

const isLit = (scene: Item): boolean => isSelected(scene) && isEnabled(scene);
const isOpen = (scene: Item): boolean => isSelected(scene) && !!(scene.state & QStyle.State_Sunken);
const ink = (scene: Item): RoleName => (isLit(scene) ? 'HighlightedText' : 'Text');
/** The width of the column of marks and icons. A combo box's list shows no marks. */
const gutter = (scene: Item): number =>
  item.isInComboBox(scene) && !item.hasIcon(scene) ? 0 : Math.max(scene.option.maxIconWidth, 20);

const ITEM: Layers<QStyleOptionMenuItem> = [
  { when: isLit, ...SELECTION },
  {
    at: item.column(3, gutter),
    layers: [
      {
        when: (scene) => item.isChecked(scene) && !item.isInComboBox(scene),
        layers: (scene) => [
          item.hasIcon(scene)
            ? { set: QStyle.State_Sunken, draw: 'PE_PanelButtonCommand' }
            : item.isExclusive(scene)
              ? { at: { width: 5, height: 5 }, fill: ink, radius: 3, isHighlight: true }
              : { at: { width: 8, height: 7 }, glyph: THIN_TICK, color: ink },
        ],
      },
      item.ICON,
    ],
  },
  item.labels({ start: (scene) => gutter(scene) + 5, end: 14, color: ink }),
  {
    ...item.ARROW,
    at: { inset: [0, 3, 0, 0], width: 8, height: 8, align: Qt.AlignRight },
    with: item.recoloured('ButtonText', ink),
  },
];

/** The title of a section, and a line after it. */
const SEPARATOR: Layers<QStyleOptionMenuItem> = [
  item.labels({ start: () => 5, end: 0, color: () => 'Text' }),
  {
    at: ({ option: { text, fontMetrics } }) => ({
      inset: [0, 5, 1, text ? fontMetrics.horizontalAdvance(text) + 10 : 5],
      height: 1,
    }),
    fill: colors.ETCHING,
  },
];

const BAR_GROUND: AnyLayer = {
  fill: ['Window', colors.MENU_BAR_BOTTOM],
  outline: [none, none, colors.MENU_BAR_LINE, none],
};

export const bars = (): [Look, Look<QStyleOptionMenuItem>, Look<QStyleOptionToolBar>] => [
  {
    PE_FrameMenu: { cleanlooks: [{ outline: colors.OUTLINE, bevel: ['Light', colors.ETCHING] }] },
    CE_MenuBarEmptyArea: { cleanlooks: [BAR_GROUND] },
    PE_IndicatorToolBarHandle: {
      facing: (option) => (isHorizontal(option) ? 'left' : 'top'),
      cleanlooks: [ridges({ inset: [0, 4, 0, 8], height: 4 }, 2)],
    },
    PE_IndicatorToolBarSeparator: {
      facing,
      cleanlooks: [
        { at: { inset: [6, 0, 6, 2], width: 2 }, outline: [none, 'Light', none, colors.ETCHING] },
      ],
    },
    SE_DockWidgetTitleBarText: { cleanlooks: { in: 'inherited', inset: [0, 0, 0, 3] } },
  },
  {
    CE_MenuItem: {
      cleanlooks: [
        { fill: colors.MENU, layers: (scene) => (item.isSeparator(scene) ? SEPARATOR : ITEM) },
      ],
    },
    CT_MenuItem: {
      cleanlooks: [
        'inherited',
        (scene, size) =>
          item.isSeparator(scene) && scene.option.text
            ? new QSize(size.width(), scene.option.fontMetrics.height())
            : size,
      ],
    },
    CE_MenuBarItem: {
      cleanlooks: [
        { layers: (scene) => [isOpen(scene) ? SELECTION : { ...BAR_GROUND, outline: none }] },
        item.ICON,
        {
          when: (scene) => !item.hasIcon(scene),
          text: ({ option }) => option.text,
          align: Qt.AlignCenter | Qt.TextSingleLine | Qt.TextDontClip,
          color: (scene) => (isOpen(scene) ? 'HighlightedText' : 'ButtonText'),
        },
      ],
    },
    CT_MenuBarItem: { cleanlooks: ['inherited', { grow: [0, 2] }] },
  },
  {
    CE_ToolBar: {
      facing,
      cleanlooks: [
        {
          when: ({ option }) => option.toolBarArea,
          outline: ['Light', none, colors.TOOL_BAR_LINE, none],
        },
      ],
    },
  },
];
