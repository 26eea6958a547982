import {
  QFont,
  QFontMetrics,
  QPen,
  Qt,
  type Const,
  type QPainter,
  type QRect,
  type QStyleOptionViewItem,
} from '../../entries/index';
import { textColorOn } from '../colors';
import type { CommitRef } from './commits';
import { graphColor } from './graphColors';

export const BADGE_GAP = 4;
const PADDING = 5;
/** A name with less room than this, in heights of a line, is counted and not shown. */
const LEAST_WIDTH = { alone: 3, amongOthers: 7 };
const ORDER: readonly CommitRef['kind'][] = ['branch', 'tag', 'remote', 'other'];

export interface Badge {
  readonly text: string;
  readonly kind: CommitRef['kind'];
  readonly font: QFont;
  readonly width: number;
}

const rankOf = ({ kind, current }: CommitRef): number =>
  current ? -1 : (ORDER.indexOf(kind) + ORDER.length) % ORDER.length;

function badgeOf(base: Const<QFont>, { name, kind, current }: CommitRef, room = Infinity): Badge {
  const font = new QFont(base);
  if (font.pixelSize() > 0) font.setPixelSize(Math.round(font.pixelSize() * 0.9));
  else font.setPointSizeF(font.pointSizeF() * 0.9);
  font.setBold(!!current);
  const metrics = new QFontMetrics(font);
  const text =
    room < Infinity ? metrics.elidedText(name, Qt.ElideMiddle, room - 2 * PADDING) : name;
  return { text, kind, font, width: Math.ceil(metrics.horizontalAdvance(text)) + 2 * PADDING };
}

/** The badges that fit into `room`, each with a gap after it. Long names give way first, and then the last become a count. */
export function fitBadges(font: Const<QFont>, refs: readonly CommitRef[], room: number): Badge[] {
  const line = new QFontMetrics(font).height();
  const sorted = refs
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .slice(0, Math.ceil(room / (2 * PADDING + BADGE_GAP)));
  const widths = sorted.map((ref) => badgeOf(font, ref).width);
  for (let count = sorted.length; count >= 0; count--) {
    const rest = refs.length - count;
    const more = rest ? [badgeOf(font, { name: `+${rest}`, kind: 'other' })] : [];
    let left = room - (more[0]?.width ?? 0) - (count + more.length) * BADGE_GAP;
    // The most that one badge can have, when those that need less have what they need.
    let share = Infinity;
    for (const [at, width] of widths
      .slice(0, count)
      .sort((a, b) => a - b)
      .entries()) {
      if (width > left / (count - at)) share = Math.min(share, left / (count - at));
      left -= Math.min(width, share);
    }
    if (left > -1 && share >= line * LEAST_WIDTH[count > 1 ? 'amongOthers' : 'alone']) {
      const shown = sorted.slice(0, count);
      return [
        ...shown.map((ref, at) =>
          badgeOf(font, ref, widths[at]! > share ? Math.floor(share) : Infinity),
        ),
        ...more,
      ];
    }
  }
  return [];
}

export function paintBadge(
  painter: QPainter,
  option: Const<QStyleOptionViewItem>,
  rect: Const<QRect>,
  { text, kind, font }: Badge,
): void {
  const fill = graphColor(
    option,
    kind === 'branch' || kind === 'remote' || kind === 'tag' ? `${kind}Color` : 'otherRefColor',
  );
  const ink = textColorOn(fill);
  // The outline is what remains in forced colours.
  painter.setPen(new QPen(ink.lightness() ? fill.lighter(135) : fill.darker(125), 1));
  painter.setBrush(fill);
  painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 3.5, 3.5);
  painter.setFont(font);
  painter.setPen(ink);
  painter.drawText(rect, Qt.AlignCenter, text);
}
