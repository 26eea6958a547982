import {
  QRect,
  QSize,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionButton,
  Qt,
  type Const,
  type QModelIndex,
  type QPainter,
  type QStyleOptionViewItem,
} from 'react-qwidgets';
import type { Hunk } from '../repository';
import { themeColor } from '../themes/themeColors';
import type { DiffModel } from './DiffModel';

/** What the button on each hunk's header does. */
export interface HunkCommand {
  verb: 'Stage' | 'Unstage';
  run(hunk: Hunk): void;
}

const ROW_HEIGHT = 20;
const BUTTON_WIDTH = 96;
const LEFT = Qt.AlignLeft | Qt.AlignVCenter;
const LOOKS = {
  added: ['+', 'addedLineColor', 'addedColor'],
  removed: ['-', 'removedLineColor', 'deletedColor'],
} as const;

/** Paints a diff's lines with their two numbers, and its hunk headers with a button. */
export class DiffDelegate extends QStyledItemDelegate {
  constructor(private readonly command: HunkCommand | undefined) {
    super();
  }

  override sizeHint(option: Const<QStyleOptionViewItem>, index: QModelIndex): QSize {
    const model = index.model() as DiffModel;
    const text = option.fontMetrics.horizontalAdvance('0'.repeat(model.widestText + 4));
    return new QSize(Math.max(BUTTON_WIDTH, 2 * numberWidth(option, model)) + text, ROW_HEIGHT);
  }

  override paint(painter: QPainter, option: Const<QStyleOptionViewItem>, index: QModelIndex): void {
    const model = index.model() as DiffModel;
    const { line, text, hunk, hunkNumber } = model.rowAt(index);
    const { rect } = option;
    const column = (x: number, width = rect.width() - x): QRect =>
      new QRect(rect.x() + x, rect.y(), width, rect.height());
    const look = line && line.kind !== 'context' ? LOOKS[line.kind] : undefined;
    if (look || !line) painter.fillRect(rect, themeColor(option, look?.[1] ?? 'hunkColor'));
    if (option.state & QStyle.State_Selected)
      painter.fillRect(column(0, 3), option.palette.highlight());
    painter.setPen(themeColor(option, 'mutedColor'));

    if (!line) {
      painter.drawText(column(this.command ? BUTTON_WIDTH + 12 : 8), LEFT, text);
      if (!this.command) return;
      const { verb, run } = this.command;
      const button = new QStyleOptionButton();
      button.rect = column(4, BUTTON_WIDTH);
      button.state = QStyle.State_Enabled;
      button.text = `${verb} hunk`;
      button.accessibleName = `${verb} hunk ${hunkNumber}`;
      button.onClicked = () => run(hunk);
      return option.widget.style().drawControl(QStyle.CE_PushButton, button, painter);
    }

    const width = numberWidth(option, model);
    [line.oldNumber, line.newNumber].forEach((number, at) => {
      if (number)
        painter.drawText(
          column(at * width, width),
          Qt.AlignRight | Qt.AlignVCenter,
          String(number),
        );
    });
    if (look) {
      painter.setPen(themeColor(option, look[2]));
      painter.drawText(column(2 * width, 24), Qt.AlignCenter, look[0]);
    }
    painter.setPen(option.palette.text().color());
    painter.drawText(column(2 * width + 24), LEFT, text);
  }
}

function numberWidth({ fontMetrics }: Const<QStyleOptionViewItem>, model: DiffModel): number {
  return fontMetrics.horizontalAdvance(String(Math.max(100, model.largestNumber))) + 12;
}
