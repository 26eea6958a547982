"""What do keys and clicks do in a combo box's popup with checkable items, and with a tree or a table as its view?"""
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtGui import QStandardItem, QStandardItemModel
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QComboBox, QTableView, QTreeView, QWidget

from probe import application, record

app = application()
KEYS = {"Space": Qt.Key.Key_Space, "Enter": Qt.Key.Key_Return, "ArrowDown": Qt.Key.Key_Down}


def answer(kind, steps):
    """A step is a key, or the text of an item to click."""
    model = QStandardItemModel()
    for name in "ab":
        item = QStandardItem(name)
        item.setCheckable(kind in ("checkable", "unselectable"))
        item.setSelectable(kind != "unselectable")
        item.appendRow([QStandardItem(f"in {name}"), QStandardItem(f"in {name}2")])
        model.appendRow([item, QStandardItem(f"{name}2")])
    window = QWidget()
    combo = QComboBox(window)
    combo.setModel(model)
    combo.setGeometry(0, 0, 250, 24)
    if kind in ("tree", "table"):
        combo.setView(QTreeView() if kind == "tree" else QTableView())
    view = combo.view()
    if kind == "tree":
        view.expandAll()
    window.show()
    combo.showPopup()
    QTest.qWait(app.doubleClickInterval() + 100)
    for step in steps:
        if step in KEYS:
            QTest.keyClick(view, KEYS[step])
            continue
        items = [model.item(row, column) for row in (0, 1) for column in (0, 1)]
        items += [model.item(row).child(0, column) for row in (0, 1) for column in (0, 1)]
        point = view.visualRect(next(item for item in items if item.text() == step).index()).center()
        QTest.mouseMove(view.viewport(), point + QPoint(1, 0))
        QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)
    QTest.qWait(150)
    result = {"isOpen": view.isVisible(), "row": combo.currentIndex(), "text": combo.currentText(),
              "checks": [model.item(row).checkState().value for row in (0, 1)]}
    combo.hidePopup()
    return [kind, steps, result]


record([answer(kind, steps) for kind, steps in [
    ("checkable", ["ArrowDown", "Space"]), ("checkable", ["Space", "ArrowDown", "Enter"]), ("checkable", ["b"]),
    ("unselectable", ["b"]), ("unselectable", ["ArrowDown", "Enter"]),
    ("tree", ["in b2"]), ("tree", ["ArrowDown", "Enter"]), ("table", ["b2"]), ("table", ["ArrowDown", "Enter"]),
]])
