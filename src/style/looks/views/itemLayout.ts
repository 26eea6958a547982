// An item is cut into slots: a column for the check box, a strip at one side, and the rest. The icon has the
// strip and the text the rest, unless the icon is at the bottom. Measured by test/probes/style/geometry/item.py.
import { alignedRect } from '../../../core/alignedRect';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { layOutText, layoutWidth } from '../../../painting/textLayout';
import { typefaceOf } from '../../../painting/Typeface';
import { visualRect } from '../../alignment';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionViewItem } from '../../options/QStyleOptionViewItem';
import { QCommonStyle } from '../../QCommonStyle';
import { QStyle } from '../../QStyle';
import type { SheetStyle } from '../../SheetStyle';
import { ITEM_TABS } from './fitText';
import { IconSide, ItemFeature } from './itemFlags';

export type Item = Scene<QStyleOptionViewItem>;

export const has = ({ option }: Item, feature: number): boolean =>
  (option.features & feature) !== 0;
const isStacked = ({ option }: Item): boolean => option.decorationPosition >= IconSide.Top;

/** Whether a style is one of ours with nothing overridden, so that its answers are known without asking. */
export const isStock = (style: QStyle): boolean =>
  style instanceof QCommonStyle &&
  style.pixelMetric === QStyle.prototype.pixelMetric &&
  style.subElementRect === QStyle.prototype.subElementRect &&
  style.drawPrimitive === QStyle.prototype.drawPrimitive;

const stockMetrics = new WeakMap<QStyle, number[]>();

/** The items whose check box has the size that a sheet gives it. If that lacks a side, the box takes no room. */
export const withSheetMetrics = /* @__PURE__ */ new WeakSet<Item>();

/** A metric of the widget's style. */
function metric(scene: Item, name: QStyle.PixelMetric): number {
  const { task, option, widget } = scene;
  if (name !== QStyle.PM_FocusFrameHMargin && withSheetMetrics.has(scene))
    return task.style.pixelMetric(name, option, widget);
  const style = task.rules.hasSheet ? (task.style as SheetStyle).baseStyle() : task.style;
  let known = stockMetrics.get(style);
  if (!known && isStock(style) && style.proxy() === style) stockMetrics.set(style, (known = []));
  return known
    ? (known[name] ??= style.pixelMetric(name))
    : style.pixelMetric(name, option, widget);
}

/** The room at the left and right of each part, and between stacked ones. */
export const gapOf = (scene: Item): number => metric(scene, QStyle.PM_FocusFrameHMargin) + 1;

const startRoom = ({ option }: Item): number => option.reserved?.[0] ?? 0;
const endRoom = ({ option }: Item): number => option.reserved?.[1] ?? 0;
function checkColumn(scene: Item, gap: number): number {
  if (!has(scene, ItemFeature.HasCheckIndicator)) return 0;
  const width = metric(scene, QStyle.PM_IndicatorWidth);
  return Math.min(width, metric(scene, QStyle.PM_IndicatorHeight)) < 0 ? 0 : width + 2 * gap;
}
const iconColumn = (scene: Item, gap: number): number =>
  has(scene, ItemFeature.HasDecoration) ? scene.option.decorationSize.width() + 2 * gap : 0;
const iconRow = (scene: Item, gap: number): number =>
  has(scene, ItemFeature.HasDecoration)
    ? scene.option.decorationSize.height() +
      (scene.option.decorationPosition === IconSide.Top ? gap : 0)
    : 0;

/** The text with its gaps, wrapped for an item that fills `area`. An item without text has one empty line. */
function textBlock(scene: Item, area: Const<QRect>, gap: number): QSize {
  const { text, font, fontMetrics, decorationPosition, decorationSize } = scene.option;
  if (!has(scene, ItemFeature.HasDisplay)) return new QSize(0, fontMetrics.height());
  const face = typefaceOf(font);
  let room = Infinity;
  if (has(scene, ItemFeature.WrapText) && (area.isValid() || isStacked(scene))) {
    room = area.isValid()
      ? area.width() - 2 * gap - startRoom(scene) - endRoom(scene)
      : decorationSize.width();
    room -= checkColumn(scene, gap) + (isStacked(scene) ? 0 : iconColumn(scene, gap));
  }
  const flags = ITEM_TABS | (room < Infinity ? Qt.TextWordWrap : 0);
  const layout = layOutText(face, text, flags, room);
  const [width, height] = [layoutWidth(face, layout), layout.height];
  const sides = (has(scene, ItemFeature.IsOlderKind) && text ? 4 : 2) * gap;
  const below = decorationPosition === IconSide.Bottom ? gap : 0;
  return new QSize(Math.ceil(width) + sides, Math.ceil(height) + below);
}

/** The slot of the icon or of the text. */
function slot(scene: Item, area: Const<QRect>, gap: number, isForIcon: boolean): QRect {
  const { decorationPosition: side, direction } = scene.option;
  const rest = area.adjusted(startRoom(scene) + checkColumn(scene, gap), 0, -endRoom(scene), 0);
  const isStrip = isForIcon !== (side === IconSide.Bottom);
  if (isStacked(scene)) {
    const depth =
      side === IconSide.Top ? iconRow(scene, gap) : textBlock(scene, area, gap).height();
    if (isStrip) rest.setHeight(depth);
    else rest.setTop(rest.top() + depth);
  } else {
    const icon = iconColumn(scene, gap);
    const width = isStrip ? icon : rest.width() - icon;
    if (isStrip === (side === IconSide.Left)) rest.setWidth(width);
    else rest.setLeft(rest.right() + 1 - width);
  }
  return direction === Qt.RightToLeft ? visualRect(direction, area, rest) : rest;
}

export function checkRect(scene: Item, area = scene.rect): QRect {
  if (!has(scene, ItemFeature.HasCheckIndicator)) return new QRect();
  const gap = gapOf(scene);
  const size = new QSize(
    metric(scene, QStyle.PM_IndicatorWidth),
    metric(scene, QStyle.PM_IndicatorHeight),
  );
  const inset = gap + startRoom(scene);
  const within = area.adjusted(inset, 0, -inset, 0);
  return alignedRect(scene.option.direction, Qt.AlignLeft | Qt.AlignVCenter, size, within);
}

export function iconRect(scene: Item, area = scene.rect): QRect {
  if (!has(scene, ItemFeature.HasDecoration)) return new QRect();
  const { direction, decorationAlignment, decorationSize } = scene.option;
  const within = slot(scene, area, gapOf(scene), true);
  return alignedRect(direction, decorationAlignment, decorationSize, within);
}

/** The whole slot if the selection covers the item, and else as much of it as the text needs. */
export function textRect(scene: Item, area = scene.rect): QRect {
  const { direction, displayAlignment, showDecorationSelected } = scene.option;
  const gap = gapOf(scene);
  const within = slot(scene, area, gap, false);
  if (showDecorationSelected) return within;
  const size = textBlock(scene, area, gap).boundedTo(within.size());
  return alignedRect(direction, displayAlignment, size, within);
}

/** Keeps the icons of neighbouring rows apart. */
const ICON_LEADING = 2;

export function itemSize(scene: Item): QSize {
  const gap = gapOf(scene);
  const [icon, iconHeight] = [iconColumn(scene, gap), iconRow(scene, gap)];
  const text =
    icon && !has(scene, ItemFeature.HasDisplay)
      ? new QSize(0, 0)
      : textBlock(scene, scene.rect, gap);
  const check = checkColumn(scene, gap);
  const least = check && metric(scene, QStyle.PM_IndicatorHeight);
  const beside = check + startRoom(scene) + endRoom(scene);
  const iconLeading = icon && !has(scene, ItemFeature.IsOlderKind) ? ICON_LEADING : 0;
  if (!isStacked(scene)) {
    const height = Math.max(least, iconHeight, text.height());
    return new QSize(beside + icon + text.width(), height + iconLeading);
  }
  const height = Math.max(least, iconHeight + text.height());
  const leading = height === iconHeight ? iconLeading : 0;
  return new QSize(beside + Math.max(icon, text.width()), height + leading);
}
