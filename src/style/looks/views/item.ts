// An item is painted for each new row of a scroll. So its parts are a table of their own, which costs less than
// layers, and only a check box or the focus copies the option.
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { clipBetween } from '../../../painting/clipBetween';
import { Group } from '../../../qss/propertyGroups';
import type { SubControlName } from '../../../qss/pseudoStates';
import { CURRENT, drawStandIn } from '../../forcedColors';
import type { Entry, Layers, Look, Named, Place } from '../../look/Look';
import type { QStyleOptionViewItem as Option } from '../../options/QStyleOptionViewItem';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect, withChanges, type QStyleOption } from '../../QStyleOption';
import { paintRule } from '../../sheet/paintRule';
import { placeByRule } from '../../sheet/placeByRule';
import type { SheetStyle } from '../../SheetStyle';
import { isEnabled, isSelected } from '../../states';
import type { StyledWidget } from '../../StyledWidget';
import { STYLED_BRANCH, styledBy } from './basics';
import { fitText, ITEM_TABS } from './fitText';
import { ItemFeature } from './itemFlags';
import {
  checkRect,
  gapOf,
  has,
  iconRect,
  isStock,
  itemSize,
  textRect,
  withSheetMetrics,
  type Item,
} from './itemLayout';

/** The colours of an item go by its state, whatever the current group of its palette. */
export const colorGroupOf = ({ state }: { readonly state: QStyle.State }): QPalette.ColorGroup =>
  state & QStyle.State_Enabled
    ? state & QStyle.State_Active
      ? QPalette.Active
      : QPalette.Inactive
    : QPalette.Disabled;

const fillWith =
  (role: 'Highlight' | 'AlternateBase') =>
  (scene: Item, painter: QPainter): void =>
    painter.fillRect(scene.rect, scene.palette.brush(colorGroupOf(scene), QPalette[role]));

const hasCheck = (scene: Item): boolean => has(scene, ItemFeature.HasCheckIndicator);
const hasFocus = ({ state }: Item): number => state & QStyle.State_HasFocus;
const isAllSelected = (scene: Item): boolean =>
  isSelected(scene) && scene.option.showDecorationSelected;

function paintBackground({ rect, option }: Item, painter: QPainter): void {
  painter.save();
  painter.setBrushOrigin(rect.topLeft());
  painter.fillRect(rect, option.backgroundBrush);
  painter.restore();
}

function paintCheck(
  { task, option, palette, widget }: Item,
  painter: QPainter,
  rect: Const<QRect>,
  style = task.style,
): void {
  if (!rect.isValid()) return;
  const mark = [QStyle.State_Off, QStyle.State_NoChange, QStyle.State_On][option.checkState] ?? 0;
  const box = withChanges(option, {
    rect,
    palette,
    state: (option.state & ~QStyle.State_HasFocus) | mark,
  });
  style.drawPrimitive(QStyle.PE_IndicatorItemViewItemCheck, box, painter, widget);
}

function paintIcon(scene: Item, painter: QPainter, rect: Const<QRect>): void {
  const { icon, decorationAlignment } = scene.option;
  const mode = isEnabled(scene)
    ? isSelected(scene)
      ? QIcon.Selected
      : QIcon.Normal
    : QIcon.Disabled;
  const state = scene.state & QStyle.State_Open ? QIcon.On : QIcon.Off;
  icon.paint(painter, rect, decorationAlignment, mode, state);
}

function paintText(scene: Item, painter: QPainter, rect: Const<QRect>): void {
  const { option, palette } = scene;
  const { font, displayAlignment } = option;
  const gap = gapOf(scene);
  // An even height centres the text on whole pixels, as Qt does.
  const odd = displayAlignment & Qt.AlignVCenter ? rect.height() & 1 : 0;
  const room = rect.adjusted(gap, 0, -gap, 0);
  const wraps = has(scene, ItemFeature.WrapText);
  const [text, flags] = fitText(option.text, font, room, option.textElideMode, wraps);
  const role = isSelected(scene) ? QPalette.HighlightedText : QPalette.Text;
  room.setHeight(room.height() - odd);
  painter.save();
  painter.setPen(palette.color(colorGroupOf(scene), role));
  painter.setFont(font);
  if (scene.state & QStyle.State_Editing) painter.drawRect(rect.adjusted(0, 0, -1, -1));
  painter.drawText(room, displayAlignment | flags | ITEM_TABS, text);
  painter.restore();
}

/** Draws the frame of the current item or row. */
export function drawItemFocus(
  style: QStyle,
  painter: QPainter,
  item: Const<QStyleOption>,
  rect: Const<QRect>,
  widget: StyledWidget | undefined,
): void {
  const frame = new QStyleOptionFocusRect(item);
  frame.rect = rect;
  frame.state |= QStyle.State_KeyboardFocusChange | QStyle.State_Item;
  frame.backgroundColor = item.palette.color(
    isSelected(item) ? QPalette.Highlight : QPalette.Window,
  );
  style.drawPrimitive(QStyle.PE_FrameFocusRect, frame, painter, widget);
}

interface Part {
  readonly when: (scene: Item) => unknown;
  readonly element: Named<'SE'>;
  /** Its name in a sheet. */
  readonly name: SubControlName;
  readonly rectIn: (scene: Item, area?: Const<QRect>) => QRect;
  readonly paint: (scene: Item, painter: QPainter, rect: Const<QRect>) => void;
}

const CHECK: Part = {
  when: (scene) => hasCheck(scene) && !has(scene, ItemFeature.HasStyledCheck),
  element: 'SE_ItemViewItemCheckIndicator',
  name: 'indicator',
  rectIn: checkRect,
  paint: paintCheck,
};
const ICON: Part = {
  when: (scene) => has(scene, ItemFeature.HasDecoration),
  element: 'SE_ItemViewItemDecoration',
  name: 'icon',
  rectIn: iconRect,
  paint: paintIcon,
};
const TEXT: Part = {
  when: ({ option }) => option.text,
  element: 'SE_ItemViewItemText',
  name: 'text',
  rectIn: textRect,
  paint: paintText,
};
const FOCUS: Part = {
  ...TEXT,
  when: hasFocus,
  element: 'SE_ItemViewItemFocusRect',
  paint: (scene, painter, rect) =>
    drawItemFocus(scene.task.style, painter, scene.current(), rect, scene.widget),
};
/** From back to front. */
const PARTS = [CHECK, ICON, TEXT, FOCUS];

/** Paints a part, cut off at the item's edge. Clips are dear, and most parts need none. */
function paintPart(scene: Item, painter: QPainter, part: Part, rect: Const<QRect>): void {
  if (scene.rect.contains(rect)) return part.paint(scene, painter, rect);
  painter.save();
  painter.setClipRect(scene.rect, Qt.IntersectClip);
  part.paint(scene, painter, rect);
  painter.restore();
}

/**
 * A part goes where the style would put it within `area`, and its own rule moves it from there. The size that a sheet
 * gives the check box moves the other parts only in an item with a box model: see test/probes/style/sheetInk.py.
 */
function styledRect(
  scene: Item,
  { name, rectIn }: Part,
  area = scene.rule('item').box('content', scene.rect),
): QRect {
  const followsCheck =
    hasCheck(scene) &&
    (name === 'indicator' || scene.rule('item').sets(Group.border | Group.size | Group.room));
  const sized = followsCheck ? scene.fork() : scene;
  if (followsCheck) withSheetMetrics.add(sized);
  const usual = rectIn(sized, area);
  if (!scene.task.rules.hasRules(name) || usual.isNull()) return usual;
  const corner = { align: Qt.AlignLeft | Qt.AlignTop };
  return placeByRule(scene.rule(name), usual, corner, scene.option.direction);
}

function paintNativeItem(scene: Item, painter: QPainter): void {
  const { task, option, widget } = scene;
  const isKnown = isStock(task.style);
  if (!isKnown || isSelected(scene) || option.backgroundBrush.style())
    task.style.drawPrimitive(QStyle.PE_PanelItemViewItem, option, painter, widget);
  for (const part of PARTS)
    if (part.when(scene))
      paintPart(scene, painter, part, isKnown ? part.rectIn(scene) : scene.rectOf(part.element));
}

/** The style's item in the colours of `::item`, with the sheet's check box. */
function paintTintedItem(scene: Item, painter: QPainter): void {
  const { task, option } = scene;
  const [tints, checks] = [
    task.rules.hasRules('item'),
    hasCheck(scene) && task.rules.hasRules('indicator'),
  ];
  if (!tints && !checks) return void task.native(task.request);
  scene.palette = scene.rule().tint(scene.palette);
  if (!checks) return scene.native(painter);
  const { palette } = scene;
  const features = option.features | ItemFeature.HasStyledCheck;
  task.native({ ...task.request, option: withChanges(option, { palette, features }) });
  const [usual, styled] = [checkRect(scene), styledRect(scene, CHECK)];
  paintPart(scene, painter, CHECK, styled);
  if (!styled.isValid()) styled.setRect(0, 0, 0, 0);
  if (styled.contains(usual)) return;
  // As in Qt, the style's own check box shows where the sheet's does not cover it.
  painter.save();
  clipBetween(painter, usual, usual.intersected(styled));
  paintCheck(scene, painter, usual, (task.style as SheetStyle).baseStyle());
  painter.restore();
}

function paintStyledItem(scene: Item, painter: QPainter): void {
  const rule = scene.rule();
  const area = rule.box('content', scene.rect);
  // Qt drops the model's background here. A sheet of ours can ask to keep it.
  if (scene.option.backgroundBrush.style() && rule.values['-qt-style-features'])
    paintBackground(scene, painter);
  paintRule(painter, rule, scene.rect);
  scene.palette = isSelected(scene)
    ? rule.tint(scene.palette, QPalette.HighlightedText, QPalette.Highlight)
    : rule.tint(scene.palette);
  for (const part of PARTS)
    if (part.when(scene)) paintPart(scene, painter, part, styledRect(scene, part, area));
  if (hasFocus(scene)) drawStandIn(painter, undefined, scene.rect, CURRENT);
}

const placeOf = (part: Part): Entry<Option, Place<Option>> => ({
  common: part.rectIn,
  sheet: (scene) => styledRect(scene, part),
});
const RULE: Layers<Option> = [{ rule: Group.paint }];

export const ITEM: Look<Option> = {
  CE_ItemViewItem: {
    ...styledBy('item', 'CE_ItemViewItem'),
    common: [{ paint: paintNativeItem }],
    kept: [{ paint: paintTintedItem }],
    sheet: [{ paint: paintStyledItem }],
  },
  PE_PanelItemViewItem: {
    ...styledBy('item', 'PE_PanelItemViewItem'),
    common: [
      {
        when: (scene) => scene.option.backgroundBrush.style() && !isAllSelected(scene),
        paint: paintBackground,
      },
      {
        when: isSelected,
        at: ({ option, rect }) => (option.showDecorationSelected ? rect : 'SE_ItemViewItemText'),
        paint: fillWith('Highlight'),
      },
    ],
    sheet: RULE,
  },
  PE_PanelItemViewRow: {
    ...styledBy('item', 'PE_PanelItemViewRow'),
    common: [
      { when: isAllSelected, paint: fillWith('Highlight') },
      {
        when: (scene) => has(scene, ItemFeature.Alternate) && !isAllSelected(scene),
        paint: fillWith('AlternateBase'),
      },
    ],
    sheet: RULE,
  },
  PE_IndicatorBranch: { sheet: [{ draw: 'PE_PanelItemViewRow' }, STYLED_BRANCH] },
  SE_ItemViewItemCheckIndicator: placeOf(CHECK),
  SE_ItemViewItemDecoration: {
    common: iconRect,
    kept: (scene) =>
      scene.task.rules.hasRules('item') || scene.task.rules.hasRules('icon')
        ? styledRect(scene, ICON)
        : 'native',
  },
  SE_ItemViewItemText: placeOf(TEXT),
  SE_ItemViewItemFocusRect: placeOf(FOCUS),
  CT_ItemViewItem: { part: 'item', common: [itemSize], kept: ['native', 'limit', 'box'] },
};
