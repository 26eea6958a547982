// Delegates that paint, as applications write them. delegates.py has the same ones for Qt.
import {
  QColor,
  QFont,
  QItemDelegate,
  QPainter,
  QPoint,
  QRect,
  QSize,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionButton,
  QStyleOptionProgressBar,
  QStyleOptionViewItem,
  Qt,
} from 'react-qwidgets';

class Tall extends QStyledItemDelegate {
  sizeHint() {
    return new QSize(100, 34);
  }
}

class Button extends Tall {
  paint(painter, option, index) {
    const item = new QStyleOptionViewItem(option);
    item.rect = option.rect.adjusted(0, 0, -30, 0);
    super.paint(painter, item, index);
    const button = new QStyleOptionButton();
    button.rect = new QRect(option.rect.right() - 26, option.rect.y() + 5, 24, 24);
    button.state = QStyle.State_Enabled;
    button.text = '+';
    option.widget.style().drawControl(QStyle.CE_PushButton, button, painter);
  }
}

class Progress extends Tall {
  paint(painter, option, index) {
    const bar = new QStyleOptionProgressBar();
    bar.rect = option.rect.adjusted(4, 6, -4, -6);
    bar.state = QStyle.State_Enabled | QStyle.State_Horizontal;
    [bar.maximum, bar.progress] = [100, 20 + 60 * index.row()];
    [bar.text, bar.textVisible] = [`${bar.progress}%`, true];
    option.widget.style().drawControl(QStyle.CE_ProgressBar, bar, painter);
  }
}

class Stars extends Tall {
  paint(painter, option, index) {
    const isSelected = option.state & QStyle.State_Selected;
    if (isSelected) painter.fillRect(option.rect, option.palette.highlight());
    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    painter.setPen(Qt.NoPen);
    painter.setBrush(isSelected ? option.palette.highlightedText() : option.palette.text());
    painter.translate(option.rect.x(), option.rect.y() + 7);
    for (let star = 0; star < 3 + index.row(); star++) {
      // prettier-ignore
      const corners = [[10, 0], [16, 19], [0, 7], [20, 7], [4, 19]];
      painter.drawPolygon(corners.map(([x, y]) => new QPoint(x, y)));
      painter.translate(24, 0);
    }
    painter.restore();
  }
}

class Summary extends Tall {
  paint(painter, option, index) {
    option.widget
      .style()
      .drawPrimitive(QStyle.PE_PanelItemViewItem, option, painter, option.widget);
    const text = option.rect.adjusted(4, 2, -4, -2);
    painter.save();
    painter.setPen(new QColor(option.state & QStyle.State_Active ? '#a01010' : '#101010'));
    const summary = option.fontMetrics.elidedText(index.data(), Qt.ElideMiddle, text.width());
    painter.drawText(text, Qt.AlignTop, summary);
    const font = new QFont(option.font);
    font.setBold(true);
    painter.setFont(font);
    painter.drawText(text, Qt.AlignBottom | Qt.AlignRight, 'today');
    painter.restore();
  }
}

export const DELEGATES = {
  button: Button,
  progress: Progress,
  stars: Stars,
  summary: Summary,
  older: QItemDelegate,
};
