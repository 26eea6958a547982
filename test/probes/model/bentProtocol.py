"""How many rows do a list, a tree and a table show after a model of two rows tells of a change wrongly?"""
from PyQt6.QtCore import QAbstractListModel, QModelIndex, Qt
from PyQt6.QtWidgets import QListView, QTableView, QTreeView

from probe import application, record

app = application()
ROOT = QModelIndex()


class Rows(QAbstractListModel):
    count = 2

    def rowCount(self, parent=ROOT):
        return 0 if parent.isValid() else self.count

    def data(self, index, role):
        return "row" if role == Qt.ItemDataRole.DisplayRole else None


def shown(View, script):
    """A step is a new number of rows, or a method of the model or the view, or a signal, with its range."""
    model, view = Rows(), View()
    view.setModel(model)
    view.show()
    app.processEvents()
    for name, *span in (step.split() for step in script.split(", ")):
        if name.isdigit():
            model.count = int(name)
        elif name == "dataChanged":
            model.dataChanged.emit(ROOT, ROOT)
        elif name == "headerDataChanged":
            model.headerDataChanged.emit(Qt.Orientation.Vertical, 0, 1)
        elif name in ("layoutChanged", "modelReset"):
            getattr(model, name).emit()
        elif hasattr(model, name):
            getattr(model, name)(*([ROOT, *map(int, span)] if span else []))
        elif hasattr(view, name):
            getattr(view, name)()
    for _ in range(2):
        app.processEvents()
    return sum(view.visualRect(model.createIndex(row, 0)).height() > 0 for row in range(6))


record({script: [shown(View, script) for View in (QListView, QTreeView, QTableView)] for script in [
    "4, dataChanged", "4, headerDataChanged", "4, layoutChanged", "4, modelReset", "4, endResetModel",
    "4, reset", "4, doItemsLayout", "4, expandAll", "4, collapseAll", "1, dataChanged",
    "beginResetModel, beginResetModel, 4, endResetModel, endResetModel",
    "beginResetModel, beginResetModel, 4, endResetModel",
    "4, beginInsertRows 2 3, endInsertRows", "beginInsertRows 2 4, 4, endInsertRows",
    "beginInsertRows 2 2, 4, endInsertRows", "beginInsertRows 3 4, 4, endInsertRows",
    "beginInsertRows 2 1, endInsertRows", "beginRemoveRows 0 -1, endRemoveRows",
    "beginRemoveRows 0 2, 0, endRemoveRows", "1, beginRemoveRows 1 1, endRemoveRows",
    "beginInsertRows 2 2, 3, beginInsertRows 3 3, 4, endInsertRows, endInsertRows",
    "beginInsertRows 2 2, 3, beginInsertRows 3 3, 4, endInsertRows",
]})
