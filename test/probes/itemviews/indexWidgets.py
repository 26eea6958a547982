"""How does an index widget count in the sizes of a view's rows and fitted columns?

The widget is on the second of three rows that read "cell". A case is its size hint, minimum size and maximum size.
The answer, for each view, is the width and the height of the item once the view is fitted to its contents.
"""
from PyQt6.QtCore import QSize
from PyQt6.QtGui import QStandardItem, QStandardItemModel
from PyQt6.QtWidgets import QListView, QTableView, QTreeView, QWidget

from probe import application, pair, record

app = application()


class Hinted(QWidget):
    def sizeHint(self):
        return self.hint


def sizeIn(View, hint, least, most):
    model = QStandardItemModel(3, 2)
    for at in range(6):
        model.setItem(at // 2, at % 2, QStandardItem("cell"))
    view, widget, index = View(), Hinted(), model.index(1, 0)
    widget.hint = QSize(*hint)
    widget.setMinimumSize(*least)
    widget.setMaximumSize(*most)
    view.setModel(model)
    view.resize(400, 300)
    view.setIndexWidget(index, widget)
    view.show()
    app.processEvents()
    if View is QTableView:
        view.resizeColumnsToContents()
        view.resizeRowsToContents()
    elif View is QTreeView:
        view.resizeColumnToContents(0)
    app.processEvents()
    return pair(view.visualRect(index).size())


FREE = [999, 999]
CASES = [([150, 40], [0, 0], FREE), ([10, 5], [0, 0], FREE), ([150, 20], [170, 48], FREE), ([150, 60], [0, 0], [90, 35])]
record([{"hint": hint, "least": least, "most": most,
         **{View.__name__: sizeIn(View, hint, least, most) for View in (QTableView, QTreeView, QListView)}}
        for hint, least, most in CASES])
