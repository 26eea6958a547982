"""Where in its source does a sorting proxy put a drop, and by which column does it sort as columns come and go?

The source has the rows `b y`, `c x` and `a z`, and the proxy sorts by column 0. `drops` gives the source's row and
column for the proxy's. `columns` gives the proxy's first column, sorted by the second, after each change.
"""
from PyQt6.QtCore import QMimeData, QModelIndex, QSortFilterProxyModel, Qt
from PyQt6.QtGui import QStandardItem, QStandardItemModel

from probe import application, record

app = application()


class Source(QStandardItemModel):
    def dropMimeData(self, data, action, row, column, parent):
        self.place = [row, column]
        return True


def models(column):
    source, proxy = Source(), QSortFilterProxyModel()
    for row in ("by", "cx", "az"):
        source.appendRow([QStandardItem(text) for text in row])
    proxy.setSourceModel(source)
    proxy.sort(column)
    return source, proxy


source, proxy = models(0)
drops = {}
for row, column in [(-1, -1), *((row, column) for row in range(4) for column in range(2))]:
    proxy.dropMimeData(QMimeData(), Qt.DropAction.CopyAction, row, column, QModelIndex())
    drops[f"{row} {column}"] = source.place

source, proxy = models(1)
columns = {}
for name, change in {"sorted": lambda: None, "inserted": lambda: source.insertColumn(1),
                     "edited": lambda: source.item(2, 2).setText("a")}.items():
    change()
    columns[name] = "".join(proxy.index(row, 0).data() for row in range(3))
record({"drops": drops, "columns": columns})
