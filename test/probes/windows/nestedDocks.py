"""Where splitDockWidget() puts dock widgets whose contents have given hints."""
from probe import Qt, QtCore, QtWidgets, application, box, record

app = application()
HINTS = {"a": (100, 80), "b": (140, 60), "c": (90, 120), "d": (120, 100)}


class Hinted(QtWidgets.QWidget):
    def __init__(self, hint):
        super().__init__()
        self.hint = hint

    def sizeHint(self):
        return QtCore.QSize(*self.hint)


def ask(area, splits):
    window = QtWidgets.QMainWindow()
    window.setCentralWidget(Hinted((100, 100)))
    docks = {}
    for name in ["a"] + [second for _, second, _ in splits]:
        docks[name] = QtWidgets.QDockWidget(name)
        docks[name].setWidget(Hinted(HINTS[name]))
    window.addDockWidget(Qt.DockWidgetArea(area), docks["a"])
    for first, second, orientation in splits:
        window.splitDockWidget(docks[first], docks[second], Qt.Orientation(orientation))
    window.resize(700, 500)
    window.show()
    app.processEvents()
    return {"area": area, "splits": splits, "hints": {name: HINTS[name] for name in docks},
            "boxes": {name: box(dock.geometry()) for name, dock in docks.items()}}


record([ask(area, splits) for area in (1, 8) for splits in (
    [("a", "b", 1)],
    [("a", "b", 2), ("a", "c", 1)],
    [("a", "b", 1), ("b", "c", 2)],
    [("a", "b", 2), ("b", "c", 1), ("c", "d", 2)],
)])
