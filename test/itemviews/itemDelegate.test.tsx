import {
  QIcon,
  QItemDelegate,
  QPainter,
  QPixmap,
  QRect,
  QSize,
  QStandardItem,
  QStandardItemModel,
  QStyleOptionViewItem,
  Qt,
} from 'react-qwidgets';
import { expect, test } from 'vitest';
import QT from '../probes/itemviews/itemDelegate.json';

const box = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];

function layoutOf([text, icon, check, side, whole]) {
  const [item, model, option] = [
    new QStandardItem(),
    new QStandardItemModel(),
    new QStyleOptionViewItem(),
  ];
  model.appendRow(item);
  if (text) item.setText(text);
  if (icon) item.setIcon(new QIcon(new QPixmap(icon, icon)));
  if (check) item.setCheckState(Qt.Unchecked);
  Object.assign(option, {
    decorationSize: new QSize(32, 32),
    decorationPosition: side,
    decorationAlignment: Qt.AlignCenter,
    displayAlignment: Qt.AlignLeft | Qt.AlignVCenter,
    showDecorationSelected: whole,
  });
  const [delegate, parts] = [new QItemDelegate(), [null, null, null]];
  ['drawCheck', 'drawDecoration', 'drawDisplay'].forEach((step, at) => {
    delegate[step] = (_painter, _option, rect) => void (parts[at] = box(rect));
  });
  const size = delegate.sizeHint(option, item.index());
  option.rect = new QRect(0, 0, 120, 70);
  delegate.paint(new QPainter(new QPixmap(120, 70)), option, item.index());
  return [[size.width(), size.height()], ...parts];
}

test("a QItemDelegate has Qt's sizes and places", () => {
  const wrong = QT.layouts
    .map(([given, ...qt]) => [given, qt, layoutOf(given)].map((each) => JSON.stringify(each)))
    .filter(([, qt, ours]) => qt !== ours);
  expect(wrong.map((each) => each.join(' '))).toEqual([]);
});
