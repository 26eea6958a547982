// A tab's size and what is on it, as test/probes/style/geometry/tab.py measures. `tabFace.ts` has its shape.
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFont } from '../../../core/QFont';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import { Group } from '../../../qss/propertyGroups';
import { turnPair } from '../../look/facing';
import type { Entry, Layer, Layers, Look, Place, Placement, SizeStep } from '../../look/Look';
import { paintLayers } from '../../look/paintLayers';
import { place } from '../../look/place';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionTab as Option } from '../../options/QStyleOptionTab';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { isSelected } from '../../states';
import { styledTab } from './tabFace';
import { isTriangular, isVertical, sideOf } from './tabShape';

type Tab = Scene<Option>;

/** Between the buttons, the icon and the text. */
export const TAB_ITEM_GAP = 4;
/** What a sheet's box adds to the length of a tab with an icon. */
const STYLED_ICON_ROOM = 12;

const STYLED_CONTENTS: Placement<Option> = { in: styledTab, box: 'content' };

/** How far the contents of a tab that is not selected sink towards the pane, downwards as its text is read. */
const sinking = (scene: Tab): number =>
  isSelected(scene)
    ? 0
    : scene.metric('PM_TabBarTabShiftVertical') *
      (sideOf(scene.option.shape) === 'bottom' ? -1 : 1);

const lengthOf = ({ option }: Tab, size: Const<QSize>): number =>
  isVertical(option.shape) ? size.height() : size.width();

/** The room between the buttons, for the icon and the text. A vertical tab is turned to be read, and starts at 0, 0. */
function labelRow(scene: Tab): Placement<Option> {
  const { shape, leftButtonSize, rightButtonSize } = scene.option;
  const room = (button: Const<QSize>): number =>
    (scene.metric('PM_TabBarTabHSpace') >> 1) +
    (button.isEmpty() ? 0 : lengthOf(scene, button) + TAB_ITEM_GAP);
  const overhang = scene.metric('PM_TabBarTabVSpace') >> 1;
  const stretch = isSelected(scene) ? 0 : scene.metric('PM_TabBarTabShiftHorizontal');
  return {
    in: ({ rect }) => (isVertical(shape) ? new QRect(0, 0, rect.height(), rect.width()) : rect),
    inset: [
      sinking(scene) - overhang,
      room(rightButtonSize) - stretch,
      -overhang,
      room(leftButtonSize),
    ],
    isUnmirrored: isVertical(shape),
  };
}

/** The part of the label's row that starts `start` pixels into it. */
const inLabel = (scene: Tab, start: number): Placement<Option> => ({
  in: labelRow,
  inset: [0, 0, 0, start],
  isUnmirrored: isVertical(scene.option.shape),
});
const iconSizeOf = ({ option }: Tab): QSize => option.icon.actualSize(option.iconSize);

const textArea = (scene: Tab): Placement<Option> =>
  inLabel(scene, scene.option.icon.isNull() ? 0 : iconSizeOf(scene).width() + TAB_ITEM_GAP);

const ICON: Layer<Option> = {
  when: ({ option }) => !option.icon.isNull(),
  at: (scene) => {
    const size = iconSizeOf(scene);
    const room = inLabel(scene, (scene.option.iconSize.width() - size.width()) >> 1);
    const row = place(scene, room);
    const top = row.center().y() - (size.height() >> 1) - row.y();
    return {
      ...room,
      width: size.width(),
      height: size.height(),
      align: Qt.AlignLeft | Qt.AlignTop,
      shift: [0, top],
    };
  },
  icon: ({ option }) => option.icon,
  color: 'WindowText',
};

const label = (at: Place<Option>): Layers<Option> => [
  {
    paint(scene, painter) {
      const { rect, option } = scene;
      painter.save();
      if (isVertical(option.shape)) {
        const isEast = sideOf(option.shape) === 'right';
        painter.translate(
          rect.x() + (isEast ? rect.width() : 0),
          rect.y() + (isEast ? 0 : rect.height()),
        );
        painter.rotate(isEast ? 90 : -90);
      }
      paintLayers(scene, [ICON, { at, text: option.text, color: 'WindowText' }], painter);
      painter.restore();
    },
  },
  {
    when: ({ state }) => state & QStyle.State_HasFocus,
    at: { inset: [2, 3, 2, 3] },
    as: QStyleOptionFocusRect,
    draw: 'PE_FrameFocusRect',
  },
];

/** Left and right are as the text is read, which on a west tab is upwards. */
function button(side: 'left' | 'right'): Entry<Option, Place<Option>> {
  const common = (scene: Tab): Placement<Option> => {
    const { shape, [`${side}ButtonSize` as const]: size } = scene.option;
    const facing = sideOf(shape);
    const [, thickness] = turnPair([scene.rect.width(), scene.rect.height()], facing);
    const [, breadth] = turnPair([size.width(), size.height()], facing);
    const isAtStart = (side === 'left') !== (facing === 'left');
    const gap = Math.max(scene.metric('PM_TabBarTabHSpace') >> 1, TAB_ITEM_GAP);
    const spare = thickness - breadth + sinking(scene) * (facing === 'right' ? -1 : 1);
    const sized = { width: size.width(), height: size.height() };
    if (!isVertical(shape)) {
      const align = Qt.AlignTop | (isAtStart ? Qt.AlignLeft : Qt.AlignRight);
      return { ...sized, inset: [Math.ceil(spare / 2), gap + 1, 0, gap], align };
    }
    const align = Qt.AlignLeft | (isAtStart ? Qt.AlignTop : Qt.AlignBottom);
    return { ...sized, inset: [gap, 0, gap, Math.trunc(spare / 2)], align, isUnmirrored: true };
  };
  return { part: 'tab', common };
}

/** The bar measures a tab's text in its own font, and this makes up for that of the tab's rule. */
const inRuleFont: SizeStep<Option> = (scene, size) => {
  const { font } = scene.rule();
  if (!font) return size;
  const { text, fontMetrics, shape } = scene.option;
  const own = new QFontMetrics(font.resolve(scene.widget?.font() ?? new QFont()));
  const [before, after] = [fontMetrics, own].map((each) =>
    each.size(Qt.TextShowMnemonic, text),
  ) as [QSize, QSize];
  const [length, thickness] = turnPair([size.width(), size.height()], sideOf(shape));
  return new QSize(
    ...turnPair(
      [length + after.width() - before.width(), Math.max(thickness, after.height())],
      sideOf(shape),
    ),
  );
};

export const TAB: Look<Option> = {
  CE_TabBarTab: {
    part: 'tab',
    common: [{ draw: 'CE_TabBarTabShape' }, { draw: 'CE_TabBarTabLabel' }],
  },
  CE_TabBarTabLabel: {
    part: 'tab',
    common: label('SE_TabBarTabText'),
    kept: [{ tint: true, hasRuleFont: true, draw: 'native' }],
    sheet: [{ at: STYLED_CONTENTS, tint: true, hasRuleFont: true, layers: label(textArea) }],
  },
  SE_TabBarTabText: {
    part: 'tab',
    common: textArea,
    sheet: (scene) => scene.fork(place(scene, STYLED_CONTENTS)).inherited<QRect>(),
  },
  SE_TabBarTabLeftButton: button('left'),
  SE_TabBarTabRightButton: button('right'),
  CT_TabBarTab: {
    part: 'tab',
    facing: ({ shape }) => sideOf(shape),
    common: [],
    kept: ['limit', 'native'],
    sheet: [
      inRuleFont,
      {
        when: (scene) =>
          !scene.option.icon.isNull() && scene.rule().sets(Group.border | Group.room),
        grow: [STYLED_ICON_ROOM, 0],
      },
      'limit',
      'box',
    ],
  },
  PM_TabBarTabVSpace: {
    windows: ({ option: { shape } }) => (!isTriangular(shape) ? 8 : isVertical(shape) ? 3 : 2),
  },
};
