"""For each height of a row, how many pixels at its top and at its bottom drop beside it rather than on it?"""
from PyQt6.QtCore import QPoint, QSize, Qt
from PyQt6.QtGui import QDragEnterEvent, QDragMoveEvent, QStandardItem, QStandardItemModel
from PyQt6.QtWidgets import QTreeView

from probe import application, record

app = application()
model, view, item = QStandardItemModel(), QTreeView(), QStandardItem("row")
model.appendRow(item)
view.setModel(model)
view.setDragDropMode(view.DragDropMode.DragDrop)
view.setAutoScroll(False)
view.resize(200, 300)
view.show()
data = model.mimeData([item.index()])


def sideAt(y):
    for kind in (QDragEnterEvent, QDragMoveEvent):
        app.sendEvent(view.viewport(), kind(QPoint(60, y), Qt.DropAction.CopyAction, data,
                                            Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier))
    return view.dropIndicatorPosition().name


answers = {}
for height in [*range(6, 80), 120, 200]:
    item.setSizeHint(QSize(100, height))
    view.doItemsLayout()
    sides = [sideAt(y) for y in range(height)]
    answers[str(height)] = [sides.count("AboveItem"), sides.count("BelowItem")]
record(answers)
