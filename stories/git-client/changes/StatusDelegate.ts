import {
  QRect,
  QStyle,
  QStyledItemDelegate,
  Qt,
  type Const,
  type QModelIndex,
  type QPainter,
  type QStyleOptionViewItem,
} from 'react-qwidgets';
import { displayPath, type ChangeKind, type FileChange } from '../repository';
import { themeColor, type ThemeColor } from '../themes/themeColors';

/** The role under which a model gives a file's `ChangeKind`. */
export const KIND_ROLE = Qt.UserRole;
export const STATUS_WIDTH = 22;

const STATUSES: Record<ChangeKind, [letter: string, color: ThemeColor, description: string]> = {
  modified: ['M', 'modifiedColor', 'Modified'],
  typeChanged: ['M', 'modifiedColor', 'Changed its type'],
  renamed: ['R', 'modifiedColor', 'Renamed'],
  deleted: ['D', 'deletedColor', 'Deleted'],
  conflicted: ['!', 'deletedColor', 'Conflict'],
  added: ['U', 'addedColor', 'New'],
  untracked: ['U', 'addedColor', 'Untracked'],
};

export function describeChange({ kind, oldPath, conflict }: FileChange): string {
  const description = STATUSES[kind][2];
  if (oldPath) return `${description} from ${displayPath(oldPath)}`;
  return conflict ? `${description}: ${conflict}` : description;
}

/** Draws a file's status letter at the end of its row. */
export class StatusDelegate extends QStyledItemDelegate {
  override paint(painter: QPainter, option: Const<QStyleOptionViewItem>, index: QModelIndex): void {
    super.paint(painter, option, index);
    const kind = index.data(KIND_ROLE) as ChangeKind | undefined;
    if (!kind) return;
    const [letter, color] = STATUSES[kind];
    const { rect, direction } = option;
    const font = painter.font();
    font.setBold(true);
    painter.save();
    painter.setFont(font);
    painter.setPen(
      option.state & QStyle.State_Selected
        ? option.palette.highlightedText().color()
        : themeColor(option, color),
    );
    const place = new QRect(rect.right() - STATUS_WIDTH, rect.y(), STATUS_WIDTH, rect.height());
    painter.drawText(QStyle.visualRect(direction, rect, place), Qt.AlignCenter, letter);
    painter.restore();
  }
}
