"""Which moves does beginMoveRows() allow, and which parents does rowsMoved then name?

The model has three rows, each with three children, and so on down. A parent is its path of rows, and `-` is the
root. A case is "source first last target"; for each destination from 0 to 3, the answer is `no`, or the rows of the
two parents in rowsMoved.
"""
from itertools import product

from PyQt6.QtCore import QAbstractItemModel, QModelIndex

from probe import application, record

app = application()
PATHS = [""] + ["".join(rows) for depth in (1, 2, 3) for rows in product("012", repeat=depth)]


class Tree(QAbstractItemModel):
    def at(self, path):
        return self.createIndex(int(path[-1]), 0, PATHS.index(path)) if path else QModelIndex()

    def index(self, row, column, parent=QModelIndex()):
        return self.at(PATHS[parent.internalId()] + str(row))

    def parent(self, index):
        return self.at(PATHS[index.internalId()][:-1])

    def rowCount(self, parent=QModelIndex()):
        return 3

    def columnCount(self, parent=QModelIndex()):
        return 1


def move(source, first, last, target, destination):
    model, told = Tree(), ["no"]
    model.rowsMoved.connect(lambda old, _first, _last, new: told.append(f"{old.row()},{new.row()}"))
    if model.beginMoveRows(model.at(source), first, last, model.at(target), destination):
        model.endMoveRows()
    return told[-1]


PARENTS = ["", "0", "1", "2", "11"]
record({f"{source or '-'} {first} {last} {target or '-'}": " ".join(move(source, first, last, target, at) for at in range(4))
        for source, (first, last), target in product(PARENTS, [(0, 0), (0, 1), (1, 1), (2, 2)], PARENTS)})
