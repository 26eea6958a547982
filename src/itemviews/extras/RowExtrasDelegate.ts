import { QEvent, type QHelpEvent } from '../../core/QEvent';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QPainter } from '../../painting/QPainter';
import { visualRect } from '../../style/alignment';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { pseudoStatesOf } from '../../style/pseudoStatesOf';
import type { StyledWidget } from '../../style/StyledWidget';
import { widgetOf } from '../../widgets/base/handle';
import { QToolTip } from '../../widgets/base/QToolTip';
import { QStyledItemDelegate } from '../delegates/QStyledItemDelegate';
import { drawExtra } from './drawExtra';
import { ExtraBox } from './ExtraBox';
import type { RowExtra } from './RowExtra';

type Option = Const<QStyleOptionViewItem>;
type Declaration = (index: QModelIndex) => readonly (RowExtra | false | null | undefined)[];

const widthAt = (side: RowExtra['side'], boxes: readonly ExtraBox[]): number =>
  boxes.reduce(
    (sum, { extra, size }) => sum + ((extra.side ?? 'end') === side ? size.width() : 0),
    0,
  );

function check(extra: RowExtra, at: number): void {
  const { text, icon, side = 'end', accessibleName } = extra;
  const fault =
    typeof extra !== 'object' || (text === undefined && !icon)
      ? 'needs a text or an icon'
      : side !== 'start' && side !== 'end'
        ? `has the side "${side}", but takes "start" or "end"`
        : extra.onClicked && !text && !accessibleName
          ? 'is a button with no text, so it needs an accessibleName'
          : undefined;
  if (fault) throw new TypeError(`Extra ${at} ${fault}.`);
}

/** Adds labels, badges and buttons to the ends of items, and keeps the items' text clear of them. */
export class RowExtrasDelegate extends QStyledItemDelegate {
  readonly #extrasOf: Declaration;

  /** `extrasOf` lists an item's extras in reading order. An entry that is false, null or undefined is left out. */
  constructor(extrasOf: (index: QModelIndex) => readonly (RowExtra | false | null | undefined)[]) {
    super();
    this.#extrasOf = extrasOf;
  }

  override initStyleOption(option: QStyleOptionViewItem, index: QModelIndex): void {
    super.initStyleOption(option, index);
    const boxes = this.#boxes(option, index);
    option.reserved = [widthAt('start', boxes), widthAt('end', boxes)];
  }

  override paint(painter: QPainter, option: Option, index: QModelIndex): void {
    super.paint(painter, option, index);
    for (const [box, rect] of this.#placed(option, index)) drawExtra(painter, box, rect, option);
  }

  override sizeHint(option: Option, index: QModelIndex): QSize {
    const hint = super.sizeHint(option, index);
    if (index.data(Qt.SizeHintRole) instanceof QSize) return hint;
    const heights = this.#boxes(option, index).map(({ size }) => size.height());
    return hint.expandedTo(new QSize(0, Math.max(0, ...heights)));
  }

  /** Over an extra that has an `accessibleName`, shows that. */
  override helpEvent(
    event: QHelpEvent,
    view: StyledWidget,
    option: Option,
    index: QModelIndex,
  ): boolean {
    const [box] = this.#placed(option, index).find(([, rect]) => rect.contains(event.pos())) ?? [];
    const name = box?.extra.accessibleName;
    if (!name || event.type() !== QEvent.ToolTip)
      return super.helpEvent(event, view, option, index);
    // A tip that looks like HTML is read as HTML.
    const escaped = name.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    QToolTip.showText(event.globalPos(), `<p style="white-space: pre">${escaped}</p>`, view);
    return true;
  }

  #boxes(option: Option, index: QModelIndex): ExtraBox[] {
    const view = option.widget && widgetOf(option.widget)?.environment;
    if (!view) return [];
    return this.#extrasOf(index).flatMap((extra, at) => {
      if (extra && process.env.NODE_ENV !== 'production') check(extra, at);
      return extra ? new ExtraBox(extra, option, view) : [];
    });
  }

  /** The extras within the padding of `::item`. Where an item is too narrow, they are cut off at its start. */
  #placed(option: Option, index: QModelIndex): [ExtraBox, QRect][] {
    const boxes = this.#boxes(option, index);
    if (!boxes.length) return [];
    const { rect, state, direction } = option;
    const { rules } = widgetOf(option.widget)!.environment;
    const area = rules
      .rule('item', pseudoStatesOf(state) | option.pseudoStates())
      .box('content', rect);
    const end = area.right() + 1 - widthAt('end', boxes);
    const next = { start: Math.min(area.x(), end - widthAt('start', boxes)), end };
    return boxes.map((box) => {
      const { side = 'end' } = box.extra;
      const height = box.fillsHeight() ? rect.height() : Math.min(box.size.height(), rect.height());
      const top = rect.y() + ((rect.height() - height) >> 1);
      const place = new QRect(next[side], top, box.size.width(), height);
      next[side] += place.width();
      return [box, visualRect(direction, area, place)];
    });
  }
}
