import {
  QRect,
  QStyle,
  QStyleOptionButton,
  type Const,
  type QModelIndex,
  type QPainter,
  type QStyleOptionViewItem,
} from 'react-qwidgets';
import { displayPath } from '../repository';
import type { ChangesModel } from './ChangesModel';
import type { ChangeNode } from './changeTree';
import { STATUS_WIDTH, StatusDelegate } from './StatusDelegate';

const BUTTON_WIDTH = 24;

/** Adds the flat + or - that stages or unstages a file, a folder, or all that is under a heading. */
export class StageDelegate extends StatusDelegate {
  override paint(
    painter: QPainter,
    option: Const<QStyleOptionViewItem>,
    index: QModelIndex<ChangeNode>,
  ): void {
    super.paint(painter, option, index);
    const node = index.internalPointer();
    if (!node.change && !node.children.length) return;
    const { rect, direction } = option;
    const isStaged = node.area === 'staged';
    const button = new QStyleOptionButton();
    const place = new QRect(
      rect.right() - STATUS_WIDTH - BUTTON_WIDTH,
      rect.y(),
      BUTTON_WIDTH,
      rect.height(),
    );
    button.rect = QStyle.visualRect(direction, rect, place);
    button.state = option.state & (QStyle.State_Enabled | QStyle.State_Selected);
    button.features = QStyleOptionButton.Flat;
    button.palette = option.palette;
    button.text = isStaged ? '-' : '+';
    button.accessibleName = `${isStaged ? 'Unstage' : 'Stage'} ${node.parent ? displayPath(node.path) : 'all changes'}`;
    button.onClicked = () => (index.model() as ChangesModel).requestMove(node);
    option.widget.style().drawControl(QStyle.CE_PushButton, button, painter);
  }
}
