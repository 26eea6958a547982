"""What do the keys that select, and setCurrentIndex(), do in each selection mode?

The list has the items a to f. Each case starts after a click on b, with c selected as well where the mode allows
it. A case is "mode modifiers", and its answers are "selected/current/log" after each of a few keys with those
modifiers; the log has s for selectionChanged and k for currentChanged.
A digit stands for setCurrentIndex() on that row, which is asked only without modifiers.
"""
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QStandardItem, QStandardItemModel
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QListView

from probe import application, record

app = application()


def play(mode, held, keys):
    model, view = QStandardItemModel(), QListView()
    for text in "abcdef":
        model.appendRow(QStandardItem(text))
    view.setModel(model)
    view.setEditTriggers(view.EditTrigger.NoEditTriggers)
    view.setSelectionMode(view.SelectionMode[mode + "Selection"])
    view.show()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(model.index(1, 0)).center())
    selection, states = view.selectionModel(), []
    if mode not in ("No", "Single"):
        selection.select(model.index(2, 0), selection.SelectionFlag.Select)
    log = []
    selection.selectionChanged.connect(lambda: log.append("s"))
    selection.currentChanged.connect(lambda: log.append("k"))
    for key in keys.split():
        if key.isdigit():
            view.setCurrentIndex(model.index(int(key), 0))
        elif key == "Aside":  # makes e current and leaves the selection
            selection.setCurrentIndex(model.index(4, 0), selection.SelectionFlag.NoUpdate)
        else:
            flags = Qt.KeyboardModifier(sum(Qt.KeyboardModifier[name + "Modifier"].value for name in held))
            QTest.keyClick(view, Qt.Key["Key_" + key], flags)
        selected = "".join(sorted({index.data() for index in selection.selectedIndexes()}))
        states.append(f"{selected}/{view.currentIndex().data()}/{''.join(log)}")
        log.clear()
    view.close()
    return " ".join(states)


KEYS = ["Down Down Up", "Up Down Down", "End Home", "Space Space", "Aside Space Space"]
record({f"{mode} {'+'.join(held) or 'No'}": {keys: play(mode, held, keys) for keys in KEYS + ["4 2 2"] * (not held)}
        for held in [[], ["Control"], ["Shift"], ["Control", "Shift"]]
        for mode in ["No", "Single", "Multi", "Extended", "Contiguous"]})
