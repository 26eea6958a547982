import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QColor,
  QFont,
  QRect,
  QSize,
  QStringListModel,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionButton,
  Qt,
  QTreeView,
  useInstance,
  type Const,
  type QModelIndex,
  type QPainter,
  type QStyleOptionViewItem,
} from 'react-qwidgets';

/** The default painting, then a bold label and a button. */
class TaskDelegate extends QStyledItemDelegate {
  override sizeHint(option: Const<QStyleOptionViewItem>, index: QModelIndex) {
    return super.sizeHint(option, index).expandedTo(new QSize(0, 26));
  }

  override paint(painter: QPainter, option: Const<QStyleOptionViewItem>, index: QModelIndex) {
    super.paint(painter, option, index);
    const { rect, state, palette, direction } = option;
    const mirrored = (area: QRect) => QStyle.visualRect(direction, rect, area);

    const font = new QFont(option.font);
    font.setBold(true);
    painter.save();
    painter.setFont(font);
    painter.setPen(
      state & QStyle.State_Selected ? palette.highlightedText().color() : new QColor('#b3541e'),
    );
    painter.drawText(
      mirrored(rect.adjusted(0, 0, -64, 0)),
      Qt.AlignRight | Qt.AlignVCenter,
      `#${index.row() + 1}`,
    );
    painter.restore();

    const button = new QStyleOptionButton();
    button.rect = mirrored(new QRect(rect.right() - 55, rect.y() + 2, 52, rect.height() - 4));
    button.state = QStyle.State_Enabled;
    button.text = 'Done';
    button.accessibleName = `Done: ${index.data()}`;
    button.onClicked = () => index.model()?.removeRow(index.row());
    option.widget.style().drawControl(QStyle.CE_PushButton, button, painter);
  }
}

export default {
  title: 'Delegates/QStyledItemDelegate',
  component: QTreeView,
  args: {
    'aria-label': 'Tasks',
    headerHidden: true,
    rootIsDecorated: false,
    styleSheet: '',
    style: { width: 360, height: 200 },
  },
  render: function Tasks(args) {
    const [model] = useState(
      () =>
        new QStringListModel([
          'Water the plants',
          'Fix the bicycle',
          'Return the books',
          'Bake bread',
        ]),
    );
    const delegate = useInstance(() => new TaskDelegate());
    return <QTreeView {...args} model={model} itemDelegate={delegate} />;
  },
} satisfies Meta<typeof QTreeView>;

type Story = StoryObj<typeof QTreeView>;

/** Tab goes from the tree to the current row's button. */
export const PaintedButton: Story = {};

/** A painted button takes the rules of a `QPushButton` in the view. */
export const StyledButton: Story = {
  args: {
    styleSheet: `QTreeView QPushButton { border: 1px solid #2e7d4f; border-radius: 10px; background: white; color: #2e7d4f }
QTreeView QPushButton:hover, QTreeView QPushButton:focus { background: #dff3e6 }
QTreeView QPushButton:pressed { background: #2e7d4f; color: white }`,
  },
};
