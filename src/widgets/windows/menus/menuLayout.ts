import { QIcon } from '../../../core/QIcon';
import { QMargins } from '../../../core/QMargins';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import { QStyleOptionMenuItem } from '../../../style/options/QStyleOptionMenuItem';
import { QStyle } from '../../../style/QStyle';
import type { Widget } from '../../base/useWidget';
import { maxOf, sumOf } from '../../geometry/box';
import type { ActionState } from '../actions/Action';
import { QKeySequence } from '../../base/shortcuts/QKeySequence';
import type { Entry } from './entries';

/** The option of an item at rest, without its rectangle. */
export function itemOption(widget: Widget, state: ActionState): QStyleOptionMenuItem {
  const option = widget.option(QStyleOptionMenuItem);
  const isEnabled = state.enabled && widget.isEnabled();
  option.state = QStyle.State_Active | (isEnabled ? QStyle.State_Enabled : 0);
  if (!isEnabled) option.palette.setCurrentColorGroup(QPalette.Disabled);
  option.font = state.font?.resolve(widget.font()) ?? widget.font();
  if (state.font) option.fontMetrics = new QFontMetrics(option.font);
  option.text = state.text;
  option.icon = new QIcon(state.iconVisibleInMenu ? state.icon : undefined);
  return option;
}

/** The room between a menu's or a menu bar's edge and its items. */
export function marginsOf(
  widget: Widget,
  ...metrics: [panel: QStyle.PixelMetric, across: QStyle.PixelMetric, down: QStyle.PixelMetric]
): QMargins {
  const [panel = 0, across = 0, down = 0] = metrics.map((metric) => widget.metric(metric));
  return new QMargins(panel + across, panel + down, panel + across, panel + down);
}

export interface MenuLayout {
  /** The options of the items that show, by their elements. */
  readonly options: ReadonlyMap<HTMLElement, QStyleOptionMenuItem>;
  /** Without the menu's margins. */
  readonly size: QSize;
}

/** Leaves out the lines at either end, and all but the last of several in a row. A section stays at the top. */
function withoutIdleSeparators(entries: readonly Entry[]): Entry[] {
  const first = entries.findIndex(({ state }) => !state.separator);
  return entries.filter(({ state }, at) => {
    if (!state.separator) return true;
    return entries[at + 1]?.state.separator === false && (at > first || !!state.text);
  });
}

function menuItemOption(widget: Widget, { state, hasMenu }: Entry): QStyleOptionMenuItem {
  const { Separator, SubMenu, Normal, Exclusive, NonExclusive } = QStyleOptionMenuItem;
  const option = itemOption(widget, state);
  const [shortcut] = state.sequences;
  option.menuItemType = state.separator ? Separator : hasMenu ? SubMenu : Normal;
  if (state.checkable) option.checkType = state.exclusive ? Exclusive : NonExclusive;
  option.checked = state.checked;
  if (shortcut && !state.text.includes('\t'))
    option.text += `\t${shortcut.toString(QKeySequence.NativeText)}`;
  return option;
}

/** Gives all items one width, with columns for icons and shortcuts (test/probes/layouts/hints.py). */
export function layOutMenu(
  widget: Widget,
  entries: readonly Entry[],
  collapsesSeparators: boolean,
): MenuLayout {
  const shown = collapsesSeparators ? withoutIdleSeparators(entries) : entries;
  const options = shown.map((entry) => menuItemOption(widget, entry));
  const iconSide = widget.metric(QStyle.PM_SmallIconSize);
  const columns = {
    menuHasCheckableItems: shown.some(({ state }) => state.checkable),
    maxIconWidth: options.some(({ icon }) => !icon.isNull()) ? iconSide + 4 : 0,
  };
  const shortcutWidth = maxOf(options, ({ text, fontMetrics }) =>
    fontMetrics.horizontalAdvance(text.split('\t')[1] ?? ''),
  );
  const sizes = options.map((option, at) => {
    if (shown[at]!.widgetSize) return shown[at]!.widgetSize;
    const label = option.fontMetrics.size(
      Qt.TextShowMnemonic | Qt.TextSingleLine,
      option.text.split('\t')[0]!,
    );
    label.setHeight(Math.max(option.fontMetrics.height(), option.icon.isNull() ? 0 : iconSide));
    return widget
      .style()
      .sizeFromContents(QStyle.CT_MenuItem, Object.assign(option, columns), label, widget);
  });
  const width = maxOf(sizes, (size) => size.width()) + shortcutWidth;
  options.forEach((option, at) => {
    option.rect = new QRect(0, 0, width, Math.max(0, sizes[at]!.height()));
    option.reservedShortcutWidth = shortcutWidth;
  });
  return {
    options: new Map(shown.map(({ element }, at) => [element, options[at]!])),
    size: new QSize(
      width,
      sumOf(options, ({ rect }) => rect.height()),
    ),
  };
}

/** The size of the items in as many columns as they need, unless one is enough or `room` is too narrow for them. */
export function sizeInColumns({ options, size }: MenuLayout, room: QSize): QSize | undefined {
  const heights = [0];
  for (const { rect } of options.values()) {
    if (heights.at(-1)! + rect.height() > room.height()) heights.push(0);
    heights.push(heights.pop()! + rect.height());
  }
  const width = heights.length * size.width();
  return heights.length > 1 && width <= room.width()
    ? new QSize(width, Math.max(...heights))
    : undefined;
}
