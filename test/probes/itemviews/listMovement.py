"""What do `movement` and `resizeMode` of a list do?

`defaults` has, for each view mode and movement that is set, the movement, the resize mode, and whether drags and drops
are on. `resized` has the place of the sixth icon before and after the view is widened, and after a row is appended.
`placed` has the place of the first icon after it is put at (90, 130) and something else changes.
"""
from PyQt6.QtCore import QPoint, QSize
from PyQt6.QtGui import QStandardItem, QStandardItemModel
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QListView

from probe import application, record

app = application()


def icons(**properties):
    view = QListView(viewMode=QListView.ViewMode.IconMode, gridSize=QSize(60, 40), **properties)
    view.setModel(QStandardItemModel(view))
    for at in range(8):
        view.model().appendRow(QStandardItem("item"))
    view.resize(202, 202)
    view.show()
    QTest.qWait(150)
    return view


def place(view, row):
    QTest.qWait(150)
    rect = view.visualRect(view.model().index(row, 0))
    return [rect.x(), rect.y()]


answers = {}
for mode in QListView.ViewMode:
    for movement in [None, *QListView.Movement]:
        view = QListView(viewMode=mode)
        if movement is not None:
            view.setMovement(movement)
        answers[f"defaults {mode.name} {movement and movement.name}"] = [
            view.movement().name, view.resizeMode().name, view.dragEnabled(), view.viewport().acceptDrops()]

for mode in QListView.ResizeMode:
    view = icons(resizeMode=mode)
    places = [place(view, 5)]
    view.resize(402, 202)
    places.append(place(view, 5))
    view.model().appendRow(QStandardItem("item"))
    answers[f"resized {mode.name}"] = [*places, place(view, 5)]


class Placing(QListView):
    def put(self, point):
        self.setPositionForIndex(point, self.model().index(0, 0))


for change in ["nothing", "setData", "append", "remove", "resize", "resizeAdjust"]:
    view = Placing(viewMode=QListView.ViewMode.IconMode, gridSize=QSize(60, 40))
    view.setModel(QStandardItemModel(view))
    for at in range(8):
        view.model().appendRow(QStandardItem("item"))
    if change == "resizeAdjust":
        view.setResizeMode(QListView.ResizeMode.Adjust)
    view.resize(202, 202)
    view.show()
    QTest.qWait(150)
    view.put(QPoint(90, 130))
    {"nothing": lambda: 0, "setData": lambda: view.model().item(3).setText("other"), "append": lambda: view.model().appendRow(QStandardItem("item")),
     "remove": lambda: view.model().removeRow(7)}.get(change, lambda: view.resize(302, 202))()
    answers[f"placed {change}"] = place(view, 0)
record(answers)
