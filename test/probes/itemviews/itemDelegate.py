"""What size does a QItemDelegate ask for and where does it draw each part? Which colour group does a delegate get?"""
from itertools import product

from PyQt6.QtCore import QRect, QSize, Qt
from PyQt6.QtGui import QFontMetrics, QIcon, QPainter, QPixmap, QStandardItem, QStandardItemModel
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import (QItemDelegate, QLineEdit, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem,
                             QTableView, QTreeView, QVBoxLayout, QWidget)

from probe import application, box, pair, record

app = application()
parts = {}


class Parts(QItemDelegate):
    def drawCheck(self, painter, option, rect, state):
        parts["check"] = box(rect) if rect.isValid() else None

    def drawDecoration(self, painter, option, rect, pixmap):
        parts["icon"] = box(rect) if rect.isValid() else None

    def drawDisplay(self, painter, option, rect, text):
        parts["text"] = box(rect)


def layout(text, icon, check, side, whole):
    item, model, option = QStandardItem(), QStandardItemModel(), QStyleOptionViewItem()
    model.appendRow(item)
    if text:
        item.setText(text)
    if icon:
        pixmap = QPixmap(icon, icon)
        pixmap.fill(Qt.GlobalColor.red)
        item.setIcon(QIcon(pixmap))
    item.setCheckable(check)
    option.font, option.fontMetrics = app.font(), QFontMetrics(app.font())
    option.decorationSize, option.decorationPosition = QSize(32, 32), QStyleOptionViewItem.Position(side)
    option.decorationAlignment = Qt.AlignmentFlag.AlignCenter
    option.displayAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
    option.showDecorationSelected = whole
    size = Parts().sizeHint(option, item.index())
    option.rect, picture = QRect(0, 0, 120, 70), QPixmap(120, 70)
    painter = QPainter(picture)
    Parts().paint(painter, option, item.index())
    painter.end()
    return [[text, icon, check, side, whole], pair(size), parts["check"], parts["icon"], parts["text"]]


class Groups(QStyledItemDelegate):
    def paint(self, painter, option, index):
        parts["group"] = [bool(option.state & QStyle.StateFlag.State_Active), option.palette.currentColorGroup().value]


def group(View, has_focus):
    window, view, other, model, delegate = QWidget(), View(), QLineEdit(), QStandardItemModel(2, 1), Groups()
    column = QVBoxLayout(window)
    column.addWidget(view)
    column.addWidget(other)
    view.setModel(model)
    view.setItemDelegate(delegate)
    window.show()
    QTest.qWaitForWindowActive(window)
    (view if has_focus else other).setFocus()
    view.grab()
    return [View.__name__, has_focus, *parts["group"]]


record({
    "layouts": [layout(*each) for each in product(["", "row", "two\nlines"], [0, 8, 32], [False, True], range(4), [True, False])],
    "groups": [group(*each) for each in product([QListView, QTreeView, QTableView], [True, False])],
})
