// A command link is a card of two columns: its icon, and its texts one under the other.
// The distances are those that test/probes/controls/commandLink.py records.
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';

const PADDING = { left: 7, right: 4, vertical: 10 };
const GUTTER = 6;
const NARROWEST_COLUMN = 135;
/** The least height that a card asks for, by the number of its texts. */
const USUAL_HEIGHTS = [0, 41, 60];

export interface CardContents {
  readonly icon: Const<QSize>;
  readonly titleWidth: number;
  /** For each text, from the title down, its height in a column of some width. */
  readonly texts: readonly ((width: number) => number)[];
}

interface CardHints {
  sizeHint: QSize;
  minimumSizeHint: QSize;
  heightForWidth(width: number): number;
}

const columnStart = (icon: Const<QSize>): number => PADDING.left + icon.width() + GUTTER;

/** The places of the icon and of each text in a card of `width`. */
export function cardPlaces({ icon, texts }: CardContents, width: number): [QRect, ...QRect[]] {
  const column = Math.max(1, width - columnStart(icon) - PADDING.right);
  let y = PADDING.vertical;
  const rows = texts.map((heightIn) => {
    const row = new QRect(columnStart(icon), y, column, heightIn(column));
    y += row.height();
    return row;
  });
  // A title that stands alone is centred on a taller icon.
  if (rows.length === 1) rows[0]!.translate(0, Math.max(0, icon.height() - rows[0]!.height()) >> 1);
  return [new QRect(PADDING.left, PADDING.vertical, icon.width(), icon.height()), ...rows];
}

export function cardHints(contents: CardContents): CardHints {
  const { icon, titleWidth, texts } = contents;
  const column = Math.max(NARROWEST_COLUMN, titleWidth);
  const width = columnStart(icon) + column + PADDING.right;
  const heightOf = (shown: Partial<CardContents>, room = width): number =>
    PADDING.vertical +
    Math.max(...cardPlaces({ ...contents, ...shown }, room).map((place) => place.bottom() + 1));
  // In the hints a tall icon counts for less, or not at all.
  const squeezed = new QSize(icon.width(), icon.height() - PADDING.vertical);
  const flat = new QSize(icon.width(), 0);
  return {
    sizeHint: new QSize(width, Math.max(USUAL_HEIGHTS[texts.length]!, heightOf({ icon: flat }))),
    minimumSizeHint: new QSize(width, heightOf({ icon: squeezed, texts: texts.slice(0, 1) })),
    heightForWidth: (room) => heightOf({}, room),
  };
}
